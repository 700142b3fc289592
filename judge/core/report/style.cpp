#include "core/report/style.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "platform/support/files.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

bool is_capable_terminal(int fd) {
    return isatty(fd) == 1 && environment_value("TERM") != "dumb";
}

// Splits a command at the spaces that are outside single quotes.
std::vector<std::string> words_of_command(std::string_view line) {
    std::vector<std::string> words(1);
    bool quoted = false;
    for (const char byte : line) {
        if (byte == '\'' && (quoted || !words.back().ends_with('\\'))) quoted = !quoted;
        if (byte == ' ' && !quoted) {
            words.emplace_back();
        } else {
            words.back() += byte;
        }
    }
    return words;
}

// `prefix` and `words`, with `line_break` and `indent` spaces wherever the next word would pass column `width`.
std::string flowed(std::string_view prefix, const std::vector<std::string>& words, int width, int indent,
                   const std::string& line_break) {
    const std::vector<std::string> lines = fill_lines(words, width - indent, display_width(prefix) - indent);
    return std::string(prefix) + join(lines, line_break + std::string(indent, ' ')) + '\n';
}

}  // namespace

Style Style::for_fd(int fd) {
    winsize size{};
    return {.colour = is_capable_terminal(fd) && environment_value("NO_COLOR").empty(),
            .columns = ioctl(fd, TIOCGWINSZ, &size) == 0 ? size.ws_col : 0};
}

std::string Style::wrap(std::string_view text) const {
    if (columns == 0 || text.empty()) return std::string(text);
    std::string wrapped;
    for (const std::string& line : split(text, '\n')) {
        const std::size_t indent = line.find_first_not_of(' ');
        wrapped += indent > 2 ? line + '\n' : hang(line.substr(0, indent), line.substr(indent));
    }
    if (!text.ends_with('\n')) wrapped.pop_back();
    return wrapped;
}

std::string Style::hang(std::string_view prefix, std::string_view sentence) const {
    const int indent = display_width(prefix);
    if (columns == 0 || indent + display_width(sentence) <= columns) return fmt::format("{}{}\n", prefix, sentence);
    return flowed(prefix, split(sentence, ' '), columns, std::min(indent, columns / 2), "\n");
}

std::string Style::command(std::string_view prefix, std::string_view shell_line) const {
    constexpr int kIndent = 4;  // enough for wrap() to leave the further lines as they are
    if (columns == 0 || display_width(prefix) + display_width(shell_line) <= columns) return hang(prefix, shell_line);
    return flowed(prefix, words_of_command(shell_line), columns - 2, kIndent, " \\\n");
}

std::string Style::paint(std::string_view code, std::string_view text) const {
    return colour ? fmt::format("\x1b[{}m{}\x1b[0m", code, text) : std::string(text);
}

std::string Style::verdict(Verdict verdict, std::string_view text) const {
    if (verdict == Verdict::AC) return green(text);
    return verdict == Verdict::WA || verdict == Verdict::RE || verdict == Verdict::CE ? red(text) : yellow(text);
}

ProgressBar::ProgressBar() : enabled_(is_capable_terminal(STDERR_FILENO)) {}

void ProgressBar::show(std::string_view label, std::size_t done, std::size_t total) {
    if (!enabled_) return;
    constexpr std::size_t kWidth = 20;
    std::string line = one_line(label);
    if (total > 0) {
        line = fmt::format("[{:<{}}] {}/{} {}", std::string(kWidth * std::min(done, total) / total, '#'), kWidth, done,
                           total, line);
    }
    // A line that the terminal has wrapped cannot be redrawn, so the words that do not fit are left out.
    if (const int columns = Style::for_fd(STDERR_FILENO).columns) line = fill_lines(split(line, ' '), columns - 1)[0];
    std::fputs(("\r\x1b[K" + line).c_str(), stderr);
    shown_ = true;
}

void ProgressBar::clear() {
    if (std::exchange(shown_, false)) std::fputs("\r\x1b[K", stderr);
}

int display_width(std::string_view text) {
    std::string visible;
    bool in_colour_code = false;
    for (const char byte : text) {
        if (!in_colour_code && byte != '\x1b') visible += byte;
        in_colour_code = byte == '\x1b' || (in_colour_code && byte != 'm');
    }
    // fmt pads text by its width on a terminal, so the padding that it adds gives that width.
    const std::size_t field = 2 * visible.size() + 1;
    return static_cast<int>(field - (fmt::formatted_size("{:{}}", visible, field) - visible.size()));
}

std::vector<std::string> fill_lines(const std::vector<std::string>& words, int width, int start) {
    std::vector<std::string> lines(1);
    int used = start;
    for (const std::string& word : words) {
        const int size = display_width(word);
        if (lines.back().empty()) {
            lines.back() = word;
            used += size;
        } else if (used + 1 + size <= width) {
            lines.back() += ' ' + word;
            used += 1 + size;
        } else if (!word.empty()) {
            lines.push_back(word);
            used = size;
        }
    }
    return lines;
}

}  // namespace judge
