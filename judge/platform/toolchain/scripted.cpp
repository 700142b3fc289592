#include "platform/toolchain/scripted.hpp"

#include <algorithm>

#include "platform/support/folder.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/toolchain.hpp"

namespace judge {
namespace {

// All the toolchains that are installed, since a script may call any.
Toolchain every_toolchain(const Workbench& workbench) {
    Toolchain all;
    std::string path;
    for (const Language& language : workbench.languages().all()) {
        if (!why_not_installed(language, workbench.cache).empty()) continue;
        const Toolchain one = find_toolchain(language, workbench.cache);
        all.identity += one.identity;
        all.readable.insert(all.readable.end(), one.readable.begin(), one.readable.end());
        if (const std::string bin = one.tool.parent_path(); bin != "/usr/bin") path += bin + ':';
    }
    all.env = {"PATH=" + path + "/usr/bin:/bin"};
    return all;
}

// A script that names no interpreter is for the shell.
std::vector<std::string> script_command(const fs::path& file) {
    const std::string start = open_file(file).read(4);
    if (start.starts_with("#!") || start == "\177ELF") return {file};
    return {"/bin/sh", file};
}

// The sandbox lets no program change a file's mode, so the judge does it, and a script's `chmod` does nothing.
void make_executable(const fs::path& folder) {
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
        if (!entry.is_symlink()) fs::permissions(entry, fs::perms::owner_exec, fs::perm_options::add);
    }
}

}  // namespace

bool is_scripted(const fs::path& source) {
    std::error_code missing;
    return fs::is_regular_file(source / "build", missing) || fs::is_regular_file(source / "run", missing);
}

std::string scripted_digest(const fs::path& folder) {
    std::vector<std::string> parts = list_files(folder, folder);
    std::ranges::sort(parts);
    for (std::string& name : parts) name += sha256(open_file(path_beneath(folder, name)));
    return sha256_of_parts(parts);
}

Build build_scripted(const Workbench& workbench, const fs::path& folder) {
    Toolchain tools = every_toolchain(workbench);
    Program program{.language = {.id = std::string(kScriptLanguage)},
                    .name = folder,
                    .source_file = folder,
                    .env = tools.env,
                    .readable = tools.readable};
    const char* kind = workbench.confined ? "programs" : "unconfined-programs";
    const std::string key = sha256_of_parts({tools.identity, scripted_digest(folder)});
    std::optional<CacheEntry> entry = workbench.cache.find(kind, key);
    if (!entry) {
        Sandbox sandbox(workbench.confined);
        const fs::path copy = sandbox.scratch();
        const TempDir bin;
        write_file(bin.path() / "chmod", "#!/bin/sh\n");
        for (const std::string& name : list_files(folder, folder)) {
            const std::string bytes = read_file(path_beneath(folder, name), 4 * kMaxSourceBytes);
            const std::string text = decode_text(bytes);
            write_file(copy / name, text.find('\0') == std::string::npos ? text : bytes);  // a binary is kept as it is
        }
        for (const fs::path& place : {bin.path(), copy}) make_executable(place);
        if (fs::is_regular_file(copy / "build")) {
            tools.env[0].insert(5, bin.path().string() + ':');
            const RunResult result = run_compiler(sandbox, tools, script_command(copy / "build"), {bin.path(), copy});
            if (!result.ok())
                return {.log = "its build script failed: " + describe_ending(result) + '\n' + result.errors};
        }
        if (!fs::exists(copy / "run")) return {.log = "its build script leaves no file named run\n"};
        entry = workbench.cache.store(kind, key, [&](const fs::path& kept) {
            fs::copy(copy, kept, fs::copy_options::recursive | fs::copy_options::copy_symlinks);
            make_executable(kept);
        });
    }
    // Some scripts look for their files beside themselves, and some in the working folder.
    program.argv = {"/bin/sh", "-c", R"(cp -R "$0"/. . && exec "$0/run" "$@")", entry->path};
    program.readable.push_back(entry->path);
    program.files = std::make_shared<const CacheEntry>(std::move(*entry));
    return {std::move(program)};
}

}  // namespace judge
