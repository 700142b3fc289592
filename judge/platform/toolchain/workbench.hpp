#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <thread>

#include "platform/settings/settings.hpp"
#include "platform/support/cache.hpp"

namespace judge {

// The precompiled headers that this process has lacked, and the threads that make them: see precompiled.hpp.
struct WantedHeaders {
    struct Wanted {
        std::mutex making;
        int misses = 0;
    };
    std::mutex mutex;  // guards all but the making itself
    std::map<std::string, Wanted> by_preamble;
    int unfinished = 0;
    std::vector<std::jthread> threads;  // last, so that they are joined first
};

// What building and running need from their surroundings. Threads may share it. Its last copy waits, when it is
// destroyed, for the headers that are still being made, so no work outlives a command.
struct Workbench {
    Settings settings;
    Cache cache;
    bool confined = true;  // for every Sandbox
    std::shared_ptr<WantedHeaders> wanted_headers = std::make_shared<WantedHeaders>();

    const Languages& languages() const { return settings.languages; }
};

}  // namespace judge
