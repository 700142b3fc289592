#pragma once

// The queue of precompiled headers to make. A build that lacks one writes a request into the cache. After the verdict,
// a process of low priority does the work, so that no single submission waits for it.

#include <functional>
#include <string>

#include "platform/support/cache.hpp"

namespace judge {

struct WorkRequest {
    std::string language;
    std::string flags;  // the compiler and its options, one to a line
    std::string preamble;
    std::string source;        // all the code that a lean header must fit; empty if none may be used
    std::string include_dirs;  // one to a line
    std::string readable;      // likewise: those of the user's files and folders that the compiler may read
};

// Requests with the same key count as one that was made several times.
void request_work(const Cache& cache, const std::string& key, const WorkRequest& request);
bool work_is_requested(const Cache& cache);

// Which requests to serve.
enum class Serve {
    All,
    Common,           // only large headers that were requested repeatedly, which a batch gains from
    CommonAfterWait,  // the same, once any other thread or judge that is serving has finished
};

// Calls `serve` on the requests that would save the most time and forgets the others, unless another judge is serving.
// Returns whether it took any.
bool serve_requests(const Cache& cache, Serve which, const std::function<void(const WorkRequest&)>& serve);

}  // namespace judge
