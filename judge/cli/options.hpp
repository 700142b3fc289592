#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace judge {

// An option or a positional, bound to the typed field that receives its value.
struct Option {
    enum class Count { Optional, Required, Repeated };
    // Whether the commands that an explanation prints must repeat it: all of them, or those that run the program.
    enum class Repeat { Never, Always, ToRun };

    std::string name;   // "--jobs" or "-I"; without a dash, such as "PROBLEM", it is positional
    std::string value;  // what help calls its value, such as "N"; empty for a flag or a positional
    std::string help;
    std::function<void(const std::vector<std::string>&)> store;  // throws an InputError that names the option
    Count count = Count::Optional;
    Repeat repeat = Repeat::Never;
    const char* heading = "Options";  // under which the help lists it
};

using Options = std::vector<Option>;
Options operator+(Options first, const Options& second);
Options under_heading(const char* heading, Options options);
Options repeated(Option::Repeat when, Options options);

using Text = std::optional<std::string>;
using Texts = std::vector<std::string>;
using Integer = std::optional<std::int64_t>;
using Number = std::optional<double>;

// The type of `field` decides how the option is read.
Option option(const char* name, bool& field, const char* help);
Option option(const char* name, std::string& field, const char* help);  // a positional that must be given
Option option(const char* name, const char* value, Text& field, const char* help);
Option option(const char* name, const char* value, Texts& field, const char* help);
Option option(const char* name, const char* value, Integer& field, std::int64_t min, std::int64_t max,
              const char* help);
Option option(const char* name, const char* value, Number& field, double min, double max, const char* help);

}  // namespace judge
