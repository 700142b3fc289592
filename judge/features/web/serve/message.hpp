#pragma once

#include <map>
#include <memory>
#include <stdexcept>
#include <string>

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
};

// A request that is answered with an HTTP error and this message.
struct Refusal : std::runtime_error {
    Refusal(int status, const std::string& message) : std::runtime_error(message), status(status) {}
    int status;
};

}  // namespace judge::serve
