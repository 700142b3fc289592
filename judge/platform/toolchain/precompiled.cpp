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

namespace judge {
namespace {

constexpr const char* kHeaderKind = "headers";
constexpr const char* kFailureKind = "header-failures";  // an empty entry for each header that could not be built
// The lean forms of a preamble, as LEVEL.hpp and LEVEL.names.
constexpr const char* kPlanKind = "header-plans";
constexpr std::size_t kHeadersKept = 5;  // each takes 60 to 120 MB

FolderLinks links_of(const WorkRequest& request) {
    const Words folders = split(request.include_dirs, '\n');
    return {.includes = {folders.begin(), folders.end()}};
}

// The headers that could serve one request, and what the cache has of them.
struct HeaderChoice {
    const Cache& cache;
    const Toolchain& toolchain;
    const WorkRequest& request;

    std::string key(const std::string& header) const {
        return sha256_of_parts({toolchain.identity, request.flags, header});
    }
    std::string plan_key() const { return key("plan\n" + request.preamble); }
    std::optional<CacheEntry> find(const char* kind, const std::string& key) const {
        return cache.find(kind, Dependencies(cache, links_of(request)).full_key(key));
    }

    // The text of the leanest header that fits the source. Absent while the plan that would tell is missing.
    std::optional<std::string> leanest() const {
        if (request.source.empty()) return request.preamble;
        const std::optional<CacheEntry> plan = find(kPlanKind, plan_key());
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

    // The best header that has been made. With `may_request`, a better one is requested if it could be made.
    std::optional<CacheEntry> best(bool may_request) const {
        const std::optional<std::string> header = leanest();
        const std::string wanted = header ? key(*header) : plan_key();
        if (std::optional<CacheEntry> entry = header ? find(kHeaderKind, wanted) : std::nullopt) return entry;
        if (may_request && !cache.find(kFailureKind, wanted)) request_work(cache, wanted, request);
        return find(kHeaderKind, key(request.preamble));
    }
};

// Runs the compiler on headers, in a sandbox of its own.
struct HeaderCompiler {
    HeaderCompiler(const Workbench& workbench, const WorkRequest& request)
        : toolchain(find_toolchain(workbench.languages().by_id(request.language), workbench.cache)),
          flags(split(request.flags, '\n')),
          readable(split(request.readable, '\n')),
          sandbox(workbench.confined),
          dependencies(workbench.cache, links_of(request)) {
        links_of(request).create_in(sandbox.scratch());
        toolchain.listable = split(request.include_dirs, '\n');
    }

    // Returns whether the compiler had nothing to say of `header`.
    bool run(const std::string& header, const Words& options) {
        write_file(sandbox.scratch() / kPrecompiledName, header);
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
    Words readable;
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
        cache.store(kPlanKind, compiler.dependencies.record(choice.plan_key()), [&](const fs::path& folder) {
            for (const auto& [name, text] : plan) write_file(folder / name, text);
        });
    }
    const std::string header = choice.leanest().value_or(request.preamble);
    if (choice.find(kHeaderKind, choice.key(header))) return;
    const std::string product = kPrecompiledName + std::string(".gch");
    const bool built = compiler.run(header, {"-xc++-header", "-o", product});
    if (!fs::exists(cache.root())) return;
    if (!built) return (void)cache.store(kFailureKind, choice.key(header), [](const fs::path& /*folder*/) {});
    cache.store(kHeaderKind, compiler.dependencies.record(choice.key(header)), [&](const fs::path& folder) {
        for (const char* name : {kPrecompiledName, product.c_str(), kDependencyFile})
            fs::copy(compiler.sandbox.scratch() / name, folder);
    });
    cache.keep_newest(kHeaderKind, kHeadersKept);
}

// The path of the header that `#include <NAME>` finds outside the system's packages, or "".
std::string users_header(const Recipe& recipe, const std::string& name) {
    for (const auto& [link, folder] : recipe.headers.links.all()) {
        if (recipe.headers.found.contains(link + name)) return folder + name;
    }
    std::error_code ignored;
    return fs::exists("/usr/local/include/" + name, ignored) ? "/usr/local/include/" + name : "";
}

// Five parts of the AC Library define ordinary functions, which take about a second to compile into every program,
// precompiled or not. This returns the text of <atcoder/all> without the parts whose names `code` does not spell.
std::string atcoder_parts_for(const std::string& code, std::string all) {
    const std::pair<const char*, Words> costly[] = {{"convolution", {"convolution", "butterfly", "fft_info"}},
                                                    {"string", {"suffix_array", "lcp_array", "z_algorithm", "sa_is"}},
                                                    {"math", {"pow_mod", "inv_mod", "crt", "floor_sum"}},
                                                    {"scc", {"scc_graph"}},
                                                    {"twosat", {"two_sat"}}};
    // All are kept or none, since each mixture would need a precompiled header of its own.
    if (std::ranges::any_of(costly, [&](const auto& part) { return contains_any(code, part.second); })) return all;
    for (const auto& [part, names] : costly)
        all = replace_all(all, std::string("#include <atcoder/") + part + ">\n", "");
    return all;
}

// All the user's code that follows the preamble, for deciding what may be left out of it. It is empty if that code
// includes a library other than the AC Library, which may be of any size.
std::string code_after(const Recipe& recipe, const Preamble& preamble) {
    std::string code = replace_all(preamble.text, "#include", "//") + preamble.rest;
    for (const auto& [name, text] : recipe.files) code += name == recipe.values.at("{sources}")[0] ? "" : '\n' + text;
    for (const auto& [name, digest] : recipe.headers.found) {
        if (name.starts_with(kSourceLink)) {
            code += '\n' + decode_text(open_file(recipe.headers.links.resolve(name)).read());
        } else if (name.find("/atcoder/") != name.find('/')) {
            return "";
        }
    }
    const auto is_local = [&](const std::string& name) {
        return !name.starts_with("atcoder/") && !users_header(recipe, name).empty();
    };
    return std::ranges::any_of(recipe.headers.elsewhere, is_local) ? "" : code;
}

}  // namespace

std::optional<Precompiled> find_precompiled(const Workbench& workbench, const Recipe& recipe) {
    const Words& sources = recipe.values.at("{sources}");
    if (!workbench.settings.precompiled_headers || sources.size() != 1 || !sources[0].ends_with(".cpp")) return {};
    const std::string& source = recipe.files.at(sources[0]);
    if (!recipe.headers.refused.empty() || recipe.files.contains(kWholeLibrary) ||
        contains(source, std::string(1, '\0')))
        return {};
    // Of the user's libraries only the AC Library is taken: another may hold pragmas, which would be lost.
    Preamble preamble = preamble_of(source, [&](const std::string& name) {
        if (name.starts_with('/') || contains(name, "..")) return false;
        if (!name.starts_with("atcoder/")) return users_header(recipe, name).empty();
        return recipe.files.size() == 1 && (!users_header(recipe, name).empty() || fs::exists("/usr/include/atcoder"));
    });
    if (preamble.includes.empty()) return {};

    const std::vector<fs::path>& folders = recipe.headers.links.includes;
    const Words flags = recipe.compiler_with_flags() + FolderLinks{.includes = folders}.flags();
    WorkRequest request{.language = recipe.language.id,
                        .flags = join(flags, "\n"),
                        .preamble = preamble.text,
                        .include_dirs = join({folders.begin(), folders.end()}, "\n"),
                        .readable = join(recipe.headers.readable, "\n")};
    if (contains(join(flags + recipe.headers.readable + Words(folders.begin(), folders.end()), ""), "\n")) return {};
    if (std::string code = code_after(recipe, preamble); !code.empty()) {
        code = join(recipe.compiler_with_flags(), "\n") + '\n' + code;
        const auto is_atcoder = [](const std::string& name) { return name.starts_with("atcoder/"); };
        if (preamble.includes[0] == kWholeLibrary &&
            std::all_of(preamble.includes.begin() + 1, preamble.includes.end(), is_atcoder))
            request.source = code;
        if (const std::string all = users_header(recipe, "atcoder/all"); !all.empty()) {
            request.preamble = replace_all(request.preamble, "#include <atcoder/all>\n",
                                           atcoder_parts_for(code, read_text(all, kMegabyte) + '\n'));
        }
    }

    const HeaderChoice choice{workbench.cache, recipe.toolchain, request};
    std::optional<CacheEntry> entry = choice.best(/*may_request=*/true);
    if (recipe.options.in_batch) {
        const bool served = do_requested_work(workbench, entry ? Serve::Common : Serve::CommonAfterWait);
        if (served || !entry) entry = choice.best(/*may_request=*/false);
    }
    if (!entry) return {};
    return Precompiled{std::move(*entry), std::move(preamble.rest)};
}

bool do_requested_work(const Workbench& workbench, Serve which) {
    return serve_requests(workbench.cache, which, [&](const WorkRequest& request) { precompile(workbench, request); });
}

}  // namespace judge
