#include "platform/toolchain/precompiled.hpp"

#include <fcntl.h>
#include <sys/file.h>

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/includes.hpp"
#include "platform/toolchain/lean_header.hpp"
#include "platform/toolchain/preamble.hpp"

namespace judge {
namespace {

constexpr const char* kHeaderKind = "headers";
// The lean forms of a preamble, as LEVEL.hpp and LEVEL.names. Also, empty, a header that could not be built.
constexpr const char* kPlanKind = "header-plans";
constexpr std::size_t kHeadersKept = 5;  // each takes 60 to 120 MB
constexpr std::size_t kHeadersAtOnce = 2;
constexpr std::size_t kMostRequests = 64;
constexpr std::int64_t kMostPreprocessed = 64 * kMegabyte;

// All that decides which header serves a source.
struct Wanted {
    std::string language;
    std::string flags;    // the compiler and its options, one to a line
    std::string library;  // a hash of the user's headers that the preamble reaches
    std::string preamble;
    std::string source;  // all that a lean header must fit; empty if none may be used

    // A request is these fields and the number of times it was made, with a null byte between them.
    std::string request(std::int64_t times) const {
        return join({std::to_string(times), language, flags, library, preamble, source}, std::string(1, '\0')) + '\0';
    }
    std::string key(const Toolchain& toolchain, const std::string& header) const {
        return sha256_of_parts({toolchain.identity, flags, library, header});
    }
};

fs::path requests_folder(const Cache& cache) {
    return cache.root() / "wanted-headers";
}

// The fields of a request, or none if it is gone or damaged.
std::vector<std::string> read_request(const fs::path& file) {
    try {
        std::vector<std::string> fields = split(read_file(file, kMostPreprocessed), '\0');
        if (fields.size() == 6 && parse_integer(fields[0])) return fields;
    } catch (const InputError&) {
        return {};  // another judge has taken it
    }
    return {};
}

void request_header(const Cache& cache, const std::string& key, const Wanted& wanted) {
    const fs::path file = requests_folder(cache) / key;
    const std::vector<std::string> earlier = read_request(file);
    std::error_code ignored;
    const auto waiting = std::distance(fs::directory_iterator(file.parent_path(), ignored), {});
    if (earlier.empty() && static_cast<std::size_t>(waiting) >= kMostRequests)
        fs::remove_all(file.parent_path(), ignored);
    write_file(file, wanted.request(earlier.empty() ? 1 : parse_integer(earlier[0]).value_or(0) + 1));
}

// The text of the leanest header that fits, given the plan of the preamble.
std::string leanest_header(const Wanted& wanted, const fs::path& plan) {
    for (int level = 0; level < kLeanLevels && fs::exists(plan / (std::to_string(level) + ".names")); ++level) {
        const fs::path stem = plan / std::to_string(level);
        std::string header = read_file(stem.string() + ".hpp", kMegabyte);
        const std::vector<std::string> names = split(read_file(stem.string() + ".names", kMegabyte), '\n');
        if (fits_lean_header(wanted.source, {names.begin(), names.end()}, header)) return header;
    }
    return wanted.preamble;
}

// Runs the compiler on headers, in a sandbox of its own.
class HeaderCompiler {
public:
    HeaderCompiler(const Workbench& workbench, const Wanted& wanted)
        : toolchain(find_toolchain(workbench.languages().by_id(wanted.language), workbench.cache)),
          flags_(split(wanted.flags, '\n')),
          sandbox_(workbench.confined) {}

    // Whether it had nothing to say of `header`.
    bool run(const std::string& header, const std::vector<std::string>& options) {
        write_file(scratch() / "leading.hpp", header);
        std::vector<std::string> argv = flags_;
        argv.insert(argv.end(), options.begin(), options.end());
        argv.emplace_back("leading.hpp");
        std::vector<fs::path> readable;
        for (const std::string& flag : flags_) {
            if (flag.starts_with("-I")) readable.emplace_back(flag.substr(2));
        }
        const RunResult result = run_compiler(sandbox_, toolchain, argv, readable);
        check_not_starved(result);
        return result.ok() && result.errors.empty();
    }
    std::string preprocess(const std::string& header) {
        return run(header, {"-xc++", "-E", "-dD", "-o", "all.ii"}) ? read_file(scratch() / "all.ii", kMostPreprocessed)
                                                                   : "";
    }
    const fs::path& scratch() const { return sandbox_.scratch(); }

    const Toolchain toolchain;

private:
    // A busy machine or a full disk says nothing of the header, so that failure is not remembered.
    static void check_not_starved(const RunResult& result) {
        if (result.exceeded == Exceeded::Wall || contains(result.errors, "No space left"))
            throw JudgeError(result.errors);
    }

    std::vector<std::string> flags_;
    Sandbox sandbox_;
};

void write_plan(HeaderCompiler& compiler, const std::string& preamble, const fs::path& folder) {
    const std::string include = std::string("#include <") + kWholeLibrary + ">\n";
    // A macro may break just those headers that are left out, and that must stay an error.
    if (contains(preamble, "#line") && !compiler.run(preamble, {"-xc++", "-fsyntax-only"})) return;
    const std::string whole = compiler.preprocess(preamble);
    const std::size_t end = whole.find(kWholeLibrary + std::string("\" 1"));
    if (end == std::string::npos) return;
    const std::size_t start = whole.rfind('"', end) + 1;
    const std::string library = read_file(whole.substr(start, end - start) + kWholeLibrary, kMegabyte);
    for (int level = 0; level < kLeanLevels; ++level) {
        const std::string header = replace_all(preamble, include, lean_header(library, level));
        const std::string lean = compiler.preprocess(header);
        if (lean.empty()) return;
        const std::set<std::string> names = names_that_differ(whole, lean);
        write_file(folder / (std::to_string(level) + ".hpp"), header);
        write_file(folder / (std::to_string(level) + ".names"), join({names.begin(), names.end()}, "\n"));
    }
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

void precompile(const Workbench& workbench, const Wanted& wanted) {
    const Cache& cache = workbench.cache;
    HeaderCompiler compiler(workbench, wanted);
    std::string header = wanted.preamble;
    if (!wanted.source.empty()) {
        const std::string key = wanted.key(compiler.toolchain, "plan\n" + header);
        std::optional<CacheEntry> plan = cache.find(kPlanKind, key);
        if (!plan)
            plan = cache.store(kPlanKind, key, [&](const fs::path& into) { write_plan(compiler, header, into); });
        header = leanest_header(wanted, plan->path);
    }
    const std::string key = wanted.key(compiler.toolchain, header);
    if (cache.find(kHeaderKind, key)) return;
    const bool built = compiler.run(header, {"-xc++-header", "-o", "leading.hpp.gch"});
    if (!fs::exists(cache.root())) return;
    cache.store(built ? kHeaderKind : kPlanKind, key, [&](const fs::path& folder) {
        if (!built) return;
        fs::copy(compiler.scratch() / "leading.hpp", folder);
        fs::copy(compiler.scratch() / "leading.hpp.gch", folder);
    });
    drop_old_headers(cache);
}

bool serve_requests(const Workbench& workbench, bool only_common) {
    const Fd lock(open((workbench.cache.root() / "precompiling").c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600));
    if (flock(lock.get(), LOCK_EX | LOCK_NB) != 0) return false;
    // By the time that each would save, then by age.
    std::multimap<std::tuple<bool, std::int64_t, fs::file_time_type>, Wanted, std::greater<>> ranked;
    std::error_code ignored;
    for (const auto& file : fs::directory_iterator(requests_folder(workbench.cache), ignored)) {
        const std::vector<std::string> fields = read_request(file);
        const bool heavy = !fields.empty() && contains(fields[4], kWholeLibrary);
        const std::int64_t times = fields.empty() ? 0 : parse_integer(fields[0]).value_or(0);
        if (file.path().filename().native().starts_with('.') || (only_common && (!heavy || times < 2))) continue;
        if (!fields.empty()) {
            ranked.emplace(std::tuple(heavy, times, file.last_write_time(ignored)),
                           Wanted{fields[1], fields[2], fields[3], fields[4], fields[5]});
        }
        fs::remove(file, ignored);
    }
    if (ranked.empty()) return false;
    for (std::size_t i = 0; i < kHeadersAtOnce && !ranked.empty(); ++i) {
        try {
            precompile(workbench, ranked.extract(ranked.begin()).mapped());
        } catch (const JudgeError&) {
            break;  // later builds are only slower
        }
    }
    return true;
}

// Whether a file of the user's could stand in for one that a system header includes.
bool shadows_the_system(const fs::path& folder) {
    std::error_code ignored;
    return std::ranges::any_of(fs::directory_iterator(folder, ignored), [&](const fs::directory_entry& entry) {
        const std::string name = entry.path().filename();
        return name == "bits" || name == "ext" || fs::exists("/usr/include/" + name, ignored) ||
               (is_standard_header(name) && !entry.is_directory(ignored));
    });
}

}  // namespace

std::optional<Precompiled> find_precompiled(const Workbench& workbench, const Recipe& recipe, Lean lean) {
    const std::vector<std::string>& sources = recipe.values.at("{sources}");
    if (!workbench.settings.precompiled_headers || sources.size() != 1 || !sources[0].ends_with(".cpp")) return {};
    const std::string& source = recipe.files.at(sources[0]);
    std::vector<fs::path> folders = recipe.options.include_dirs;
    if (std::ranges::any_of(folders, shadows_the_system) || recipe.files.contains(kWholeLibrary) ||
        contains(source, "__BASE_FILE__") || source.find('\0') != std::string::npos) {
        return {};
    }
    folders.emplace_back("/usr/local/include");
    // Of the user's libraries only the AC Library is taken: another may hold pragmas, which would be lost.
    Preamble preamble = preamble_of(source, sources[0], [&](const std::string& name) {
        if (name.starts_with('/') || contains(name, "..")) return false;
        if (name.starts_with("atcoder/")) return recipe.files.size() == 1;
        return std::ranges::none_of(folders, [&](const fs::path& folder) { return fs::exists(folder / name); });
    });
    if (preamble.includes.empty()) return {};

    std::vector<std::string> flags = recipe.expand(recipe.language.compile);
    flags.erase(std::ranges::find(flags, "-o"), flags.end());
    Wanted wanted{.language = recipe.language.id, .preamble = preamble.text};
    if (contains(preamble.text, "<atcoder/")) {
        for (const fs::path& folder : recipe.options.include_dirs)
            flags.push_back("-I" + fs::absolute(folder).string());
        wanted.library = hash_of_library({preamble.text}, folders);
    }
    wanted.flags = join(flags, "\n");
    if (split(wanted.flags, '\n') != flags) return {};

    const Cache& cache = workbench.cache;
    std::string header = preamble.text;
    if (lean == Lean::IfItFits && preamble.includes == std::vector<std::string>{kWholeLibrary}) {
        wanted.source = wanted.flags + '\n' + replace_all(preamble.text, "#include", "//") + preamble.rest;
        for (const auto& [name, text] : recipe.files) wanted.source += name == sources[0] ? "" : '\n' + text;
        // The headers of the user's folders are not read for names.
        if (hash_of_library({wanted.source}, folders) != hash_of_library({}, folders)) wanted.source.clear();
    }
    std::string key = wanted.key(recipe.toolchain, "plan\n" + header);
    const std::optional<CacheEntry> plan = wanted.source.empty() ? std::nullopt : cache.find(kPlanKind, key);
    if (plan) header = leanest_header(wanted, plan->path);
    if (plan || wanted.source.empty()) {
        key = wanted.key(recipe.toolchain, header);
        if (auto entry = cache.find(kHeaderKind, key)) {
            return Precompiled{std::move(*entry), std::move(preamble.rest), header != preamble.text};
        }
    }
    if (plan && header != preamble.text && cache.find(kPlanKind, key))
        return find_precompiled(workbench, recipe, Lean::Never);
    if (!cache.find(kPlanKind, key)) request_header(cache, key, wanted);
    // Until the lean header is there, the whole one serves if it is.
    auto whole = cache.find(kHeaderKind, wanted.key(recipe.toolchain, preamble.text));
    if (!whole) return {};
    return Precompiled{std::move(*whole), std::move(preamble.rest)};
}

bool precompiled_header_is_wanted(const Cache& cache) {
    std::error_code absent;
    return !fs::is_empty(requests_folder(cache), absent) && !absent;
}

void precompile_wanted_headers(const Workbench& workbench) {
    serve_requests(workbench, /*only_common=*/false);
}

bool precompile_common_headers(const Workbench& workbench) {
    return serve_requests(workbench, /*only_common=*/true);
}

}  // namespace judge
