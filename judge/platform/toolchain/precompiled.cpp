#include "platform/toolchain/precompiled.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/dependencies.hpp"
#include "platform/toolchain/lean_header.hpp"
#include "platform/toolchain/preamble.hpp"
#include "platform/toolchain/requests.hpp"
#include "platform/toolchain/tokens.hpp"
#include "platform/toolchain/warm_up.hpp"

namespace judge {
namespace {

constexpr const char* kHeaderKind = "headers";
constexpr const char* kFailureKind = "header-failures";  // an empty entry for each header that could not be built
// The lean forms of a preamble, as LEVEL.hpp and LEVEL.names.
constexpr const char* kPlanKind = "header-plans";
constexpr std::size_t kHeadersKept = 5;  // each takes 60 to 120 MB

// The headers that could serve one request, and what the cache has of them.
struct HeaderChoice {
    const Cache& cache;
    const Toolchain& toolchain;
    const WorkRequest& request;

    std::string key(const std::string& header) const {
        return sha256_of_parts({toolchain.identity, request.flags, header});
    }
    std::string plan_key() const { return key("plan\n" + request.preamble); }

    // The text of the leanest header that fits the source. Absent while the plan that would tell is missing.
    std::optional<std::string> leanest() const {
        if (request.source.empty()) return request.preamble;
        const std::optional<CacheEntry> plan = find_fresh(cache, kPlanKind, plan_key());
        if (!plan) return std::nullopt;
        for (int level = 0; level < kLeanLevels; ++level) {
            const std::string stem = plan->path / std::to_string(level);
            if (!fs::exists(stem + ".names")) break;
            std::string header = read_file(stem + ".hpp", kMegabyte);
            const std::vector<std::string> names = split(read_file(stem + ".names", kMegabyte), '\n');
            if (fits_lean_header(request.source, {names.begin(), names.end()}, header) &&
                !cache.find(kFailureKind, key(header))) {
                return header;
            }
        }
        return request.preamble;
    }
};

// Runs the compiler on headers, in a sandbox of its own.
struct HeaderCompiler {
    HeaderCompiler(const Workbench& workbench, const WorkRequest& request)
        : toolchain(find_toolchain(workbench.languages().by_id(request.language), workbench.cache)),
          flags(split(request.flags, '\n')),
          sandbox(workbench.confined),
          dependencies(workbench.cache) {}

    // Returns whether the compiler had nothing to say of `header`.
    bool run(const std::string& header, const Words& options) {
        write_file(sandbox.scratch() / kPrecompiledName, header);
        std::vector<fs::path> readable;
        for (const std::string& flag : flags) {
            if (flag.starts_with("-I")) readable.emplace_back(flag.substr(2));
        }
        const Words argv = flags + options + Words{"-MD", "-MF", kDependencyFile, kPrecompiledName};
        const RunResult result = run_compiler(sandbox, toolchain, argv, readable);
        dependencies.add_listed_in(sandbox.scratch());
        return result.ok() && result.errors.empty();
    }
    std::string preprocess(const std::string& header) {
        if (!run(header, {"-xc++", "-E", "-dD", "-o", "all.ii"})) return "";
        return read_file(sandbox.scratch() / "all.ii", 64 * kMegabyte);
    }

    Toolchain toolchain;
    Words flags;
    Sandbox sandbox;
    Dependencies dependencies;
};

// The files of the plan for `preamble`, by name. There are none for a level that cannot be made.
std::map<std::string, std::string> make_plan(HeaderCompiler& compiler, const std::string& preamble) {
    const std::string include = std::string("#include <") + kWholeLibrary + ">\n";
    // A macro may break just those headers that are left out, and that must stay an error.
    if (preamble != include && !compiler.run(preamble, {"-xc++", "-fsyntax-only"})) return {};
    const std::string whole = compiler.preprocess(preamble);
    const std::size_t end = whole.find(kWholeLibrary + std::string("\" 1"));
    if (end == std::string::npos) return {};
    const std::size_t start = whole.rfind('"', end) + 1;
    const std::string library = read_file(whole.substr(start, end - start) + kWholeLibrary, kMegabyte);
    std::map<std::string, std::string> files;
    for (int level = 0; level < kLeanLevels; ++level) {
        const std::string header = replace_all(preamble, include, lean_header(library, level));
        const std::string lean = compiler.preprocess(header);
        if (lean.empty()) break;
        const std::set<std::string> names = names_that_differ(whole, lean);
        files[std::to_string(level) + ".hpp"] = header;
        files[std::to_string(level) + ".names"] = join({names.begin(), names.end()}, "\n");
    }
    return files;
}

void precompile(const Workbench& workbench, const WorkRequest& request) {
    const Cache& cache = workbench.cache;
    HeaderCompiler compiler(workbench, request);
    const HeaderChoice choice{cache, compiler.toolchain, request};
    if (!choice.leanest()) {
        const std::map<std::string, std::string> plan = make_plan(compiler, request.preamble);
        compiler.dependencies.store(kPlanKind, choice.plan_key(), [&](const fs::path& folder) {
            for (const auto& [name, text] : plan) write_file(folder / name, text);
        });
    }
    const std::string header = choice.leanest().value_or(request.preamble);
    if (find_fresh(cache, kHeaderKind, choice.key(header))) return;
    const std::string product = kPrecompiledName + std::string(".gch");
    const bool built = compiler.run(header, {"-xc++-header", "-o", product});
    if (!fs::exists(cache.root())) return;
    if (!built) return (void)cache.store(kFailureKind, choice.key(header), [](const fs::path& /*folder*/) {});
    compiler.dependencies.store(kHeaderKind, choice.key(header), [&](const fs::path& folder) {
        for (const char* name : {kPrecompiledName, product.c_str(), kDependencyFile})
            fs::copy(compiler.sandbox.scratch() / name, folder);
    });
    cache.keep_newest(kHeaderKind, kHeadersKept);
}

// Whether a file of the user's could stand in for one that a system header includes. The names of the C++ standard's
// headers have only lower-case letters and underscores.
bool shadows_the_system(const fs::path& folder) {
    std::error_code ignored;
    return std::ranges::any_of(fs::directory_iterator(folder, ignored), [&](const fs::directory_entry& entry) {
        const std::string name = entry.path().filename();
        const bool like_standard = name.find_first_not_of("abcdefghijklmnopqrstuvwxyz_") == std::string::npos;
        return name == "bits" || name == "ext" || fs::exists("/usr/include/" + name, ignored) ||
               (like_standard && !entry.is_directory(ignored));
    });
}

}  // namespace

std::optional<Precompiled> find_precompiled(const Workbench& workbench, const Recipe& recipe) {
    const Words& sources = recipe.values.at("{sources}");
    if (!workbench.settings.precompiled_headers || sources.size() != 1 || !sources[0].ends_with(".cpp")) return {};
    const std::string& source = recipe.files.at(sources[0]);
    if (std::ranges::any_of(recipe.options.include_dirs, shadows_the_system) || recipe.files.contains(kWholeLibrary) ||
        contains(source, std::string(1, '\0'))) {
        return {};
    }
    const auto is_in_user_folder = [&](const std::string& name) {
        std::error_code ignored;
        return std::ranges::any_of(recipe.header_folders(),
                                   [&](const fs::path& folder) { return fs::exists(folder / name, ignored); });
    };
    // Of the user's libraries only the AC Library is taken: another may hold pragmas, which would be lost.
    Preamble preamble = preamble_of(source, [&](const std::string& name) {
        if (name.starts_with('/') || contains(name, "..")) return false;
        return name.starts_with("atcoder/") ? recipe.files.size() == 1 : !is_in_user_folder(name);
    });
    if (preamble.includes.empty()) return {};

    Words flags = recipe.compiler_with_flags();
    for (const fs::path& folder : recipe.options.include_dirs) {
        if (contains(preamble.text, "<atcoder/") && fs::exists(folder / "atcoder"))
            flags.push_back("-I" + fs::absolute(folder).string());
    }
    WorkRequest request{.language = recipe.language.id, .flags = join(flags, "\n"), .preamble = preamble.text};
    if (split(request.flags, '\n') != flags) return {};
    if (preamble.includes == Words{kWholeLibrary}) {
        request.source = request.flags + '\n' + replace_all(preamble.text, "#include", "//") + preamble.rest;
        for (const auto& [name, text] : recipe.files) request.source += name == sources[0] ? "" : '\n' + text;
        // The headers of the user's folders are not read for names.
        const auto is_the_users = [&](const Include& include) { return is_in_user_folder(include.name); };
        if (std::ranges::any_of(includes_in(request.source), is_the_users)) request.source.clear();
    }

    const Cache& cache = workbench.cache;
    const HeaderChoice choice{cache, recipe.toolchain, request};
    const std::optional<std::string> header = choice.leanest();
    const std::string key = header ? choice.key(*header) : choice.plan_key();
    std::optional<CacheEntry> entry = find_fresh(cache, kHeaderKind, key);
    if (!entry && !cache.find(kFailureKind, key)) request_work(cache, key, request);
    // Until the lean header is there, the whole one serves if it is.
    if (!entry) entry = find_fresh(cache, kHeaderKind, choice.key(preamble.text));
    if (!entry) return {};
    return Precompiled{std::move(*entry), std::move(preamble.rest)};
}

bool do_requested_work(const Workbench& workbench, bool only_common) {
    return serve_requests(workbench.cache, only_common, [&](const WorkRequest& request) {
        if (request.preamble.empty()) return warm_up(workbench, request.language);
        precompile(workbench, request);
    });
}

}  // namespace judge
