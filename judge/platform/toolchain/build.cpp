#include "platform/toolchain/build.hpp"

#include <algorithm>

#include "platform/sandbox/ulimits.hpp"
#include "platform/support/stopwatch.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/denials.hpp"
#include "platform/toolchain/dependencies.hpp"
#include "platform/toolchain/dialect.hpp"
#include "platform/toolchain/jvm.hpp"
#include "platform/toolchain/precompiled.hpp"
#include "platform/toolchain/recipe.hpp"
#include "platform/toolchain/tokens.hpp"
#include "platform/toolchain/warm_up.hpp"

namespace judge {
namespace {

// A static program starts in less than half the time, and gold links one in a third of the time that ld takes.
Words quick_link_flags(const BuildOptions& options) {
    Words flags = fs::exists("/usr/bin/ld.gold") ? Words{"-fuse-ld=gold"} : Words{};
    // Older AddressSanitizer runtimes can loop at start-up when the program itself is placed at random.
    if (options.sanitizers) return flags + Words{"-no-pie"};
    return options.compact ? flags : flags + Words{"-static", "-s"};
}

// Compiles C or C++ in one dialect, and notes which headers were read.
struct CFamilyBuild {
    const Workbench& workbench;
    const Recipe& recipe;
    Sandbox& sandbox;
    Dependencies& dependencies;
    Words other_dialect;

    RunResult run(const Words& command, const Words& extra, std::vector<fs::path> readable = {}) const {
        Words argv = command + Words{"-iquote", ".", "-MD", "-MF", kDependencyFile} + other_dialect + extra;
        for (const fs::path& folder : recipe.options.include_dirs) {
            argv.push_back("-I" + readable.emplace_back(fs::absolute(folder)).string());
        }
        RunResult result = run_compiler(sandbox, recipe.toolchain, argv, readable, recipe.files);
        dependencies.add_listed_in(sandbox.scratch());
        return result;
    }

    // Only a success is believed, and only if the messages do not show the header, so that the outcome and its wording
    // are always those of a plain build.
    std::optional<RunResult> compile_with_header(const Words& command) const {
        if (!other_dialect.empty() || !recipe.options.flags.empty()) return std::nullopt;
        std::optional<Precompiled> header = find_precompiled(workbench, recipe);
        if (recipe.options.in_batch && do_requested_work(workbench, /*only_common=*/true))
            header = find_precompiled(workbench, recipe);
        if (!header) return std::nullopt;
        const std::string& source = recipe.values.at("{sources}")[0];
        const fs::path& folder = header->entry.path;
        write_file(sandbox.scratch() / source, header->rest);
        RunResult result = run(command, {"-include", folder / kPrecompiledName}, {folder});
        write_file(sandbox.scratch() / source, recipe.files.at(source));
        if (!result.ok() || contains(result.errors, kPrecompiledName)) return std::nullopt;
        dependencies.add_listed_in(folder);
        return result;
    }

    RunResult compile_and_link() const {
        const Words plain = recipe.expand(recipe.language.compile);
        const Words quick = plain + quick_link_flags(recipe.options);
        std::optional<RunResult> result = compile_with_header(quick);
        if (!result) result = run(quick, {});
        // The plain way also serves where there is no static library, and for more than 2 GB of static data.
        if (!result->ok() && contains_any(result->errors, {"collect2", "linker command failed"})) {
#ifdef __x86_64__
            result = run(plain, {"-mcmodel=medium"});
#else
            result = run(plain, {});
#endif
        }
        // Of several sources, each one's list of headers has replaced the one before.
        const Words& sources = recipe.values.at("{sources}");
        if (result->ok() && sources.size() > 1) {
            for (const std::string& source : sources) run(recipe.compiler_with_flags(), {"-M", source});
        }
        return *result;
    }
};

RunResult compile_c_family(const Workbench& workbench, const Recipe& recipe, Sandbox& sandbox,
                           Dependencies& dependencies) {
    RunResult result = compile_in_dialect(recipe, [&](const Words& other_dialect) {
        return CFamilyBuild{workbench, recipe, sandbox, dependencies, other_dialect}.compile_and_link();
    });
    if (!result.ok() && contains(result.errors, "fatal error:") &&
        contains_any(result.errors, {": No such file", ": Permission denied", "' file not found"})) {
        result.errors +=
            "note: the sandbox shows the compiler only the system's headers, and headers and source files beneath the "
            "folder of your own source; -I FOLDER lets it read another folder\n";
    }
    return result;
}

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
    if (result.ok() && lacks_executable(recipe, scratch)) {
        result.exit_code = 1;
        result.errors += recipe.source_file + ": error: this is a library, not a program" +
                         (recipe.language.family == "go" ? "; it must start with `package main`\n" : "\n");
    }
}

RunResult compile(const Workbench& workbench, Recipe& recipe, Sandbox& sandbox, Dependencies& dependencies) {
    for (const std::string& entry : recipe.expand(recipe.language.env)) {
        if (!contains(entry, "{memory}")) recipe.toolchain.env.push_back(entry);
    }
    add_warm_cache(workbench, recipe, sandbox);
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
    Recipe recipe(workbench, submission, options);
    Program program{.language = recipe.language,
                    .name = submission.name,
                    .source_file = recipe.source_file,
                    .alone = submission.alone,
                    .denied_call = denial_in_source(recipe.language, submission.text)};
    // An unconfined compiler may have read any file, so its work is kept apart.
    const char* kind = workbench.confined ? "programs" : "unconfined-programs";
    const std::string key = recipe.cache_key();
    std::optional<CacheEntry> entry = find_fresh(workbench.cache, kind, key);
    const bool cached = entry.has_value();
    if (!cached) {
        Sandbox sandbox(workbench.confined);
        Dependencies dependencies(workbench.cache);
        RunResult result = compile(workbench, recipe, sandbox, dependencies);
        if (!result.ok() && submission.alone && contains_any(result.errors, recipe.language.missing_file)) {
            result.errors += "note: only this one file of the program was taken\n";
        }
        if (!result.ok()) return {.log = program.with_user_paths(result.errors), .ms = clock.ms()};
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
        entry =
            options.keep_in != nullptr ? options.keep_in->store(kind, key, fill) : dependencies.store(kind, key, fill);
    }
    const std::string log = program.with_user_paths(read_file(entry->path / ".log", kMegabyte));
    load_program(program, recipe, std::move(*entry));
    return {std::move(program), log, clock.ms(), cached};
} catch (const fs::filesystem_error& error) {
    throw JudgeError(error.what());  // such as a full disk
}

}  // namespace judge
