#include "cli/options.hpp"

#include <fmt/core.h>

#include "platform/support/error.hpp"
#include "platform/support/text.hpp"

namespace judge {

Options operator+(Options first, const Options& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

Options under_heading(const char* heading, Options options) {
    for (Option& each : options) each.heading = heading;
    return options;
}

Options repeated(Option::Repeat when, Options options) {
    for (Option& each : options) each.repeat = when;
    return options;
}

Option option(const char* name, bool& field, const char* help) {
    return {name, "", help, [&field](const Texts& /*none*/) { field = true; }};
}

Option option(const char* name, std::string& field, const char* help) {
    return {name, "", help, [&field](const Texts& given) { field = given.back(); }, Option::Count::Required};
}

Option option(const char* name, const char* value, Text& field, const char* help) {
    return {name, value, help, [&field](const Texts& given) { field = given.back(); }};
}

Option option(const char* name, const char* value, Texts& field, const char* help) {
    return {name, value, help, [&field](const Texts& given) { field = given; }, Option::Count::Repeated};
}

Option option(const char* name, const char* value, Integer& field, std::int64_t min, std::int64_t max,
              const char* help) {
    return {name, value, help, [=, &field](const Texts& given) {
                field = parse_integer(given.back());
                if (field && *field >= min && *field <= max) return;
                throw InputError(
                    fmt::format("{} needs a whole number from {} to {}, not {}", name, min, max, quote(given.back())));
            }};
}

Option option(const char* name, const char* value, Number& field, double min, double max, const char* help) {
    return {name, value, help, [=, &field](const Texts& given) {
                field = parse_number(given.back());
                if (field && *field >= min && *field <= max) return;
                throw InputError(
                    fmt::format("{} needs a number from {:g} to {:g}, not {}", name, min, max, quote(given.back())));
            }};
}

}  // namespace judge
