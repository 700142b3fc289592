#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "features/formats/statement.hpp"
#include "features/formats/writer.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

constexpr std::int64_t kMostSampleBytesShown = 16 << 10;

// The first file beside a sample's input that has one of these extensions in place of ".in".
std::optional<Fd> open_beside_sample(const Case& test, std::initializer_list<const char*> extensions) {
    for (const char* extension : extensions) {
        const fs::path file = fs::path(test.input.file).replace_extension(extension);
        if (test.input.file.empty() || file == test.answer.file || !fs::is_regular_file(fs::symlink_status(file)))
            continue;
        return open_text(file);
    }
    return std::nullopt;
}

// The Markdown of each sample. A package may give other files to show in place of a sample's own.
std::deque<std::string> sample_sections(const Problem& problem) {
    std::deque<std::string> sections;
    bool verbatim = true;
    const auto block = [&](const char* tag, std::optional<Fd> replacement, const CaseData& own) {
        const Fd file = replacement ? std::move(*replacement) : own.open();
        const std::string bytes = file.read(kMostSampleBytesShown);
        const std::string text =
            replace_all(printable(bytes), "```", "` ` `") + (file.size() > std::ssize(bytes) ? "..." : "");
        verbatim = verbatim && !replacement && text == bytes;
        return fmt::format("\n```{}\n{}{}```\n", tag, text, text.empty() || text.ends_with('\n') ? "" : "\n");
    };
    for (const Case& test : problem.samples()) {
        std::string blocks;
        if (auto dialogue = open_beside_sample(test, {".interaction"})) {
            blocks = "\nThe judge writes the lines with `<`, and the program those with `>`.\n" +
                     block("text", std::move(dialogue), {});
        } else if (!problem.interactor) {
            blocks = block("input", open_beside_sample(test, {".in.statement"}), test.input) +
                     block("output", open_beside_sample(test, {".ans.statement", ".out"}), test.answer);
        }
        if (!blocks.empty()) sections.push_back(fmt::format("\n## Sample {}\n{}", sections.size() + 1, blocks));
    }
    if (verbatim && !problem.interactor) return sections;
    // `verify` requires blocks with the tags "input" and "output" to equal the cases.
    for (std::string& section : sections)
        section = replace_all(replace_all(section, "\n```input\n", "\nInput:\n\n```text\n"), "\n```output\n",
                              "\nOutput:\n\n```text\n");
    return sections;
}

// `text` with samples in place of the format's marks for them. The samples that no mark takes come last.
std::string with_samples(std::string_view text, bool latex, std::deque<std::string> samples) {
    const std::string_view next = latex ? "\\nextsample" : "{{nextsample}}";
    const std::string_view remaining = latex ? "\\remainingsamples" : "{{remainingsamples}}";
    std::string result;
    std::size_t next_at = text.find(next);
    std::size_t remaining_at = text.find(remaining);
    for (std::size_t start = 0; start <= text.size();) {
        if (next_at < start) next_at = text.find(next, start);
        if (remaining_at < start) remaining_at = text.find(remaining, start);
        const std::size_t mark = std::min({next_at, remaining_at, text.size()});
        const std::string_view part = trim(text.substr(start, mark - start));
        if (!part.empty()) result += latex ? fmt::format("\n````latex\n{}\n````\n", part) : fmt::format("\n{}\n", part);
        const std::size_t count = mark == next_at ? 1 : samples.size();
        for (std::size_t i = 0; i < count && !samples.empty(); ++i, samples.pop_front()) result += samples.front();
        start = mark + (mark == next_at ? next : remaining).size();
    }
    return result;
}

}  // namespace

void write_kit_statement(const Problem& problem, const fs::path& folder) {
    const fs::path& source = problem.statement;
    const bool latex = has_extension(source, ".tex");
    std::string body = statement_outside_kit(source);
    for (const auto& [mark, value] : latex ? problem.constants : decltype(problem.constants)())
        body = replace_all(body, "\\constant" + mark.substr(1, mark.size() - 2), mark);
    body = fill_constants(body, problem.constants, source);
    if (latex) write_file(folder / "statement.tex", body);
    if (!problem.pdf.empty()) write_file(folder / "statement.pdf", read_file(problem.pdf, 256 * kMegabyte));
    if (source.empty()) {
        body = problem.pdf.empty() ? "This problem was imported without a statement."
                                   : "The statement is only a PDF: [statement.pdf](statement.pdf).";
    }

    // Packages call their statements problem.LANGUAGE.md. Any other Markdown file shows its own samples.
    const bool lacks_samples =
        latex || source.empty() ||
        (lowercase(source.filename().native()).starts_with("problem") && !contains(body, "```input"));
    std::string text = with_samples(body, latex, lacks_samples ? sample_sections(problem) : std::deque<std::string>());
    text = text.starts_with("\n# ") ? text.substr(1) : "# " + problem.title + '\n' + text;
    for (const std::string& name : source.empty() ? std::set<std::string>() : copy_pictures(source, folder)) {
        const bool is_image = !lowercase(name).ends_with(".pdf") && !lowercase(name).ends_with(".eps");
        if (latex) text += fmt::format("\n{0}[{1}]({2})\n", is_image ? "!" : "", name, replace_all(name, " ", "%20"));
    }
    write_file(folder / "statement.md", text);
}

}  // namespace judge::formats
