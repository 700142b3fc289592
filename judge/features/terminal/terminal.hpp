#pragma once

// What is shown only to a person at a terminal.

#include "core/report/style.hpp"

namespace judge::terminal {

// Markdown laid out in `width` columns, and safe for a terminal. Only code blocks are never wrapped.
std::string render_markdown(std::string_view markdown, int width, const Style& style);

// Shows a text that is longer than the screen through $PAGER, or `less`, and waits for it. Returns false if the caller
// must print it: it fits, there is no terminal, or there is no such program.
bool page(const std::string& text);

}  // namespace judge::terminal
