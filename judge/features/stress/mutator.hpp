#pragma once

#include "features/explain/search/search.hpp"
#include "features/explain/shape/draft.hpp"
#include "features/explain/shape/random.hpp"

namespace judge::explain {

// Random values rarely hit a threshold in the source, a word of the statement, or two lists that agree. So these
// families edit a valid input, with the literals of the sources and the values of the samples, as fuzzers do.
constexpr const char* kSampleFamily = "sample";    // it starts from a sample, whatever the call's size
constexpr const char* kMutatedFamily = "mutated";  // it starts from a random input

class Mutator {
public:
    // Takes the samples from the problem's short cases, and the literals from the submission and the user's reference.
    Mutator(const Shape& shape, const Search& search);

    // An input that fits the shape, or nothing if the edits that were tried all broke it.
    std::optional<std::string> make(const GeneratorCall& call) const;

private:
    void add_literals(const std::string& source);
    void edit_numbers(Draft& draft, NodeId id, Random& random) const;
    void edit_word(Draft& draft, NodeId id, Random& random) const;

    const Shape& shape_;
    std::vector<Draft> samples_;
    std::vector<std::int64_t> numbers_ = {0, 1};
    std::vector<std::string> words_;
};

}  // namespace judge::explain
