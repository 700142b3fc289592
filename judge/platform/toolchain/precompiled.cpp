#include "platform/toolchain/precompiled.hpp"

#include <algorithm>
#include <system_error>

#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

constexpr const char* kHeaderKind = "headers";
// For each level of leanness, a preamble's lean form and the names that differ under it, each ended by a null byte.
constexpr const char* kPlanKind = "header-plans";
constexpr const char* kProductName = "leading.hpp.gch";
constexpr std::size_t kHeadersKept = 5;  // each takes 60 to 120 MB

// Finds or makes the header for one source. It owns all that it needs, so that it can outlive the build.
struct HeaderJob {
    Cache cache;
    bool confined;
    Toolchain toolchain;
    FolderLinks links;
    Words compiler;
    Words readable;
    std::string preamble;
    std::string code;  // all that a lean header must fit; empty if none may be used

    std::string key(const std::string& text) const {
        return sha256_of_parts(compiler + Words{toolchain.identity, text});
    }
    std::string plan_key() const { return key("plan\n" + preamble); }

    // The text of the leanest header that fits the source. Absent while the plan that would tell is missing.
    std::optional<std::string> leanest() const {
        if (code.empty()) return preamble;
        const std::optional<std::string> plan =
            cache.recall(kPlanKind, Dependencies(cache, links).full_key(plan_key()));
        if (!plan) return std::nullopt;
        const Words parts = split(*plan, '\0');
        for (std::size_t at = 0; at + 1 < parts.size(); at += 2) {
            const Words names = split(parts[at + 1], '\n');
            if (fits_lean_header(code, {names.begin(), names.end()}, parts[at])) return parts[at];
        }
        return preamble;
    }

    // The entry of a header that could not be built has no product.
    std::optional<CacheEntry> find(const std::optional<std::string>& header) const {
        return cache.find(kHeaderKind, header ? Dependencies(cache, links).full_key(key(*header)) : "");
    }

    // Returns whether the compiler had nothing to say of `header`.
    bool compile(Sandbox& sandbox, Dependencies& read, const std::string& header, const Words& options) const {
        write_file(sandbox.scratch() / kPrecompiledName, header);
        const Words argv = compiler + options + Words{"-MD", "-MF", kDependencyFile, kPrecompiledName};
        const RunResult result = run_compiler(sandbox, toolchain, argv, readable);
        read.add_listed_in(sandbox.scratch());
        return result.ok() && result.errors.empty();
    }

    std::string make_plan(Sandbox& sandbox, Dependencies& read) const {
        const auto preprocess = [&](const std::string& header) {
            const bool ok = compile(sandbox, read, header, {"-xc++", "-E", "-dD", "-o", "all.ii"});
            return ok ? read_file(sandbox.scratch() / "all.ii", 64 * kMegabyte) : "";
        };
        const std::string include = std::string("#include <") + kWholeLibrary + ">\n";
        // A macro may break just those headers that are left out, and that must stay an error.
        if (preamble != include && !compile(sandbox, read, preamble, {"-xc++", "-fsyntax-only"})) return "";
        const std::string whole = preprocess(preamble);
        const std::size_t end = whole.find(kWholeLibrary + std::string("\" 1"));
        if (end == std::string::npos) return "";
        const std::size_t start = whole.rfind('"', end) + 1;
        const std::string library = read_file(whole.substr(start, end - start) + kWholeLibrary, kMegabyte);
        std::string plan;
        for (int level = 0; level < kLeanLevels; ++level) {
            const std::string header = replace_all(preamble, include, lean_header(library, level));
            const std::string lean = preprocess(header);
            if (lean.empty()) break;
            const std::set<std::string> names = names_that_differ(whole, lean);
            plan += header + '\0' + join({names.begin(), names.end()}, "\n") + '\0';
        }
        return plan;
    }

    void make() const try {
        if (find(leanest())) return;
        Sandbox sandbox(confined);
        Dependencies read(cache, links);
        links.create_in(sandbox.scratch());
        if (!leanest()) {
            const std::string plan = make_plan(sandbox, read);
            cache.remember(kPlanKind, read.record(plan_key()), plan);
        }
        const std::string header = leanest().value_or(preamble);
        if (find(header)) return;
        const bool built = compile(sandbox, read, header, {"-xc++-header", "-o", kProductName});
        cache.store(kHeaderKind, read.record(key(header)), [&](const fs::path& folder) {
            for (const char* name : {kPrecompiledName, kProductName, kDependencyFile}) {
                if (built) fs::copy(sandbox.scratch() / name, folder);
            }
        });
        cache.keep_newest(kHeaderKind, kHeadersKept);
    } catch (const std::runtime_error&) {
        return;  // builds are only slower without it, and they meet a full disk or Ctrl-C themselves
    }
};

// Notes that a build lacks its header, and makes it if that is worthwhile. Returns whether it did so at once.
bool make_if_worthwhile(WantedHeaders& all, const HeaderJob& job, const Recipe& recipe) {
    constexpr int kMostThreads = 2;
    std::unique_lock lock(all.mutex);
    WantedHeaders::Wanted& wanted = all.by_preamble[job.plan_key()];
    if (recipe.options.in_batch) {
        // A header costs about as much as two builds gain from <bits/stdc++.h>, or four from <iostream>.
        const int misses = ++wanted.misses;
        if (contains(job.preamble, kWholeLibrary) ? misses < 2 : misses < 4 || !contains(job.preamble, "<iostream>"))
            return false;
        lock.unlock();
        const std::lock_guard making(wanted.making);
        job.make();
        return true;
    }
    // A problem's own programs are seldom edited, so their builds stay in the cache.
    if (recipe.of_problem || all.unfinished == kMostThreads || wanted.misses++ > 0) return false;
    try {
        all.threads.emplace_back([&all, &wanted, job] {
            job.make();
            const std::lock_guard finishing(all.mutex);
            wanted.misses = 0;
            --all.unfinished;
        });
        ++all.unfinished;
    } catch (const std::system_error&) {
        wanted.misses = 0;  // under `ulimit -u` there may be no thread to spare
    }
    return false;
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
    for (const auto& [part, names] : costly) {
        all = replace_all(all, std::string("#include <atcoder/") + part + ">\n", "");
        all = replace_all(all, std::string("#include \"atcoder/") + part + "\"\n", "");
    }
    return all;
}

// All the user's code that follows the preamble, for deciding what may be left out of it. It is empty if that code
// includes a library other than the AC Library, which may be of any size.
std::string code_after(const Recipe& recipe, const Preamble& preamble) {
    std::string code =
        join(recipe.compiler_with_flags(), "\n") + '\n' + replace_all(preamble.text, "#include", "//") + preamble.rest;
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

    const FolderLinks links{.includes = recipe.headers.links.includes};
    HeaderJob job{workbench.cache,
                  workbench.confined,
                  recipe.toolchain,
                  links,
                  recipe.compiler_with_flags() + links.flags(),
                  recipe.headers.readable,
                  preamble.text};
    job.toolchain.listable = recipe.headers.folders();
    if (const std::string code = code_after(recipe, preamble); !code.empty()) {
        const auto is_atcoder = [](const std::string& name) { return name.starts_with("atcoder/"); };
        if (preamble.includes[0] == kWholeLibrary &&
            std::all_of(preamble.includes.begin() + 1, preamble.includes.end(), is_atcoder))
            job.code = code;
        if (const std::string all = users_header(recipe, "atcoder/all"); !all.empty()) {
            job.preamble = replace_all(job.preamble, "#include <atcoder/all>\n",
                                       atcoder_parts_for(code, read_text(all, kMegabyte) + '\n'));
        }
    }

    std::optional<CacheEntry> entry = job.find(job.leanest());
    if (!entry && make_if_worthwhile(*workbench.wanted_headers, job, recipe)) entry = job.find(job.leanest());
    if (!entry || !fs::exists(entry->path / kProductName)) return {};
    return Precompiled{std::move(*entry), std::move(preamble.rest)};
}

void prepare_headers(const Workbench& workbench, const std::string& source) try {
    const BuildOptions options{.include_dirs = workbench.settings.include_dirs, .defines = workbench.settings.defines};
    for (const std::string& text : {source, std::string("#include <bits/stdc++.h>\nint main() {}\n")})
        find_precompiled(workbench, Recipe(workbench, {"a.cpp", "cpp", text}, options));
} catch (const InputError&) {
    return;  // a missing compiler is reported when something is submitted
}

}  // namespace judge
