#pragma once

// Says why a submission failed.
//
// An explanation is made in a straight line: find, shrink, confirm, annotate, render.
//
//   1. search/ starts from the first case that failed. It has one source of inputs (Inputs), one source of answers
//      (Oracle) and one Budget, which covers everything but compilation. Where the problem has no generator or no
//      validator, a shape stands in for them; shape/ is the library that learns and uses shapes.
//   2. clues/ looks for the slips that fail on every input, such as a redirected stream. Shrinking would tell nothing
//      about those.
//   3. Otherwise the verdict chooses the method. Each gives shrink/ its own test of "this input still fails", and
//      then runs the result again, so that every statement rests on a run that was repeated.
//        WA, OLE   wrong_answer/  finds a small input with a wrong answer, or else the first wrong line of a long one
//        RE        crash/         reads the line and the cause from a traceback or from a build with sanitizers
//        TLE, MLE  growth/        measures rising sizes and fits a power law; a sudden jump is shrunk as a hang
//   4. Annotators add further findings, such as undefined behaviour, a known mistake (mistake/) or the line to
//      change (locate/).
//   5. output/ renders the Explanation, which is the plain data of result/, as text, JSON and a cases file.
//
// What could not be shown is left out: saying nothing is better than a false explanation.

#include "features/essential/attempt/attempt.hpp"
#include "features/explain/locate/locate.hpp"
#include "features/explain/output/render.hpp"
#include "features/explain/search/search.hpp"

namespace judge::explain {

// Whether the verdict is one that can be explained: WA, RE, TLE, MLE or OLE.
bool can_explain(const Report& report);

// Explains the first failure of `report`; `submission` is what was given to grade(). An error comes back as Kind::None,
// and so does Ctrl-C: the signal stays held back, so the caller can still print its report.
Explanation explain(Jury& jury, const Submission& submission, const Report& report, const Options& options);

// The same for a failure that was found elsewhere, on an input from `generator`.
Explanation explain_failure(Jury& jury, const Submission& submission, const Options& options, Generator generator,
                            Failure failure);

// The step of an attempt that finds "explanation", if there is a failure to explain and `options` give it any time.
// The attempt's own options replace Options::grade.
Step explaining(Options options, Style style = {}, std::int64_t text_limit = kJsonTextLimit);

}  // namespace judge::explain
