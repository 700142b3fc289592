#include "cli/subcommand.hpp"

#include <fmt/core.h>

#include <charconv>

#include "platform/support/error.hpp"
#include "platform/support/text.hpp"

namespace judge {

std::vector<Option> common_options() {
    return {{"--root", "DIR", "Use the kit in DIR, with its problems, solutions and testdata"},
            {"--no-sandbox", "", "Run programs unconfined; limits still hold"}};
}

std::vector<std::string> Arguments::all(const std::string& name) const {
    return has(name) ? values.at(name) : std::vector<std::string>{};
}

std::string Arguments::text(const std::string& name, const std::string& fallback) const {
    return all(name).empty() ? fallback : all(name).back();
}

std::optional<std::int64_t> Arguments::integer(const std::string& name, std::int64_t min, std::int64_t max) const {
    if (!has(name)) return std::nullopt;
    const std::string given = text(name);
    std::int64_t value = 0;
    const auto [end, error] = std::from_chars(given.data(), given.data() + given.size(), value);
    if (error == std::errc() && *end == '\0' && value >= min && value <= max) return value;
    throw InputError(fmt::format("{} needs a whole number from {} to {}, not {}", name, min, max, quote(given)));
}

std::optional<double> Arguments::number(const std::string& name, double min, double max) const {
    if (!has(name)) return std::nullopt;
    const std::optional<double> value = parse_number(text(name));
    if (value && *value >= min && *value <= max) return value;
    throw InputError(fmt::format("{} needs a number from {:g} to {:g}, not {}", name, min, max, quote(text(name))));
}

}  // namespace judge
