#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "platform/support/files.hpp"

namespace judge::listen {

constexpr std::size_t kMaxRequestBytes = 16 * kMegabyte;

// The ports to which Competitive Companion posts JSON without being configured. Those of the most used editors come
// last, so that they can run beside the judge.
std::vector<int> companion_ports();

// A server on 127.0.0.1 that takes the extension's posts, from its construction until its destruction.
//
// A web page can make a browser send requests to it too. But a page cannot hide its Origin, cannot send JSON without a
// preflight that is never granted, and names its own Host if it rebinds its DNS name: all three are refused.
class Listener {
public:
    struct Handlers {
        std::function<void(const std::string& body)> receive;  // throws InputError for a bad body
        std::function<void(const std::string& reason)> report_refusal;
    };
    // Takes the first free one of `ports`; 0 is any. The handlers are never called concurrently. Throws InputError.
    Listener(const std::vector<int>& ports, Handlers handlers);
    Listener(const Listener&) = delete;
    ~Listener();

    int port() const;

private:
    struct Server;
    std::unique_ptr<Server> server_;
};

}  // namespace judge::listen
