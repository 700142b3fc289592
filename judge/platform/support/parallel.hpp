#pragma once

#include <cstddef>
#include <functional>

namespace judge {

// The number of cores that this process may use.
int available_cores();

// Calls `work(index, worker)` for each index below `count`, handed out in order to at most `jobs` threads, of which
// `worker` is the number. After an exception no more are started, and the first one is thrown again here.
void parallel_for(std::size_t count, int jobs, const std::function<void(std::size_t, int)>& work);

}  // namespace judge
