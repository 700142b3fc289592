#include <fmt/format.h>

#include "cli/context.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

std::string cache_megabytes(std::int64_t bytes) {
    return fmt::format("{:.1f} MB", static_cast<double>(bytes) / kMegabyte);
}

int cache_main(const Arguments& arguments) {
    const std::string action = arguments.text("ACTION", "show");
    if (action != "show" && action != "clear") {
        throw InputError(fmt::format("cache takes show or clear, not {}", quote(action)));
    }
    const Cache cache = open_workbench(arguments, Code::Own).cache;
    const std::string folder = printable(cache.root().string());
    if (action == "show") {
        print_result(fmt::format("{}: {} of {}\n", folder, cache_megabytes(cache.size_bytes()),
                                 cache_megabytes(cache.limit_bytes())));
        return kExitOk;
    }
    const std::int64_t before = cache.size_bytes();
    cache.shrink_to(0);
    const std::int64_t left = cache.size_bytes();
    print_result(fmt::format("{}: removed {}\n", folder, cache_megabytes(std::max<std::int64_t>(before - left, 0))));
    if (left > 0) print_notice(fmt::format("{} stays: it is in use or cannot be removed", cache_megabytes(left)));
    return kExitOk;
}

}  // namespace

Subcommand cache_command() {
    return {"cache",
            "Show the cache's place, size and limit, or clear it",
            {{"ACTION", "", "show (the default) or clear"}},
            cache_main};
}

}  // namespace judge
