#include "features/classroom/gradebook.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace judge::classroom {

const Mark* Row::find(const std::string& problem) const {
    const auto found = std::ranges::find(marks, problem, &Mark::problem);
    return found == marks.end() ? nullptr : &*found;
}

int Row::solved() const {
    return static_cast<int>(std::ranges::count(marks, Verdict::AC, &Mark::verdict));
}

double Row::score() const {
    double sum = 0;
    for (const Mark& mark : marks) sum += mark.score;
    return sum;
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

std::string format_score(double score) {
    return fmt::format("{}", std::round(score * 1e4) / 1e4);
}

}  // namespace judge::classroom
