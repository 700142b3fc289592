#pragma once

// What a learner reads, as JSON. docs/json.md gives the forms. What does not exist is a Refusal.

#include "core/problem/kit.hpp"
#include "features/history/history.hpp"
#include "features/web/serve/event_stream.hpp"
#include "platform/toolchain/workbench.hpp"

namespace judge::serve {

// A problem that cannot be read keeps its row, with an "error". Cases files may be large, so they are checked
// only `with_cases`.
Json track_json(const Kit& kit, const history::History& history, bool with_cases);
Json problem_json(const Workbench& workbench, const Problem& problem);
Json kept_json(const Problem& problem);
Json hint_json(const Problem& problem, std::size_t number);  // from 1
Json editorial_json(const Problem& problem);
Json pitfall_json(const Problem& problem, const std::string& name);
Json references_json(const Workbench& workbench, const Problem& problem);

// The files that a kit's documents link to. A path starts with problems/, solutions/ or docs/, or is README.md. What
// does not exist is a Refusal.

// A document, a program, or the names in a folder.
Json file_json(const Workbench& workbench, const Kit& kit, const std::string& path);
Json source_json(const Workbench& workbench, const fs::path& file);

// The pictures, PDFs and LaTeX files beneath `folder`, as paths from there.
std::vector<std::string> attachments_in(const fs::path& folder);
// One of those, under a policy by which it runs no script and fetches nothing.
Response attachment(const Kit& kit, const std::string& path);

// Markdown, with tables, as HTML. Comments are dropped and all other HTML in it stays text.
// A formula between dollar signs becomes <x-equation> with its source, for the page to set.
std::string render_markdown(std::string_view markdown);

// Throws an InputError that names the package to install if CodeMirror is missing.
void require_editor();

// A file of data/web, or of that library for a path beneath "codemirror/" or "katex/". Throws Refusal.
Response asset(const std::string& path);

}  // namespace judge::serve
