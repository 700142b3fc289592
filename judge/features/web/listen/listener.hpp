#pragma once

#include <functional>
#include <string>
#include <vector>

#include "platform/support/files.hpp"

namespace judge::listen {

constexpr std::size_t kMaxRequestBytes = 16 * kMegabyte;

// The ports to which Competitive Companion posts JSON without being configured. Those of the most used editors come
// last, so that they can run beside the judge.
std::vector<int> companion_ports();

struct Handlers {
    std::function<void(int port)> listening;
    std::function<void(const std::string& body)> receive;  // throws InputError for a bad body
    std::function<void(const std::string& reason)> report_refusal;
};

// Takes the extension's posts on the first free one of `ports`, where 0 is any. The handlers are never called
// concurrently. It ends only by throwing: Interrupted after Ctrl-C, and InputError if no port is free.
[[noreturn]] void run_listener(const std::vector<int>& ports, const Handlers& handlers);

}  // namespace judge::listen
