#include "platform/support/parallel.hpp"

#include <sched.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <system_error>
#include <thread>
#include <vector>

namespace judge {

int available_cores() {
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
    return std::max<int>(1, std::thread::hardware_concurrency());
}

void parallel_for(std::size_t count, int jobs, const std::function<void(std::size_t, int)>& work) {
    std::atomic<std::size_t> next = 0;
    std::atomic<bool> failed = false;
    std::exception_ptr failure;
    const auto serve = [&](int worker) {
        try {
            for (std::size_t index = 0; !failed && (index = next++) < count;) work(index, worker);
        } catch (...) {
            if (!failed.exchange(true)) failure = std::current_exception();
        }
    };
    {
        std::vector<std::jthread> threads;
        for (int worker = 1; worker < jobs && static_cast<std::size_t>(worker) < count; ++worker) {
            try {
                threads.emplace_back(serve, worker);
            } catch (const std::system_error&) {
                break;  // under `ulimit -u`, fewer threads do the work
            }
        }
        serve(0);
    }
    if (failure) std::rethrow_exception(failure);
}

}  // namespace judge
