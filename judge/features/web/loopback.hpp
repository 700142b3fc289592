#pragma once

// What `serve` and `listen` share: an HTTP server that only this machine can reach, and its guard.
//
// A web page can make a browser send requests to loopback too. But a page that rebinds its DNS name to get past the
// browser's rules must name that Host, which is refused here. Each server adds its own rule for the Origin.

#include <httplib.h>

#include <functional>
#include <memory>
#include <vector>

#include "features/web/refusal.hpp"
#include "platform/support/fd.hpp"

namespace judge::web {

class LoopbackServer {
public:
    struct Handlers {
        // Runs before the body is read, as the guard does. It and `handle` throw Refusal, or InputError for status 400.
        std::function<void(const httplib::Request&)> admit;
        std::function<void(const httplib::Request&, httplib::Response&)> handle;
        std::function<void(const Refusal&, httplib::Response&)> refuse;  // writes the body of an error
    };
    struct Options {
        std::vector<int> ports;  // the first free one is taken; 0 is any
        std::size_t connections = 8;
        std::size_t max_body_bytes = 0;
        httplib::Headers headers;  // for every response
    };

    // Binds a port, or throws InputError.
    explicit LoopbackServer(const Options& options);
    int port() const { return port_; }
    // Answers requests, on threads of its own, until Ctrl-C. It then hangs up on all clients and throws Interrupted, or
    // JudgeError if the server fails first. Needs a DeferInterrupts that is older than every thread.
    [[noreturn]] void run(const Handlers& handlers);

private:
    std::size_t max_body_bytes_;
    std::unique_ptr<httplib::Server> server_;
    int port_ = -1;
};

}  // namespace judge::web
