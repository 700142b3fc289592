#include "features/explain/search/generator.hpp"

#include <algorithm>
#include <charconv>

#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// For a generator whose bounds are unknown: within nearly every problem's, and small enough for a brute force.
constexpr std::int64_t kDefaultMaxSize = 1000;

template <class Number>
bool read_number(const std::string& text, Number& number) {
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    return error == std::errc() && end == text.data() + text.size();
}

}  // namespace

Generator Generator::of(const Problem& problem) {
    Generator generator{.families = problem.families, .max_size = problem.max_size};
    if (generator.families.empty()) generator.families = {"random"};
    if (generator.max_size == 0) generator.max_size = kDefaultMaxSize;
    return generator;
}

bool Generator::takes(std::string_view placeholder) const {
    return std::ranges::any_of(pattern, [&](const auto& word) { return word.find(placeholder) != std::string::npos; });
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
    GeneratorCall call{.family = test.generator[0]};
    if (!read_number(test.generator[1], call.size) || !read_number(test.generator[2], call.seed)) {
        return std::nullopt;
    }
    if (problem.max_size > 0) call.size = std::min(call.size, problem.max_size);
    return call;
}

}  // namespace judge::explain
