#include <fmt/core.h>

#include <algorithm>

#include "platform/support/text.hpp"
#include "platform/toolchain/precompiled.hpp"
#include "platform/toolchain/recipe.hpp"

namespace judge {
namespace {

// A static program starts in less than half the time, and gold links one in a third of the time that ld takes. Linking
// changes how much memory a program uses, so every command must link alike.
Words quick_link_flags(const BuildOptions& options) {
    const Words linker = fs::exists("/usr/bin/ld.gold") ? Words{"-fuse-ld=gold"} : Words{};
    // Older AddressSanitizer runtimes can loop at start-up when the program itself is placed at random.
    return linker + (options.sanitizers ? Words{"-no-pie"} : Words{"-static", "-s"});
}

// The file named in a fatal error that ends as `gcc_ending` does for GCC, or as `clang_ending` does for Clang.
std::string file_of_fatal_error(const std::string& errors, const std::string& gcc_ending,
                                const std::string& clang_ending) {
    constexpr std::string_view kMark = " fatal error: ";
    for (const std::string& line : split(errors, '\n')) {
        if (line.starts_with(' ') || !contains(line, kMark)) continue;
        const std::string message = line.substr(line.find(kMark) + kMark.size());
        if (const std::size_t end = message.rfind(clang_ending); end != std::string::npos)
            return message.substr(0, end).substr(std::min(message.find('\'') + 1, end));
        if (message.ends_with(gcc_ending)) return message.substr(0, message.size() - gcc_ending.size());
    }
    return "";
}

std::string denied_header_in(const std::string& errors) {
    return file_of_fatal_error(errors, ": Permission denied", "': Permission denied");
}

// Compiles C or C++ in one dialect, and notes which headers were read.
struct CFamilyBuild {
    const Workbench& workbench;
    Recipe& recipe;
    Sandbox& sandbox;
    Dependencies& dependencies;
    Words other_dialect;

    RunResult run(const Words& command, const Words& extra, const Words& readable = {}) const {
        constexpr int kMostRetries = 50;
        const Words argv = command + Words{"-iquote", ".", "-MD", "-MF", kDependencyFile} +
                           recipe.headers.links.flags() + other_dialect + extra;
        for (int retries = 0;; ++retries) {
            RunResult result =
                run_compiler(sandbox, recipe.toolchain, argv, recipe.headers.readable + readable, recipe.files);
            dependencies.add_listed_in(sandbox.scratch());
            // A header that a macro or a system header names is known only once the compiler has been refused it.
            if (retries == kMostRetries || !recipe.headers.open(denied_header_in(result.errors))) return result;
        }
    }

    // Only a success or a missing header is believed, and only if the messages do not show the precompiled header, so
    // that the outcome and its wording are always those of a plain build.
    std::optional<RunResult> compile_with_header(const Words& command) const {
        if (!other_dialect.empty() || !recipe.options.flags.empty()) return std::nullopt;
        const std::optional<Precompiled> header = find_precompiled(workbench, recipe);
        if (!header) return std::nullopt;
        const std::string& source = recipe.values.at("{sources}")[0];
        const fs::path& folder = header->entry.path;
        write_file(sandbox.scratch() / source, header->rest);
        RunResult result = run(command, {"-include", folder / kPrecompiledName}, {folder});
        write_file(sandbox.scratch() / source, recipe.files.at(source));
        if ((!result.ok() && missing_header_in(result.errors).empty()) || contains(result.errors, kPrecompiledName))
            return std::nullopt;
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
        if (sources.size() > 1) {
            for (const std::string& source : sources) run(recipe.compiler_with_flags(), {"-M", source});
        }
        return *result;
    }
};

// The dialects in which to try again after `errors`. Unless the user chose one, a source that clashes with a GNU
// extension is compiled without them. A problem's own program takes the user's choice only if it needs it.
Words fallback_dialects(const Recipe& recipe, const std::string& errors) {
    std::string used;
    for (const std::string& word : recipe.expand(recipe.language.compile)) {
        if (word.starts_with("-std=")) used = word.substr(5);
    }
    const std::string first_line = errors.substr(0, errors.find('\n'));
    if (contains(first_line, "'-std=" + used + "'") && contains_any(first_line, {"unrecognized", "invalid value"})) {
        throw InputError(fmt::format("{} does not know the dialect {}; choose another with --std",
                                     recipe.toolchain.tool.string(), used));
    }
    const std::string& chosen = recipe.language.dialect;
    if (used == chosen) return {};
    const Words signs = {"typeof", "int128", "float128", "?\?", "STRICT_ANSI", "complex"};
    const bool may_clash =
        contains_any(errors, signs + Words{"built-in", "literal", "constant"}) ||
        std::ranges::any_of(recipe.files, [&](const auto& file) { return contains_any(file.second, signs); });
    Words dialects;
    if (used.starts_with("gnu++") && may_clash) dialects.push_back("c" + used.substr(3));
    if (!chosen.empty()) dialects.push_back(chosen);
    return dialects;
}

}  // namespace

std::string missing_header_in(const std::string& errors) {
    return file_of_fatal_error(errors, ": No such file or directory", "' file not found");
}

RunResult compile_c_family(const Workbench& workbench, Recipe& recipe, Sandbox& sandbox, Dependencies& dependencies) {
    recipe.headers.links.create_in(sandbox.scratch());
    // A compiler opens a folder that has a header's name, such as a library's `string`, before it passes over it.
    recipe.toolchain.listable = recipe.headers.folders();
    RunResult result = CFamilyBuild{workbench, recipe, sandbox, dependencies}.compile_and_link();
    if (result.ok() || result.exceeded != Exceeded::Nothing) return result;
    if (!denied_header_in(result.errors).empty()) {
        result.errors +=
            "note: the compiler may read only headers and sources, in your repository or in a folder that -I names, "
            "and never a case or an answer. A repository's top folder has .git or judge.json\n";
    } else if (!missing_header_in(result.errors).empty()) {
        if (!recipe.headers.links.source.empty())
            result.errors += "note: if the header is in a library, name the library's folder with -I FOLDER\n";
    } else {
        for (const std::string& dialect : fallback_dialects(recipe, result.errors)) {
            const CFamilyBuild again{workbench, recipe, sandbox, dependencies, {"-std=" + dialect}};
            if (RunResult second = again.compile_and_link(); second.ok()) return second;
        }
    }
    return result;
}

}  // namespace judge
