#pragma once

#include "features/web/serve/message.hpp"

namespace judge::serve {

// Throws an InputError that names the package to install if CodeMirror is missing.
void require_editor();

// A file of data/web, or of that library for a path beneath "codemirror/" or "katex/". Throws Refusal.
Response asset(const std::string& path);

}  // namespace judge::serve
