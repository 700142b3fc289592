#pragma once

#include <string>
#include <string_view>

namespace judge::serve {

// Markdown, with tables, as HTML. Comments are dropped and all other HTML in it stays text.
// A formula between dollar signs becomes <x-equation> with its source, for the page to set.
std::string render_markdown(std::string_view markdown);

}  // namespace judge::serve
