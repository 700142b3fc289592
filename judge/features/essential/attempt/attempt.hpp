#pragma once

// An attempt is one submission's way from its source to all that is said of it: it is graded, and then each step has
// its turn, such as recording it or explaining it. `submit`, the practice page and class grading differ only in their
// steps and their observer.

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "core/grader/grader.hpp"
#include "platform/support/json.hpp"

namespace judge {

// Hears of an attempt as it goes, in this order. It is never called from two threads at once.
class Observer {
public:
    virtual ~Observer() = default;

    virtual void compiled(const Report& /*so_far*/) {}
    virtual void judged(const CaseResult& /*result*/) {}
    virtual void decided(const Report& /*report*/) {}
    // A step has stored the attempt under this number.
    virtual void recorded(std::int64_t /*id*/) {}
    // A step has begun something slow.
    virtual void working(std::string_view /*label*/) {}
    // A step has a result: a field for the JSON report, and the same as lines for a person, which may be none.
    virtual void found(const std::string& /*field*/, const Json& /*value*/, const std::string& /*lines*/) {}
    virtual void warned(const std::string& /*message*/) {}
};

struct Attempt {
    Jury& jury;
    const Submission& submission;
    const GradeOptions& options;
    Report report;
};

// What a feature does after a verdict. It cannot change the report.
using Step = std::function<void(const Attempt&, Observer&)>;

// How a person's own program is graded unless they say otherwise: on several cores, with their library and macros.
GradeOptions usual_options(const Settings& settings);

// Throws what grade() does.
Report attempt(Jury& jury, const Submission& submission, const GradeOptions& options, const std::vector<Step>& steps,
               Observer& observer);

}  // namespace judge
