#include "platform/toolchain/warm_up.hpp"

#include "platform/support/hash.hpp"

namespace judge {
namespace {

constexpr const char* kWarmKind = "warm";

// The request for a warm-up, which holds the id of a language.
fs::path warm_up_request(const Cache& cache) {
    return cache.root() / "wanted-warm-up";
}

std::string warm_key(const Recipe& recipe) {
    const Language& language = recipe.language;
    return sha256_of_parts(
        {recipe.toolchain.identity, sha256_of_parts(language.warm_up), sha256_of_parts(language.env), language.sample});
}

// After a failure the entry is empty, and builds are only slower.
CacheEntry warm_up(const Workbench& workbench, const Recipe& recipe) {
    const Language& language = recipe.language;
    Sandbox sandbox(workbench.confined);
    const fs::path warm = sandbox.scratch() / ".cache";
    fs::create_directory(warm);
    write_file(sandbox.scratch() / ("sample" + language.extensions[0]), language.sample);
    const bool ok = run_compiler(sandbox, recipe.toolchain, recipe.expand(language.warm_up), {}).ok();
    return workbench.cache.store(kWarmKind, warm_key(recipe), [&](const fs::path& folder) {
        fs::create_directory(folder / "files");
        if (ok) fs::copy(warm, folder / "files", fs::copy_options::recursive);
    });
}

}  // namespace

void add_warm_cache(const Workbench& workbench, const Recipe& recipe, Sandbox& sandbox) {
    if (recipe.language.warm_up.empty()) return;
    std::optional<CacheEntry> entry = workbench.cache.find(kWarmKind, warm_key(recipe));
    if (!entry && recipe.language.jvm && workbench.settings.precompiled_headers) {
        write_file(warm_up_request(workbench.cache), recipe.language.id);
        return;
    }
    if (!entry) entry = warm_up(workbench, recipe);
    fs::copy(entry->path / "files", sandbox.scratch() / ".cache", fs::copy_options::recursive);
}

bool warm_up_is_wanted(const Cache& cache) {
    return fs::exists(warm_up_request(cache));
}

void run_wanted_warm_up(const Workbench& workbench) {
    if (!warm_up_is_wanted(workbench.cache)) return;
    const Submission nothing{.language = read_file(warm_up_request(workbench.cache), kMegabyte)};
    if (!fs::remove(warm_up_request(workbench.cache))) return;  // another judge has taken it
    const BuildOptions options;
    const Recipe recipe(workbench, nothing, options);
    if (!workbench.cache.find(kWarmKind, warm_key(recipe))) warm_up(workbench, recipe);
}

}  // namespace judge
