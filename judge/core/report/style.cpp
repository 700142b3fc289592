#include "core/report/style.hpp"

#include <fmt/core.h>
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

}  // namespace

Style Style::for_fd(int fd) {
    return {is_capable_terminal(fd) && environment_value("NO_COLOR").empty()};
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
    std::string line = one_line(label.substr(0, 44));
    if (total > 0) {
        line = fmt::format("[{:<{}}] {}/{} {}", std::string(kWidth * std::min(done, total) / total, '#'), kWidth, done,
                           total, line);
    }
    std::fputs(("\r\x1b[K" + line).c_str(), stderr);
    shown_ = true;
}

void ProgressBar::clear() {
    if (std::exchange(shown_, false)) std::fputs("\r\x1b[K", stderr);
}

}  // namespace judge
