#include <fmt/core.h>

#include <algorithm>

#include "cli/context.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

struct CacheCommand : Subcommand {
    Text action;

    static std::string megabytes(std::int64_t bytes) {
        return fmt::format("{:.1f} MB", static_cast<double>(bytes) / kMegabyte);
    }

    Options options() override { return {option("ACTION", "", action, "show (the default) or clear")}; }

    int run(const Context& context) override {
        if (action && action != "show" && action != "clear")
            throw InputError("cache takes show or clear, not " + quote(*action));
        const Cache cache = context.workbench(Code::Own).cache;
        const std::string folder = printable(cache.root().string());
        const std::int64_t before = cache.size_bytes();
        if (action != "clear") {
            print_text(fmt::format("{}: {} of {}\n", folder, megabytes(before), megabytes(cache.limit_bytes())));
            return kExitOk;
        }
        cache.shrink_to(0);
        const std::int64_t left = cache.size_bytes();
        print_text(fmt::format("{}: removed {}\n", folder, megabytes(std::max<std::int64_t>(before - left, 0))));
        if (left > 0) print_notice(fmt::format("{} stays: it is in use or cannot be removed", megabytes(left)));
        return kExitOk;
    }
};

}  // namespace

const CommandFactory kCacheCommand = make_command<CacheCommand>;

}  // namespace judge
