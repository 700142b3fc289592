#include "platform/toolchain/requests.hpp"

#include <fcntl.h>
#include <sys/file.h>

#include <map>
#include <thread>
#include <tuple>
#include <vector>

#include "platform/support/folder.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/preamble.hpp"

namespace judge {
namespace {

constexpr std::size_t kServedAtOnce = 2;
constexpr std::size_t kMostRequests = 64;

fs::path requests_folder(const Cache& cache) {
    return cache.root() / "wanted-headers";
}

// A request's file holds the number of times it was made and then its fields, each ended by a null byte.
// The number is 0 if the file is gone or damaged.
std::pair<std::int64_t, WorkRequest> read_request(const fs::path& file) {
    try {
        const std::vector<std::string> fields = split(read_file(file, 64 * kMegabyte), '\0');
        if (fields.size() != 7) return {};
        return {parse_integer(fields[0]).value_or(0),
                {fields[1], fields[2], fields[3], fields[4], fields[5], fields[6]}};
    } catch (const InputError&) {
        return {};  // another judge has taken it
    }
}

}  // namespace

void request_work(const Cache& cache, const std::string& key, const WorkRequest& request) {
    const fs::path folder = requests_folder(cache);
    const std::int64_t times = read_request(folder / key).first + 1;
    std::error_code ignored;
    if (times == 1 && list_folder(folder).size() >= kMostRequests) {
        for (const fs::path& file : list_folder(folder)) fs::remove(file, ignored);
    }
    write_file(folder / key, join({std::to_string(times), request.language, request.flags, request.preamble,
                                   request.source, request.include_dirs, request.readable, ""},
                                  std::string(1, '\0')));
}

bool work_is_requested(const Cache& cache) {
    return !list_folder(requests_folder(cache)).empty();
}

bool serve_requests(const Cache& cache, Serve which, const std::function<void(const WorkRequest&)>& serve) {
    const Fd lock(open((cache.root() / "precompiling").c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600));
    while (flock(lock.get(), LOCK_EX | LOCK_NB) != 0) {
        if (errno != EWOULDBLOCK || which != Serve::CommonAfterWait) return false;
        check_interrupt();
        std::this_thread::sleep_for(std::chrono::milliseconds(20));
    }
    // By the time that each would save, then by age.
    std::multimap<std::tuple<bool, std::int64_t, fs::file_time_type>, WorkRequest, std::greater<>> ranked;
    std::error_code ignored;
    for (const fs::path& file : list_folder(requests_folder(cache))) {
        const auto [times, request] = read_request(file);
        const bool heavy = contains(request.preamble, kWholeLibrary);
        // A header costs about as much as two builds gain from <bits/stdc++.h>, or four from <iostream>.
        const bool common = heavy ? times >= 2 : times >= 4 && contains(request.preamble, "<iostream>");
        if (which != Serve::All && !common) continue;
        if (times > 0) ranked.emplace(std::tuple(heavy, times, fs::last_write_time(file, ignored)), request);
        fs::remove(file, ignored);
    }
    if (ranked.empty()) return false;
    for (std::size_t i = 0; i < kServedAtOnce && !ranked.empty(); ++i) {
        try {
            serve(ranked.extract(ranked.begin()).mapped());
        } catch (const JudgeError&) {
            break;  // later builds are only slower
        }
    }
    return true;
}

}  // namespace judge
