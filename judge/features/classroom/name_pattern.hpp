#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "platform/support/files.hpp"

namespace judge::classroom {

// The form of the file names in a course site's download, such as "{student}_{number}_{problem}".
class NamePattern {
public:
    explicit NamePattern(const std::string& text);  // throws InputError

    struct Match {
        std::string student;
        std::string problem;  // as it is spelt
        std::string number;   // the first {number}
    };
    // Says whether a piece of a name may fill a field. An empty test lets every piece do so.
    using Test = std::function<bool(std::string_view)>;

    bool names_problem() const;
    // Matches as many parts at the end of `path` as the pattern has, without the extension or else with it.
    // A field with a test takes the longest piece that lets the rest match, and any other the shortest.
    std::optional<Match> match(const fs::path& path, const Test& is_student, const Test& is_problem) const;

private:
    struct Search;

    std::string text_;  // in lower case
};

}  // namespace judge::classroom
