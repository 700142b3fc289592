#pragma once

#include <functional>

#include "core/grader/grader.hpp"
#include "features/explain/output/save.hpp"
#include "features/explain/search/known_shape.hpp"
#include "features/explain/search/oracle.hpp"

namespace judge::explain {

enum class Locate {
    Never,
    Offer,     // mention the flag
    Line,      // search for the line to change
    ShowEdit,  // and print the change too
};

struct Options {
    GradeOptions grade;               // those that gave the report: its limits and its build are used again
    double seconds = 5;               // the budget, not counting compilation
    bool reference_points = false;    // for growth: measure the reference at the same sizes
    std::optional<SaveOptions> save;  // save the failing input, and give the commands that use it
    // These three replace the problem's own. They never change the verdict.
    std::optional<OwnReference> reference;
    std::string shape;
    fs::path statement;
    bool needs_no_answers = false;  // the checker or the interactor decides without a reference
    // For many explanations on one problem, which then learn its shape only once.
    ShapeCache* shapes = nullptr;
    // Hears of what is sure so far, before a slow step begins. Later steps only add to it.
    std::function<void(const Explanation& so_far, std::string_view activity)> on_progress;
    bool is_brief = false;  // as in TextOptions
    bool quick = false;     // explain only slips and crashes, and otherwise say nothing
    Locate locate = Locate::Never;
    double locate_seconds = 0;  // the budget for the reason and the line together
};

}  // namespace judge::explain
