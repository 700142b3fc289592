#pragma once

#include <string>
#include <string_view>

namespace judge::serve {

// Markdown, with tables, as HTML. Comments are dropped and all other HTML in it stays text.
std::string render_markdown(std::string_view markdown);

}  // namespace judge::serve
