#pragma once

#include "features/explain/output/sentences.hpp"

namespace judge::explain {

// A long text in a few printable lines, one for each of its own: `"a" x 65537 + "b"`.
std::vector<std::string> describe_text(std::string_view text);

}  // namespace judge::explain
