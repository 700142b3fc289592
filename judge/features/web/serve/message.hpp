#pragma once

#include <memory>
#include <string>

#include "features/web/refusal.hpp"
#include "features/web/serve/event_stream.hpp"

namespace judge::serve {

struct Response {
    std::string type;
    std::string body;
    std::shared_ptr<EventStream> events;  // if set, the body is its lines, sent as they come
    std::string policy;                   // if set, the Content-Security-Policy in place of the page's
};

}  // namespace judge::serve
