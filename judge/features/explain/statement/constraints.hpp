#pragma once

#include "features/explain/statement/layout.hpp"

namespace judge::explain {

// Adds the constraints of a statement to a shape. Each is kept only if the samples satisfy it.
class Constraints {
public:
    Constraints(NamedShape& named, const std::vector<Sentence>& sentences, const Evidence& samples)
        : named_(named), sentences_(sentences), samples_(samples), used_(sentences.size()), failed_(sentences.size()) {}

    // The bounds that formulas and lengths give; see bounds.cpp.
    void read_bounds();
    // The properties and letters that phrases give; see phrases.cpp. Every number must have a range by now. Returns
    // the sentences that seem to state a constraint that was not understood.
    std::vector<std::string> read_phrases();

private:
    static constexpr std::size_t kAnywhere = SIZE_MAX;  // in place of a sentence, so that every line is a subject

    // Keeps the edit if the samples still fit.
    bool attempt(const std::function<void(Shape&)>& edit);
    // The nodes that a sentence is about: those that `words` names, or else those of the line that was described last.
    std::vector<NodeId> subjects(std::size_t sentence, const std::string& words,
                                 const std::function<bool(NodeId)>& suits) const;

    void read_length(std::size_t sentence);
    void read_numbering();
    bool read_formula(std::size_t sentence, const std::string& formula);
    bool read_relation(std::size_t sentence, std::string left, std::string relation, std::string right);
    bool read_total(const std::string& amount, const std::string& most);
    bool add_bound(NodeId id, Expr gap);
    bool read_letters(std::size_t sentence);
    bool add_property(unsigned traits, NodeId id);

    NamedShape& named_;
    const std::vector<Sentence>& sentences_;
    const Evidence& samples_;
    std::vector<bool> used_, failed_;  // for each sentence, whether a part of it was understood, and one was not
};

}  // namespace judge::explain
