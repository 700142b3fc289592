#pragma once

// What is shown only to a person at a terminal.

#include "core/report/style.hpp"
#include "features/essential/attempt/attempt.hpp"

namespace judge::terminal {

// Markdown laid out in `width` columns, and safe for a terminal. Only code blocks are never wrapped.
std::string render_markdown(std::string_view markdown, int width, const Style& style);

struct Screen {
    int rows = 24;
    int columns = 80;
};
Screen screen_of(int fd);

// Shows `text` through $PAGER, or `less`, and waits for it. Returns false if there is no such program.
bool page(const std::string& text);

// A line that compares an accepted run's time on its slowest case with a reference's, or "". The reference is in the
// same language if there is one. It is run now, so that both times are taken under the same load.
std::string beside_the_reference(const Attempt& attempt);

}  // namespace judge::terminal
