#include "core/report/compile_error.hpp"

#include <cstdlib>

#include "platform/support/text.hpp"

namespace judge {

int first_error_line(const std::string& log, const std::string& file) {
    bool after_warning = false;
    for (const std::string& line : split(log, '\n')) {
        const std::string_view text = trim(line);
        // Rust gives the place on the line after its message, and Python names it as in a traceback.
        for (const std::string& place : {file + ':', file + '(', "--> " + file + ':', "File \"" + file + "\", line "}) {
            if (!text.starts_with(place) || after_warning) continue;
            const std::string rest(text.substr(place.size()));
            if (contains_any(rest, {": warning", ": note:"})) continue;
            if (const int number = std::atoi(rest.c_str()); number > 0) return number;
        }
        after_warning = line.starts_with("warning");
    }
    return 0;
}

}  // namespace judge
