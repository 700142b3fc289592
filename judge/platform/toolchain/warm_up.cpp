#include "platform/toolchain/warm_up.hpp"

#include "platform/support/hash.hpp"
#include "platform/toolchain/requests.hpp"

namespace judge {
namespace {

constexpr const char* kWarmKind = "warm";

std::string warm_key(const Recipe& recipe) {
    const Language& language = recipe.language;
    return sha256_of_parts(
        {recipe.toolchain.identity, sha256_of_parts(language.warm_up), sha256_of_parts(language.env), language.sample});
}

// After a failure the entry is empty, and builds are only slower.
CacheEntry make_warm_cache(const Workbench& workbench, const Recipe& recipe) {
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
        return request_work(workbench.cache, warm_key(recipe), {.language = recipe.language.id});
    }
    if (!entry) entry = make_warm_cache(workbench, recipe);
    fs::copy(entry->path / "files", sandbox.scratch() / ".cache", fs::copy_options::recursive);
}

void warm_up(const Workbench& workbench, const std::string& language) {
    const BuildOptions options;
    const Recipe recipe(workbench, {.language = language}, options);
    if (!workbench.cache.find(kWarmKind, warm_key(recipe))) make_warm_cache(workbench, recipe);
}

}  // namespace judge
