#include "platform/toolchain/precompiled.hpp"

#include <fcntl.h>
#include <sys/file.h>

#include <algorithm>
#include <set>

#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/includes.hpp"

namespace judge {
namespace {

constexpr const char* kHeaderKind = "headers";
constexpr std::size_t kHeadersKept = 3;  // <bits/stdc++.h> takes 120 MB

// The request for a header. Its lines: the key, the language, the headers, then the command.
fs::path request_file(const Cache& cache) {
    return cache.root() / "wanted-header";
}

// The standard library's own headers can be included twice, and their names have no extension.
bool is_standard(const std::string& name) {
    return name == "bits/stdc++.h" || name.find_first_not_of("abcdefghijklmnopqrstuvwxyz_") == std::string::npos;
}

void drop_old_headers(const Cache& cache) {
    std::set<std::pair<fs::file_time_type, fs::path>> entries;
    std::error_code ignored;
    for (const auto& entry : fs::directory_iterator(cache.root() / kHeaderKind, ignored)) {
        entries.emplace(entry.last_write_time(ignored), entry);
    }
    for (; entries.size() > kHeadersKept; entries.erase(entries.begin())) {
        const fs::path& oldest = entries.begin()->second;
        const Fd lock(open(oldest.c_str(), O_RDONLY | O_CLOEXEC));
        if (flock(lock.get(), LOCK_EX | LOCK_NB) == 0) fs::remove_all(oldest, ignored);
    }
}

}  // namespace

std::optional<CacheEntry> find_precompiled(const Workbench& workbench, const Language& language,
                                           const Toolchain& toolchain, const std::vector<std::string>& argv,
                                           const std::string& source, const std::vector<fs::path>& include_dirs) {
    std::vector<std::string> names = leading_includes(source);
    names.erase(std::ranges::find_if_not(names, is_standard), names.end());
    if (names.empty() || !workbench.settings.precompiled_headers) return std::nullopt;
    if (names[0] == "bits/stdc++.h") names.resize(1);
    // The header is built without the user's folders, so none of their files may stand in for a system header.
    for (const fs::path& folder : include_dirs) {
        std::error_code ignored;
        for (const auto& entry : fs::directory_iterator(folder, ignored)) {
            const std::string name = entry.path().filename();
            const bool shadows = name == "bits" || name == "ext" || fs::exists("/usr/include/" + name, ignored);
            if (shadows || (is_standard(name) && !entry.is_directory(ignored))) return std::nullopt;
        }
    }
    const std::string recipe = language.id + '\n' + join(names, " ") + '\n' + join(argv, "\n");
    const std::string key = sha256(toolchain.identity + recipe);
    std::optional<CacheEntry> entry = workbench.cache.find(kHeaderKind, key);
    if (!entry) write_file(request_file(workbench.cache), key + '\n' + recipe);
    return entry;
}

bool precompiled_header_is_wanted(const Cache& cache) {
    return fs::exists(request_file(cache));
}

void precompile_wanted_header(const Workbench& workbench) {
    const Cache& cache = workbench.cache;
    const Fd lock(open((cache.root() / "precompiling").c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600));
    if (flock(lock.get(), LOCK_EX | LOCK_NB) != 0 || !precompiled_header_is_wanted(cache)) return;
    const std::vector<std::string> request = split(read_file(request_file(cache), kMegabyte), '\n');
    fs::remove(request_file(cache));
    if (request.size() < 4 || cache.find(kHeaderKind, request[0])) return;
    const Toolchain toolchain = find_toolchain(workbench.languages().by_id(request[1]), cache);
    if (request[0] != sha256(toolchain.identity + join({request.begin() + 1, request.end()}, "\n"))) return;

    std::string header;
    for (const std::string& name : split(request[2], ' ')) header += "#include <" + name + ">\n";
    std::vector<std::string> argv(request.begin() + 3, request.end());
    argv.insert(argv.end(), {"-x", "c++-header", "leading.hpp", "-o", "leading.hpp.gch"});
    Sandbox sandbox(workbench.confined);
    write_file(sandbox.scratch() / "leading.hpp", header);
    const RunResult result = run_compiler(sandbox, toolchain, argv, {});
    if (!result.ok() || !result.errors.empty() || !fs::exists(cache.root())) return;
    cache.store(kHeaderKind, request[0], [&](const fs::path& folder) {
        fs::copy(sandbox.scratch() / "leading.hpp", folder);
        fs::copy(sandbox.scratch() / "leading.hpp.gch", folder);
    });
    drop_old_headers(cache);
}

}  // namespace judge
