#pragma once

#include <functional>
#include <optional>
#include <string>

#include "core/problem/kit.hpp"
#include "platform/toolchain/workbench.hpp"

namespace judge::serve {

// A browser keeps its preferences, and edits that it could not send, for one port,
// so the same one is tried first at every start.
constexpr int kUsualPort = 8471;

struct Options {
    std::optional<int> port;  // 0 picks a free one; without it, kUsualPort or else a free one
    std::size_t max_waiting = 16;
    std::function<void(const std::string& address)> on_listening;
};

// Serves the practice page on loopback. It ends only by throwing: Interrupted after Ctrl-C, and InputError if the port
// is taken or CodeMirror is missing.
[[noreturn]] void run_server(const Workbench& workbench, const Kit& kit, const Options& options);

}  // namespace judge::serve
