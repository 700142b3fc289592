#pragma once

#include <set>

#include "features/explain/mistake/record.hpp"

namespace judge::explain {

// The wrong solutions that a submission may still behave like. Each of its outcomes rules out those that did otherwise.
// This class runs nothing: it says which probe to run next, and when the evidence is enough.
class Suspects {
public:
    Suspects(const Problem& problem, const Record& record);

    // The problem's cases come first.
    const std::vector<Case>& probes() const { return probes_; }
    const Outcome& recorded(const std::string& name, std::size_t probe) const;
    void observe(std::size_t probe, const Outcome& outcome);
    // For a failure whose output is no longer at hand.
    void observe_some_failure(std::size_t probe);

    // A probe that must be run before any name is given.
    std::optional<std::size_t> needed() const;
    // If the evidence is enough: the one that is left, or several that never differ and share many failures or their
    // text.
    std::vector<std::string> culprits() const;
    // The number of inputs on which the submission has matched them.
    std::size_t agreements() const { return shared_with(*left().at(0)).size(); }

private:
    struct Row {
        std::string name;
        std::vector<Outcome> outcomes;
        std::string mistake = {};
        // Its own probes that it gets right. They tell a table of 16 bits from one of 8, which fails the same cases.
        std::set<std::size_t> near_misses = {};
        bool cleared = false;
    };
    std::vector<const Row*> left() const;
    std::vector<Outcome> shared_with(const Row& row) const;

    std::vector<Case> probes_;
    std::vector<std::size_t> cheapest_first_;
    std::vector<bool> run_;
    std::vector<Outcome> seen_;
    std::vector<Row> rows_;
};

}  // namespace judge::explain
