#pragma once

#include <string>
#include <string_view>

#include "core/grader/result.hpp"

namespace judge {

// The columns that `text` takes on a terminal. Colour codes take none, and East Asian characters two.
int display_width(std::string_view text);

// Joins `words` with spaces into lines of at most `width` columns, of which the first starts at column `start`. A word
// is never split: one that is too wide gets a line of its own. There is always at least one line.
std::vector<std::string> fill_lines(const std::vector<std::string>& words, int width, int start = 0);

// The colours and the width of one stream. The default style adds no colour and breaks no line.
struct Style {
    bool colour = false;
    int columns = 0;  // 0 unless the stream is a terminal of known width
    // Colour is on for a terminal, unless NO_COLOR is set or TERM is "dumb".
    static Style for_fd(int fd);

    // Breaks each long line at spaces, and keeps its indent. A line that is indented by more than two spaces is data
    // or code, and is left as it is.
    std::string wrap(std::string_view text) const;
    // `prefix`, `sentence` and a newline. Further lines are indented as far as `prefix` reaches.
    std::string hang(std::string_view prefix, std::string_view sentence) const;
    // The same for a command of shell_word()s. A broken line ends in a backslash, so that it can still be copied.
    std::string command(std::string_view prefix, std::string_view shell_line) const;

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
