#include "features/explain/search/generator.hpp"

#include <algorithm>

#include "features/explain/shape/repair.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// For a generator whose bounds are unknown: within nearly every problem's, and small enough for a brute force.
constexpr std::int64_t kDefaultMaxSize = 1000;

}  // namespace

Generator Generator::of(const Problem& problem) {
    Generator generator{.families = problem.families, .max_size = problem.max_size};
    if (problem.generator.empty()) generator.families.assign(std::begin(kShapeFamilies), std::end(kShapeFamilies));
    if (generator.families.empty()) generator.families = {"random"};
    if (generator.max_size == 0) generator.max_size = kDefaultMaxSize;
    return generator;
}

bool Generator::takes(std::string_view placeholder) const {
    return std::ranges::any_of(pattern, [&](const auto& word) { return contains(word, placeholder); });
}

std::vector<std::string> Generator::arguments(const GeneratorCall& call) const {
    std::vector<std::string> words = pattern;
    for (std::string& word : words) {
        word = replace_all(word, "{size}", std::to_string(call.size));
        word = replace_all(word, "{seed}", std::to_string(call.seed));
        word = replace_all(word, "{family}", call.family);
    }
    return words;
}

std::optional<GeneratorCall> call_of(const Case& test, const Problem& problem) {
    if (test.generator.size() != 3) return std::nullopt;
    const std::optional<std::int64_t> size = parse_integer(test.generator[1]);
    const std::optional<std::int64_t> seed = parse_integer(test.generator[2]);
    if (!size || seed.value_or(-1) < 0) return std::nullopt;
    GeneratorCall call{test.generator[0], *size, static_cast<std::uint64_t>(*seed)};
    if (problem.max_size > 0) call.size = std::min(call.size, problem.max_size);
    return call;
}

}  // namespace judge::explain
