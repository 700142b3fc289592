#include "platform/toolchain/build.hpp"

#include <algorithm>

#include "platform/sandbox/ulimits.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/stopwatch.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/recipe.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge {
namespace {

constexpr const char* kProgramKind = "programs";

// A compiler may end well and yet have made no program, as of a Go package that is not main.
bool lacks_executable(const Recipe& recipe, const fs::path& scratch) {
    if (!recipe.language.run[0].starts_with("{dir}/")) return false;
    const fs::path file = scratch / recipe.expand(recipe.language.run)[0];
    const std::string start = fs::is_regular_file(file) ? open_file(file).read(4) : "";
    return start != "\177ELF" && !start.starts_with("#!");
}

// Adds the faults that a compiler lets pass.
void check_product(const Recipe& recipe, const fs::path& scratch, RunResult& result) {
    const std::string& source = recipe.files.at(recipe.source_file);
    // Some versions of javac report such a byte, and go on. Node does not even report it.
    const bool unmappable = contains(result.errors, "unmappable character");
    const bool in_code = source != valid_utf8(source) &&
                         (recipe.language.family == "python" ? contains(lowercase(result.errors), "utf-8")
                                                             : with_valid_comments(source) != valid_utf8(source));
    if (unmappable) result.exit_code = 1;
    if (unmappable || in_code) {
        result.errors +=
            "note: the source has text in a legacy encoding, such as Windows-1251, GBK or Latin-1; save it as UTF-8\n";
    }
    if (!result.ok() && source.find('\0') != std::string::npos)
        result.errors +=
            "note: the source has null bytes, as UTF-16 without a byte-order mark does; save it as UTF-8\n";
    if (result.ok() && lacks_executable(recipe, scratch)) {
        result.exit_code = 1;
        result.errors += recipe.source_file + ": error: this is a library, not a program" +
                         (recipe.language.family == "go" ? "; it must start with `package main`\n" : "\n");
    }
}

// Go compiles its standard library when that is first used. So a language's warm-up command runs once for each
// toolchain, and every build gets a copy of the `.cache` folder that it leaves. Nothing that a submission does reaches
// a later build. After a failure the folder is empty, and builds are only slower.
void add_warm_cache(const Workbench& workbench, const Recipe& recipe, const fs::path& scratch) {
    const Language& language = recipe.language;
    const std::string key =
        sha256_of_parts(Words{recipe.toolchain.identity, language.sample} + language.warm_up + language.env);
    std::optional<CacheEntry> entry = workbench.cache.find("warm", key);
    if (!entry) {
        Sandbox sandbox(workbench.confined);
        fs::create_directory(sandbox.scratch() / ".cache");
        write_file(sandbox.scratch() / ("sample" + language.extensions[0]), language.sample);
        const bool ok = run_compiler(sandbox, recipe.toolchain, recipe.expand(language.warm_up), {}).ok();
        entry = workbench.cache.store("warm", key, [&](const fs::path& folder) {
            fs::create_directory(folder / "files");
            if (ok) fs::copy(sandbox.scratch() / ".cache", folder / "files", fs::copy_options::recursive);
        });
    }
    fs::copy(entry->path / "files", scratch / ".cache", fs::copy_options::recursive);
}

RunResult compile(const Workbench& workbench, Recipe& recipe, Sandbox& sandbox, Dependencies& dependencies) {
    for (const std::string& entry : recipe.expand(recipe.language.env)) {
        if (!contains(entry, "{memory}")) recipe.toolchain.env.push_back(entry);
    }
    if (!recipe.language.warm_up.empty()) add_warm_cache(workbench, recipe, sandbox.scratch());
    for (const auto& [name, text] : recipe.files) write_file(path_beneath(sandbox.scratch(), name), text);
    if (recipe.language.compile.empty()) return {};
    RunResult result =
        recipe.language.c_family
            ? compile_c_family(workbench, recipe, sandbox, dependencies)
            : run_compiler(sandbox, recipe.toolchain, recipe.expand(recipe.language.compile), {}, recipe.files);
    result.errors = replace_all(result.errors, sandbox.scratch().string() + '/', "");
    if (!result.ok()) {
        const bool names_a_line = contains_any(result.errors, {recipe.source_file + ':', recipe.source_file + '"',
                                                               recipe.source_file + '(', "undefined reference"});
        rule_out_ulimits(kCompilerLimits, result, /*explained=*/names_a_line);
    }
    check_product(recipe, sandbox.scratch(), result);
    if (!result.ok() && result.errors.empty())
        throw JudgeError("no verdict: the compiler failed without a message (" + describe_ending(result) + ')');
    return result;
}

// Hidden files are the compiler's own caches. In the sandbox a linker cannot make its output executable.
void keep_products(const fs::path& scratch, const fs::path& folder) {
    for (const fs::directory_entry& entry : fs::directory_iterator(scratch)) {
        const fs::path name = entry.path().filename();
        if (name.native().starts_with('.')) continue;
        fs::copy(entry, folder / name, fs::copy_options::recursive | fs::copy_options::skip_symlinks);
        std::error_code ignored;
        fs::permissions(folder / name, fs::perms::owner_exec, fs::perm_options::add, ignored);
    }
}

void load_program(Program& program, Recipe& recipe, CacheEntry entry) {
    recipe.values["{dir}"] = {entry.path};
    if (recipe.language.jvm) recipe.values["{main}"] = {read_file(entry.path / ".main", kMegabyte)};
    // A class path cannot contain a colon, so the JVM reaches such a folder through a link.
    if (recipe.language.jvm && contains(entry.path.native(), ":")) {
        program.link = contains(temporary_folder().native(), ":") ? std::make_shared<TempDir>("/tmp")
                                                                  : std::make_shared<TempDir>();
        recipe.values["{dir}"] = {program.link->path() / "classes"};
        fs::create_directory_symlink(entry.path, recipe.values["{dir}"][0]);
    }
    program.argv = recipe.expand(recipe.language.run);
    program.env = recipe.expand(recipe.language.env);
    program.readable = recipe.toolchain.readable + Words{entry.path};
    program.sanitized = recipe.options.sanitizers && recipe.language.c_family;
    if (program.sanitized) {
        // LeakSanitizer needs ptrace, which the sandbox denies.
        program.env.emplace_back("ASAN_OPTIONS=detect_leaks=0:handle_abort=1:handle_sigill=1:quarantine_size_mb=64");
        program.env.emplace_back("UBSAN_OPTIONS=print_stacktrace=1");
    }
    program.files = std::make_shared<const CacheEntry>(std::move(entry));
}

}  // namespace

Build build(const Workbench& workbench, const Submission& submission, const BuildOptions& options) try {
    const Stopwatch clock;
    const auto start = std::chrono::system_clock::now();
    Recipe recipe(workbench, submission, options);
    Dependencies dependencies(workbench.cache, recipe.headers.links, start);
    Program program{.language = recipe.language,
                    .name = submission.name,
                    .source_file = recipe.source_file,
                    .alone = submission.alone};
    program.header_folders = recipe.headers.links.all();
    if (!submission.folder.empty()) program.header_folders[0].second = fs::path(submission.name).remove_filename();
    const bool c_family = recipe.language.c_family;
    const Cache& programs = options.keep_in != nullptr ? *options.keep_in : workbench.cache;
    const std::string key = recipe.cache_key();
    const std::string known_key = c_family ? dependencies.full_key(key) : key;
    std::optional<CacheEntry> entry = workbench.cache.find(kProgramKind, known_key);
    if (!entry) entry = programs.find(kProgramKind, known_key);
    const bool cached = entry.has_value();
    if (!cached) {
        // The compiler looks for "../lib.h" beside its own copy of the source first, where it must find nothing.
        Sandbox sandbox(workbench.confined, static_cast<int>(std::ranges::count(submission.folder.native(), '/')));
        RunResult result = compile(workbench, recipe, sandbox, dependencies);
        if (!result.ok() && submission.alone && contains_any(result.errors, recipe.language.missing_file)) {
            result.errors += "note: only this one file of the program was taken\n";
        }
        if (!result.ok()) {
            const std::string missing = c_family ? missing_header_in(result.errors) : "";
            // A failure is not cached, but what it read is recorded if that is known, so that it has a program_key.
            const bool reads_known = missing.empty() ? fs::exists(sandbox.scratch() / kDependencyFile)
                                                     : recipe.headers.elsewhere.contains(missing);
            if (reads_known && result.exceeded == Exceeded::Nothing) dependencies.record(key);
            return {.log = program.with_user_paths(result.errors), .ms = clock.ms(), .missing_header = missing};
        }
        const Words mains = recipe.language.jvm ? main_classes(sandbox.scratch(), recipe) : Words{""};
        if (mains.empty()) {
            return {.log = submission.name + ": no class has `public static void main(String[])`\n", .ms = clock.ms()};
        }
        if (mains.size() > 1) {
            result.errors += "note: " + join(mains, " and ") + " each have a main method, and " + mains[0] +
                             " is run; to choose another, name it Main\n";
        }
        const auto fill = [&](const fs::path& folder) {
            keep_products(sandbox.scratch(), folder);
            create_file(folder / ".log").write(result.errors);
            if (recipe.language.jvm) create_file(folder / ".main").write(mains[0]);
        };
        entry = programs.store(kProgramKind, c_family ? dependencies.record(key) : key, fill);
    }
    const std::string log = program.with_user_paths(read_file(entry->path / ".log", kMegabyte));
    load_program(program, recipe, std::move(*entry));
    return {std::move(program), log, clock.ms(), cached};
} catch (const fs::filesystem_error& error) {
    throw JudgeError(error.what());  // such as a full disk
}

std::string program_key(const Workbench& workbench, const Submission& submission, const BuildOptions& options) {
    const Recipe recipe(workbench, submission, options);
    std::string key = recipe.cache_key();
    if (recipe.language.c_family) key = Dependencies(workbench.cache, recipe.headers.links).full_key(key);
    return key.empty() ? "" : sha256_of_parts({key, join(recipe.values.at("{flags}"), "\n"), recipe.runtime_key()});
}

std::vector<fs::path> included_headers(const Submission& submission, const BuildOptions& options) {
    const Headers headers(submission, options.include_dirs);
    std::vector<fs::path> files;
    files.reserve(headers.found.size());
    for (const auto& [name, digest] : headers.found) files.push_back(fs::weakly_canonical(headers.links.resolve(name)));
    return files;
}

}  // namespace judge
