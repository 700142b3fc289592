#include <fmt/format.h>

#include "core/report/text_report.hpp"
#include "features/classroom/gradebook.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {

std::string describe_groups(const Report& report) {
    if (report.verdict == Verdict::CE) return "";
    std::string text;
    for (const GroupResult& group : report.groups) {
        if (group.points <= 0 || group.name.empty()) continue;
        text += fmt::format("  group {}: {}, {} of {} points{}\n", printable(group.name),
                            group.verdict ? verdict_code(*group.verdict) : "not run", format_score(group.score),
                            format_score(group.points),
                            group.unmet.empty() ? "" : "; it requires " + one_line(join(group.unmet, ", ")));
    }
    return text;
}

std::string describe_failures(const Report& report) {
    constexpr std::size_t kLogBytes = 8000;
    std::string text;
    if (!trim(report.compile_log).empty()) {
        text = fmt::format("The compiler said:\n{}\n", printable(abridge(trim(report.compile_log), kLogBytes)));
    }
    for (const CaseResult& result : report.cases) {
        if (result.verdict != Verdict::AC) text += format_case(result, Style{});
    }
    return text;
}

std::string feedback_section(const Mark& mark, const std::string& details) {
    const std::string heading =
        fmt::format("{}: {} ({})", printable(mark.problem), verdict_code(mark.verdict), verdict_words(mark.verdict));
    if (mark.verdict == Verdict::JE) {
        return fmt::format("{}\n  file {}\n  It could not be judged, through no fault of yours.\n", heading, mark.file);
    }
    return fmt::format("{}, {} of {} points\n  file {}\n{}", heading, format_score(mark.score),
                       format_score(mark.max_score), mark.file, details);
}

std::string feedback_text(const Gradebook& book, const Row& row, const FeedbackSections& sections) {
    const std::optional<double> score = row.score();
    std::string text = fmt::format("{}\nSolved {} of {}, score {}\n", row.student, row.solved(), book.problems.size(),
                                   score ? format_score(*score) : "not known yet");
    for (const std::string& problem : book.problems) {
        text +=
            '\n' + (sections.contains(problem) ? sections.at(problem) : printable(problem) + ": no file to judge\n");
    }
    const auto own = [&](const std::vector<Remark>& all) {
        return std::vector(std::ranges::lower_bound(all, row.student, {}, &Remark::student),
                           std::ranges::upper_bound(all, row.student, {}, &Remark::student));
    };
    return text + gradebook_remarks({.not_judged = own(book.not_judged), .notes = own(book.notes)}, {});
}

std::string feedback_file_name(const std::string& student) {
    // Windows refuses more than the slash, and feedback is often sent on from there.
    const auto is_allowed = [](unsigned char byte) {
        return std::string_view("/\\<>:\"|?*").find(byte) == std::string::npos;
    };
    std::string name = safe_name(student, 200, '_', is_allowed);
    if (name.starts_with('.') || name.starts_with('-')) name.front() = '_';
    return name == student ? name + ".txt" : fmt::format("{}-{}.txt", name, sha256(student).substr(0, 8));
}

}  // namespace judge::classroom
