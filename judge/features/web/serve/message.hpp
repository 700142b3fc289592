#pragma once

#include <map>
#include <memory>
#include <string>

#include "features/web/refusal.hpp"
#include "features/web/serve/job_queue.hpp"

namespace judge::serve {

// A request that has passed the guard.
struct Request {
    bool post = false;
    std::string path;  // what follows "/TOKEN/"
    std::map<std::string, std::string> query;
    std::string body;
};

struct Response {
    std::string type;
    std::string body;
    std::shared_ptr<EventStream> events;  // if set, the body is its lines, sent as they come
    std::string policy;                   // if set, the Content-Security-Policy in place of the page's
};

}  // namespace judge::serve
