#include "features/classroom/gradebook.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "features/classroom/names.hpp"

namespace judge::classroom {

const Mark* Row::find(const std::string& problem) const {
    const auto found = std::ranges::find(marks, problem, &Mark::problem);
    return found == marks.end() ? nullptr : &*found;
}

int Row::solved() const {
    return static_cast<int>(std::ranges::count(marks, Verdict::AC, &Mark::verdict));
}

std::optional<double> Row::score() const {
    double sum = 0;
    for (const Mark& mark : marks) {
        if (mark.verdict == Verdict::JE) return std::nullopt;
        sum += mark.score;
    }
    return sum;
}

double Gradebook::full_score() const {
    return std::accumulate(max_scores.begin(), max_scores.end(), 0.0);
}

std::vector<Remark> Gradebook::judge_errors() const {
    std::vector<Remark> errors;
    for (const Row& row : rows) {
        for (const Mark& mark : row.marks) {
            if (mark.verdict == Verdict::JE) errors.push_back({row.student, mark.file, mark.message});
        }
    }
    return errors;
}

void Gradebook::add_shard(Gradebook part) {
    fingerprint = part.fingerprint;
    class_size = part.class_size;
    problems = part.problems;
    problems_named = part.problems_named;
    max_scores.resize(problems.size());
    for (std::size_t i = 0; i < problems.size(); ++i) max_scores[i] = std::max(max_scores[i], part.max_scores[i]);
    sheet = part.sheet;
    copies = std::move(part.copies);
    std::ranges::move(part.rows, std::back_inserter(rows));
    std::ranges::move(part.not_judged, std::back_inserter(not_judged));
    std::ranges::move(part.notes, std::back_inserter(notes));
}

void Gradebook::finish_merging() {
    std::ranges::sort(rows, student_before, &Row::student);
    std::sort(not_judged.begin(), not_judged.end());
    std::sort(notes.begin(), notes.end());
    if (const auto twice = std::ranges::adjacent_find(rows, {}, &Row::student); twice != rows.end()) {
        throw InputError(fmt::format("the student {} is repeated in the parts", twice->student));
    }
    if (rows.size() != class_size) {
        throw InputError(fmt::format("the parts contain {} students of a class of {}", rows.size(), class_size));
    }
}

std::string format_score(double score) {
    return fmt::format("{}", std::round(score * 1e4) / 1e4);
}

}  // namespace judge::classroom
