#include "features/essential/study/pages.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "core/report/text_report.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"

namespace judge::study {
namespace {

// Whether the text has this file's name other than as part of a longer one, such as a.c in b-a.c or a.cpp.
bool names_file(const std::string& text, const std::string& file) {
    const auto in_name = [](unsigned char each) { return std::isalnum(each) != 0 || each == '-' || each == '_'; };
    for (std::size_t at = text.find(file); at != std::string::npos; at = text.find(file, at + 1)) {
        if ((at == 0 || !in_name(text[at - 1])) && !in_name(text[at + file.size()])) return true;
    }
    return false;
}

// The text before the first heading, and then each heading of any level with the text up to the next.
std::vector<std::string> split_at_headings(std::string_view markdown) {
    std::vector<std::string> sections(1);
    bool in_code = false;
    for (const std::string& line : split(markdown, '\n')) {
        if (line.starts_with("```")) in_code = !in_code;
        if (!in_code && line.starts_with('#')) sections.emplace_back();
        sections.back() += line + '\n';
    }
    return sections;
}

}  // namespace

Editorial read_editorial(const Problem& problem) {
    Editorial editorial;
    bool in_hint = false;
    for (const std::string& section : split_at_headings(read_page(problem.editorial))) {
        const bool starts_hint = section.starts_with("## Hint");
        if (section.starts_with("## ")) in_hint = starts_hint;
        if (starts_hint) editorial.hints.emplace_back();
        (in_hint ? editorial.hints.back() : editorial.rest) += section.substr(starts_hint ? section.find('\n') : 0);
    }
    return editorial;
}

std::string editorial_of(const Problem& problem) {
    if (problem.editorial.empty()) throw InputError(problem.id + " has no editorial, and so no hints");
    return read_page(problem.editorial);
}

std::string read_page(const fs::path& file) {
    return file.empty() ? "" : read_text(file, 16 * kMegabyte);
}

std::string page_without_statement(const Problem& problem, const Style& style) {
    std::string text = fmt::format("{}\n\nThere is no statement. Limits: {} ms, {} MB. Cases: {}.\n",
                                   style.bold(printable(problem.title)), problem.limits.time_ms,
                                   problem.limits.memory_mb, problem.cases.size());
    for (const Case& test : problem.samples()) {
        if (!test.generator.empty()) continue;
        text += '\n' + printable(test.name) + '\n' + format_data("input", test.input.open().read(4096), style) +
                format_data("output", test.answer.open().read(4096), style);
    }
    return text;
}

std::string hint_of(const Problem& problem, std::int64_t number) {
    const std::vector<std::string> hints = read_editorial(problem).hints;
    if (hints.empty()) throw InputError(problem.id + " has no hints");
    if (number < 1 || number > std::ssize(hints)) {
        throw InputError(fmt::format("{} has hints from 1 to {}, and no hint {}", problem.id, hints.size(), number));
    }
    return fmt::format("## Hint {} of {}\n\n{}\n", number, hints.size(), trim(hints[number - 1]));
}

std::string written_pitfall(const Problem& problem, const std::string& file) {
    const fs::path page = problem.folder.empty() ? "" : find_entry(problem.folder, "pitfalls.md", problem.folder);
    const std::vector<std::string> sections = split_at_headings(read_page(page) + '\n' + read_page(problem.editorial));
    // A link to the program marks its own section. An author who links nothing may still name it.
    auto found = std::ranges::find_if(sections, [&](auto& text) { return contains(text, "wrong/" + file + ')'); });
    if (found == sections.end())
        found = std::ranges::find_if(sections, [&](auto& text) { return names_file(text, file); });
    return found == sections.end() ? "" : std::string(trim(*found)) + '\n';
}

std::string pitfall_of(const Problem& problem, const std::string& name) {
    std::vector<std::string> files;
    std::vector<std::string> sections;  // a name without its extension can fit programs in several languages
    for (const Solution& wrong : problem.wrong) {
        const std::string& file = files.emplace_back(wrong.file.filename());
        if (file != name && wrong.file.stem() != name) continue;
        const std::string written = written_pitfall(problem, file);
        sections.push_back(written.empty() ? fmt::format("### {}\n\n{}\n", file, wrong.mistake) : written);
    }
    if (!sections.empty()) return join(sections, "\n");
    throw InputError(fmt::format("{} has no pitfall called {}; it has {}", problem.id, quote(name),
                                 files.empty() ? "none" : join(files, ", ")));
}

std::string reference_names(const Problem& problem) {
    std::string names;
    for (const Solution& each : problem.references)
        names +=
            (names.empty() ? "" : ", ") + each.file.filename().string() + (each.groups.empty() ? "" : " (partial)");
    return names;
}

const Solution& choose_reference(const Problem& problem, const Languages& languages,
                                 const std::optional<std::string>& file, const std::optional<std::string>& language) {
    if (problem.references.empty()) throw InputError(problem.id + " has no reference solution");
    const Solution* chosen = nullptr;
    for (const Solution& reference : problem.references) {
        if (file && reference.file.filename() != *file) continue;
        if (language && languages.for_file(reference.file) != &languages.by_id(*language)) continue;
        if (chosen == nullptr || (!chosen->groups.empty() && reference.groups.empty())) chosen = &reference;
    }
    if (chosen != nullptr) return *chosen;
    throw InputError("no such reference; " + problem.id + " has " + reference_names(problem));
}

}  // namespace judge::study
