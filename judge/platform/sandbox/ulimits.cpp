#include "platform/sandbox/ulimits.hpp"

#include <fmt/core.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>

#include "platform/support/error.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

struct Ulimit {
    int resource;
    char flag;
    const char* what;
    std::int64_t unit;               // in which the shell counts it
    double ample;                    // no program within its own limits needs more
    bool fits;                       // the run ended as one that meets this limit may, even in silence
    std::vector<std::string> signs;  // what runtimes print when they meet it
};

rlim_t hard_limit(int resource) {
    rlimit limit{};
    getrlimit(resource, &limit);
    const bool exempt = resource == RLIMIT_NPROC && getuid() == 0;
    return exempt ? RLIM_INFINITY : limit.rlim_max;
}

std::vector<Ulimit> ulimits_below(const RunLimits& limits, const RunResult& run, bool explained) {
    const bool stopped = run.exceeded != Exceeded::Nothing && run.exceeded != Exceeded::Wall;
    const bool failed = !explained && !stopped && !run.ok();
    const bool crashed = failed && (run.signal == SIGSEGV || run.signal == SIGBUS);
    const bool killed = run.signal == SIGKILL || run.signal == SIGXCPU;
    // The JVM, Go and Node reserve gigabytes that they never use, and the sanitizers terabytes.
    const double space = contains(run.errors, "ReserveShadowMemoryRange") ? 1e18 : 64e9 + 4096.0 * limits.memory_kib;
    const bool raises_stack = contains(run.errors, "RLIMIT_STACK") && contains(run.errors, "maximum limit");
    const double stack = raises_stack ? 1e18 : std::min(1024.0 * limits.memory_kib, 2048.0 * (1 << 20));
    const std::vector<std::string> no_memory = {"initialization of VM",
                                                "Could not create the Java",
                                                "failed to reserve",
                                                "out of memory",
                                                "OutOfMemory",
                                                "MemoryError",
                                                "bad_alloc",
                                                "annot allocate",
                                                "memory exhausted",
                                                "ReserveShadow",
                                                "failed to map",
                                                "pthread_create"};
    const std::vector<std::string> no_thread = {"temporarily unavailable", "EAGAIN",     "pthread_create",
                                                "native thread",           "new thread", "new OS thread",
                                                "uv_thread_create"};
    std::vector<Ulimit> all = {
        {RLIMIT_STACK,
         's',
         "stack",
         1024,
         stack,
         crashed,
         {"overflowed its stack", "stack-overflow", "Segmentation fault", "RecursionError", "StackOverflowException",
          "maximum limit"}},
        {RLIMIT_FSIZE,
         'f',
         "file size",
         1024,
         1.0 * limits.scratch_bytes,
         run.exceeded == Exceeded::Scratch,
         {"ile too large", "File size limit", "SIGXFSZ"}},
        {RLIMIT_CPU,
         't',
         "CPU time",
         1,
         limits.cpu_ms / 1000 + 1,
         killed && run.cpu_ms / 1000 + 0.5 > static_cast<double>(hard_limit(RLIMIT_CPU)),
         {"Killed", "SIGKILL"}},
        {RLIMIT_NOFILE, 'n', "open files", 1, 256, false, {"oo many open files"}},
        {RLIMIT_AS, 'v', "address space", 1024, space, failed, no_memory},
        {RLIMIT_DATA, 'd', "data", 1024, space, failed, no_memory},
        // This one counts all of the user's threads, so a run may meet even a large one.
        {RLIMIT_NPROC, 'u', "processes", 1, 2 * kMaxThreads,
         (failed && hard_limit(RLIMIT_NPROC) < 256) || run.exceeded == Exceeded::Wall, no_thread}};
    std::erase_if(all, [](const Ulimit& each) { return static_cast<double>(hard_limit(each.resource)) >= each.ample; });
    return all;
}

std::string ulimit_words(const Ulimit& limit) {
    return fmt::format("ulimit -{} {} ({})", limit.flag, hard_limit(limit.resource) / limit.unit, limit.what);
}

}  // namespace

void lift_soft_ulimits() {
    std::signal(SIGXFSZ, SIG_IGN);
    for (const int resource : {RLIMIT_AS, RLIMIT_DATA, RLIMIT_FSIZE, RLIMIT_NPROC, RLIMIT_CPU, RLIMIT_NOFILE}) {
        rlimit limit{};
        getrlimit(resource, &limit);
        limit.rlim_cur = limit.rlim_max;
        setrlimit(resource, &limit);
    }
}

std::vector<std::string> tight_ulimits(const RunLimits& limits) {
    std::vector<std::string> names;
    for (const Ulimit& limit : ulimits_below(limits, {}, true)) names.push_back(ulimit_words(limit));
    return names;
}

void rule_out_ulimits(const RunLimits& limits, const RunResult& run, bool explained) {
    std::vector<std::string> names;
    for (const Ulimit& limit : ulimits_below(limits, run, explained)) {
        if (limit.fits || contains_any(run.errors, limit.signs)) names.push_back(ulimit_words(limit));
    }
    if (names.empty()) return;
    throw JudgeError(
        fmt::format("no verdict: the judge itself runs under {}, which may be why this failed; run it "
                    "where that limit is higher",
                    join(names, " and ")));
}

}  // namespace judge
