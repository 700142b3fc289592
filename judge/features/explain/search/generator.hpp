#pragma once

#include <optional>

#include "features/explain/search/known_shape.hpp"

namespace judge::explain {

// What a generator is asked for.
struct GeneratorCall {
    std::string family;
    std::int64_t size = 0;
    std::uint64_t seed = 1;
};

// How the problem's generator is called.
struct Generator {
    std::vector<std::string> pattern = {"{family}", "{size}", "{seed}"};
    std::vector<std::string> families;  // never empty
    std::int64_t max_size = 0;
    // It stands in for a generator or a validator that the problem lacks. Null until it is needed.
    std::shared_ptr<const KnownShape> known;

    static Generator of(const Problem& problem);
    bool takes(std::string_view placeholder) const;
    std::vector<std::string> arguments(const GeneratorCall& call) const;
};

// The call of a generated case.
std::optional<GeneratorCall> call_of(const Case& test, const Problem& problem);

}  // namespace judge::explain
