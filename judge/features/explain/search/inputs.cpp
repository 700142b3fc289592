#include "features/explain/search/inputs.hpp"

#include <algorithm>

#include "core/grader/jury_program.hpp"
#include "features/explain/shape/random.hpp"
#include "features/explain/shape/repair.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// For a generator whose bounds are unknown: within nearly every problem's, and small enough for a brute force.
constexpr std::int64_t kDefaultMaxSize = 1000;

bool is_python(const fs::path& file) {
    return file.extension() == ".py";
}

}  // namespace

std::optional<GeneratorCall> call_of(const Case& test, const Problem& problem) {
    if (test.generator.size() != 3) return std::nullopt;
    const std::optional<std::int64_t> size = parse_integer(test.generator[1]);
    const std::optional<std::int64_t> seed = parse_integer(test.generator[2]);
    if (!size || seed.value_or(-1) < 0) return std::nullopt;
    GeneratorCall call{test.generator[0], *size, static_cast<std::uint64_t>(*seed)};
    if (problem.max_size > 0) call.size = std::min(call.size, problem.max_size);
    return call;
}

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
    return fill_generator_arguments(pattern, call.words());
}

const Shape* Inputs::shape() const {
    return generator_.known && generator_.known->shape ? &*generator_.known->shape : nullptr;
}

bool Inputs::has_whole_shape() const {
    return shape() != nullptr && !generator_.known->of_lines;
}

ShapeUsed Inputs::shape_used() const {
    const KnownShape& known = *generator_.known;
    return {shape_text(*known.shape), known.cases, known.statement.filename(), known.warnings, has_validator()};
}

bool Inputs::has_validator() const {
    return !problem().validator.empty() && !problem().interactor;
}

bool Inputs::can_generate() const {
    return (!problem().generator.empty() && !problem().interactor) || has_whole_shape();
}

std::optional<std::string> Inputs::run_generator(const GeneratorCall& call) {
    const std::vector<std::string> args = generator_.arguments(call);
    std::optional<std::string> input;
    timed_.run([&] { timed_.jury.generator(); },
               [&](const JuryLimits& limits) { input = timed_.jury.generate(timed_.sandbox, args, limits).read(); },
               is_python(problem().generator));
    if (!input) timed_.complaint += ", given " + join(args, " ");
    return input;
}

std::optional<std::string> Inputs::draw_from_shape(const GeneratorCall& call) {
    timed_.budget.check();
    return random_input(*shape(), call.family, call.size, call.seed, &timed_.complaint);
}

// A generator knows the problem better than a learnt shape does, so only a validator may reject what it prints.
std::optional<std::string> Inputs::if_accepted(std::optional<std::string> input) {
    if (!input || !passes_validator(*input)) return std::nullopt;
    return last_generated_ = std::move(input);
}

std::optional<std::string> Inputs::generate(const GeneratorCall& call) {
    return if_accepted(problem().generator.empty() && has_whole_shape() ? draw_from_shape(call) : run_generator(call));
}

std::optional<std::string> Inputs::generate_small(std::size_t turn) {
    if (has_whole_shape()) return if_accepted(draw_from_shape(small_call(families_for(*shape()), INT64_MAX, turn)));
    return can_generate() ? generate(small_call(generator_.families, generator_.max_size, turn)) : std::nullopt;
}

bool Inputs::is_valid(const std::string& input) {
    timed_.budget.check();
    if (input == last_generated_) return true;
    const bool shape_decides = has_whole_shape() && (!has_validator() || generator_.known->cases == 0);
    const std::optional<Misfit> misfit = shape_decides ? find_misfit(*shape(), input) : std::nullopt;
    if (misfit) timed_.complaint = misfit->cause;
    return !misfit && passes_validator(input);
}

bool Inputs::passes_validator(const std::string& input) {
    if (!has_validator()) return true;
    const auto validate = [&](const JuryLimits& limits) {
        const Jury::Validation validation = timed_.jury.validate(timed_.sandbox, memory_file(input), "", limits);
        if (!validation.valid)
            throw ProgramFailed(problem().validator.filename().string() + ": " + telling_line(validation.text));
    };
    return timed_.run([&] { timed_.jury.validator(); }, validate, is_python(problem().validator));
}

GeneratorCall small_call(const std::vector<std::string>& families, std::int64_t max_size, std::size_t turn,
                         std::uint64_t seed) {
    Random random(seed * 1'000'003 + turn);
    // The bound is 4, 8, 16, 32 or 64, so about half of the sizes are below 7.
    const std::size_t bound = std::min<std::size_t>(kLargestSmallSize >> random.below(5), turn + 1);
    const auto size = static_cast<std::int64_t>(random.between(1, bound));
    return {families[turn % families.size()], std::min(size, max_size), random.between(1, 999'999'999)};
}

std::vector<std::int64_t> sizes_below(std::int64_t size) {
    std::vector<std::int64_t> sizes;
    for (std::int64_t next = 2 * kLargestSmallSize; 2 * next <= size; next *= 4) sizes.push_back(next);
    return sizes;
}

}  // namespace judge::explain
