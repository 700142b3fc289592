#pragma once

#include <list>
#include <set>

#include "features/explain/locate/edits.hpp"
#include "features/explain/search/search.hpp"

namespace judge::explain {

// Decides whether an edited program is right, in two steps: a quick screening that may be wrong either way, and a
// confirmation on which every claim rests. Both are thread-safe.
class Trial {
public:
    // An input with its answer. It is a case of the problem, or an input that the reference has answered.
    struct Probe {
        Case test;
        CaseFiles files;
        Limits limits;       // for screening
        bool fails = false;  // the submission fails on it
    };

    // Runs the submission on the small cases, and on generated inputs where there is a reference, within the budget
    // of `search`. `explanation` may offer a counterexample.
    Trial(Search& search, const Explanation& explanation);

    const std::vector<WrongOutput>& wrong_outputs() const { return wrong_outputs_; }
    std::size_t generated_inputs() const { return generated_.size(); }

    // The probes in the order that rejects a wrong edit soonest: the small ones that the submission fails come first.
    std::vector<const Probe*> screening_order() const;
    // Whether `program` passes all of `order`. The probe that rejects it moves to the front, for the next program.
    static bool screen(CaseRunner& runner, const Program& program, std::vector<const Probe*>& order);

    // Whether `edited` passes every case and every generated input, built and limited as a submission is, and the
    // sanitizers find nothing on any case but those that the submission is known to pass.
    bool confirm(const Submission& edited, const BuildOptions& how) const;

private:
    const Probe& add_probe(Case test, CaseFiles files);
    void add_generated(const std::string& input, const std::string& answer);
    bool passes_cases(const Submission& edited, const BuildOptions& how, const Limits& limits) const;

    Search& search_;
    CaseRunner runner_;
    std::list<Probe> probes_;
    std::vector<const Probe*> generated_;
    std::set<std::string> passed_;  // the names of cases
    std::vector<WrongOutput> wrong_outputs_;
};

}  // namespace judge::explain
