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

Gradebook join_shards(std::vector<Gradebook> parts) {
    Gradebook book = std::move(parts.back());
    parts.pop_back();
    book.shard = {};
    for (Gradebook& part : parts) {
        // Parts that version 1.0 wrote know only the full scores of their own marks.
        for (std::size_t i = 0; i < book.max_scores.size(); ++i)
            book.max_scores[i] = std::max(book.max_scores[i], part.max_scores.at(i));
        std::ranges::move(part.rows, std::back_inserter(book.rows));
        std::ranges::move(part.not_judged, std::back_inserter(book.not_judged));
        std::ranges::move(part.notes, std::back_inserter(book.notes));
    }
    std::ranges::sort(book.rows, student_before, &Row::student);
    std::sort(book.not_judged.begin(), book.not_judged.end());
    std::sort(book.notes.begin(), book.notes.end());
    if (book.rows.size() != book.class_size ||
        std::ranges::adjacent_find(book.rows, {}, &Row::student) != book.rows.end())
        throw InputError(fmt::format("the parts do not contain each of the class's {} students once", book.class_size));
    return book;
}

std::string format_score(double score) {
    return fmt::format("{}", std::round(score * 1e4) / 1e4);
}

}  // namespace judge::classroom
