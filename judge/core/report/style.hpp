#pragma once

#include <string>
#include <string_view>

#include "core/grader/result.hpp"

namespace judge {

// Colours for one stream; with `colour` off, each function returns its text unchanged.
struct Style {
    bool colour = false;
    // On for a terminal, unless NO_COLOR is set or TERM is "dumb".
    static Style for_fd(int fd);

    std::string bold(std::string_view text) const { return paint("1", text); }
    std::string dim(std::string_view text) const { return paint("2", text); }
    std::string red(std::string_view text) const { return paint("1;31", text); }
    std::string green(std::string_view text) const { return paint("1;32", text); }
    std::string yellow(std::string_view text) const { return paint("1;33", text); }
    std::string verdict(Verdict verdict, std::string_view text) const;  // in that verdict's colour
    std::string paint(std::string_view code, std::string_view text) const;
};

// A bar on the last line of stderr, redrawn in place. It does nothing unless stderr is a terminal.
class ProgressBar {
public:
    ProgressBar();
    ProgressBar(const ProgressBar&) = delete;
    ~ProgressBar() { clear(); }
    void show(std::string_view label, std::size_t done = 0, std::size_t total = 0);
    void clear();  // before anything else is printed

private:
    bool enabled_;
    bool shown_ = false;
};

}  // namespace judge
