#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "features/classroom/gradebook.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {
namespace {

std::string html(std::string_view text) {
    return replace_all(replace_all(replace_all(printable(text), "&", "&amp;"), "<", "&lt;"), ">", "&gt;");
}

std::string bar_row(const std::string& label, std::size_t count, std::size_t all) {
    return fmt::format(R"(<tr><th>{}<td class="count">{}<td><div class="bar" style="width:{}%"></div>)", html(label),
                       count, 100 * count / std::max<std::size_t>(all, 1)) +
           '\n';
}

// A bar for each score, or for each tenth of the range where there are more than that.
std::string spread(std::vector<double> scores, double full) {
    if (scores.empty()) return "";
    std::ranges::sort(scores);
    std::map<double, std::size_t, std::greater<>> counts;
    for (const double score : scores) ++counts[score];
    const bool banded = counts.size() > 11 && full > 0;
    if (banded) {
        counts.clear();
        for (int tenth = 0; tenth <= 10; ++tenth) counts[full * tenth / 10] = 0;
        for (const double score : scores) ++counts.lower_bound(std::max(score, 0.0))->second;
    }
    std::string text = "<div><h3>Scores</h3><table>\n";
    for (const auto& [score, count] : counts) {
        text += bar_row(format_score(score) + (banded && score < full ? " and up" : ""), count, scores.size());
    }
    return text + fmt::format("</table><p class=\"soft\">Median {}, mean {:.1f}, out of {}.</p></div>\n",
                              format_score((scores[scores.size() / 2] + scores[(scores.size() - 1) / 2]) / 2),
                              std::accumulate(scores.begin(), scores.end(), 0.0) / static_cast<double>(scores.size()),
                              format_score(full));
}

// Students who failed alike.
struct Kind {
    const Mark* shown = nullptr;  // the one with the shortest example
    std::vector<std::string> students;
};

std::string describe_kind(const Kind& kind) {
    const Mark& mark = *kind.shown;
    std::string title = mark.mistake.empty() ? fmt::format("Unnamed: {}", verdict_words(mark.verdict)) : mark.mistake;
    if (mark.mistake.empty() && !mark.failed_case.empty()) title += ", first on " + mark.failed_case;
    if (mark.verdict == Verdict::CE) title = "Does not compile.";
    std::string text =
        fmt::format("<article><p><b>{}</b> {}</p>\n<dl>", counted(kind.students.size(), "student"), html(title));
    for (const auto& [label, data] : mark.example)
        text += fmt::format("<div><dt>{}<dd><pre>\n{}</pre></div>", html(label), html(data));
    return text +
           fmt::format("</dl><details><summary>Who</summary>{}</details></article>\n", html(join(kind.students, "; ")));
}

std::string changes_section(const Gradebook& book, const std::string& problem) {
    std::string text;
    for (const Row& row : book.rows) {
        const Mark* mark = row.find(problem);
        if (mark == nullptr || mark->edit_line == 0) continue;
        text += fmt::format(
            "<article><p><b>{}</b> line {}</p>\n<dl><div><dt>written<dd><pre>\n{}</pre></div>"
            "<div><dt>changed<dd><pre>\n{}</pre></div></dl></article>\n",
            html(row.student), mark->edit_line, html(trim(mark->edit_before)), html(trim(mark->edit_after)));
    }
    return text.empty() ? "" : "<h3>Small changes that make every case pass</h3>\n" + text;
}

std::string problem_section(const Gradebook& book, const std::string& problem, double full) {
    std::vector<double> scores;
    std::map<std::string, std::size_t> stopped;
    std::map<std::string, Kind> kinds;
    for (const Row& row : book.rows) {
        const Mark* mark = row.find(problem);
        if (mark == nullptr || mark->verdict == Verdict::JE) continue;
        scores.push_back(mark->score);
        for (const std::string& group : mark->failed_groups) ++stopped[group.empty() ? "all cases" : group];
        if (mark->verdict == Verdict::AC) continue;
        const std::string behaviour =
            verdict_code(mark->verdict) + (mark->behaviour.empty() ? mark->failed_case : mark->behaviour);
        Kind& kind = kinds[mark->mistake.empty() ? behaviour : mark->mistake];
        kind.students.push_back(row.student);
        const auto length = [](const Mark* one) {
            return one->example.empty() ? SIZE_MAX : one->example[0].second.size();
        };
        if (kind.shown == nullptr || length(mark) < length(kind.shown)) kind.shown = mark;
    }
    std::string text = fmt::format("<h2>{}</h2><p>Judged for {} of {}.</p>\n<div class=\"pair\">{}", html(problem),
                                   scores.size(), counted(book.rows.size(), "student"), spread(scores, full));
    std::multimap<std::size_t, std::string, std::greater<>> groups;
    for (const auto& [group, count] : stopped) groups.emplace(count, group);
    if (!groups.empty()) text += "<div class=\"stopped\"><h3>Students stopped by each group</h3><table>\n";
    for (const auto& [count, group] : groups) text += bar_row(group, count, scores.size());
    text += groups.empty() ? "</div>\n" : "</table></div></div>\n";

    std::multimap<std::size_t, const Kind*, std::greater<>> common;
    for (const auto& kind : kinds) common.emplace(kind.second.students.size(), &kind.second);
    if (!common.empty()) text += "<h3>Mistakes</h3>\n";
    for (const auto& kind : common) text += describe_kind(*kind.second);
    return text;
}

}  // namespace

std::string gradebook_html(const Gradebook& book) {
    std::vector<double> totals;
    for (const Row& row : book.rows) {
        if (const auto score = row.score()) totals.push_back(*score);
    }
    std::string text = fmt::format("<h2>{}</h2>\n", counted(book.rows.size(), "student"));
    if (totals.size() < book.rows.size()) {
        text += fmt::format("<p>Left out for a judge error: {}.</p>\n",
                            counted(book.rows.size() - totals.size(), "student"));
    }
    if (book.problems.size() > 1) text += spread(totals, book.full_score());
    for (std::size_t i = 0; i < book.problems.size(); ++i)
        text += problem_section(book, book.problems[i], book.max_scores[i]) + changes_section(book, book.problems[i]);
    if (!book.copies.empty())
        text +=
            "<h2>Copies</h2><p class=\"soft\">The same but for comments, spacing and names. No mark was changed.</p>\n";
    for (const Copies& copies : book.copies) text += "<article>" + html(describe_copies(copies)) + "</article>\n";
    return replace_all(read_file(shipped_data() / "class-report.html", kMegabyte), "<!-- report -->", text);
}

}  // namespace judge::classroom
