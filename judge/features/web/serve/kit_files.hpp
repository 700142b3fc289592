#pragma once

// The files that a kit's documents link to. A path starts with problems/, solutions/ or docs/, or is README.md. What
// does not exist is a Refusal.

#include "core/problem/kit.hpp"
#include "features/web/serve/message.hpp"
#include "platform/toolchain/workbench.hpp"

namespace judge::serve {

// A document, a program, or the names in a folder.
Json file_json(const Workbench& workbench, const Kit& kit, const std::string& path);
Json source_json(const Workbench& workbench, const fs::path& file);

// The pictures, PDFs and LaTeX files beneath `folder`, as paths from there.
std::vector<std::string> attachments_in(const fs::path& folder);
// One of those, under a policy by which it runs no script and fetches nothing.
Response attachment(const Kit& kit, const std::string& path);

}  // namespace judge::serve
