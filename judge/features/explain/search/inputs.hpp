#pragma once

#include <optional>

#include "features/explain/result/explanation.hpp"
#include "features/explain/search/known_shape.hpp"
#include "features/explain/search/timed_jury.hpp"

namespace judge::explain {

// The one schedule of sizes, for stress tests, for shrinking and for trying an edit. Most mistakes show on a small
// input, where a run is cheap and a brute force can answer, so nearly all inputs are small.

constexpr std::int64_t kLargestSmallSize = 64;

// What a generator is asked for.
struct GeneratorCall {
    std::string family;
    std::int64_t size = 0;
    std::uint64_t seed = 1;

    // FAMILY SIZE SEED, as a generated case has them.
    std::vector<std::string> words() const { return {family, std::to_string(size), std::to_string(seed)}; }
};

// One of an endless series of calls for small inputs. The families take turns, and the first calls are the smallest.
GeneratorCall small_call(const std::vector<std::string>& families, std::int64_t max_size, std::size_t turn,
                         std::uint64_t seed = 0);

// The rising sizes that lie above the small ones and well below `size`.
std::vector<std::int64_t> sizes_below(std::int64_t size);

// The call of a generated case.
std::optional<GeneratorCall> call_of(const Case& test, const Problem& problem);

// Where a problem's inputs come from. This is chosen once, before a search begins.
struct Generator {
    std::vector<std::string> pattern = {"{family}", "{size}", "{seed}"};  // the program's arguments
    std::vector<std::string> families;                                    // never empty
    std::int64_t max_size = 0;
    // The shape stands in for a generator or a validator that the problem lacks. It may be null.
    std::shared_ptr<const KnownShape> known;

    static Generator of(const Problem& problem);
    bool takes(std::string_view placeholder) const;
    std::vector<std::string> arguments(const GeneratorCall& call) const;
};

// Generates and validates inputs, with the problem's own programs or else with its shape. Each function gives nothing
// where a program fails, and complaint() then says why.
class Inputs {
public:
    Inputs(Jury& jury, Generator generator, Budget& budget) : timed_(jury, budget), generator_(std::move(generator)) {}

    const Generator& generator() const { return generator_; }
    const Shape* shape() const;    // or null
    bool has_whole_shape() const;  // one that can make and check inputs by itself
    ShapeUsed shape_used() const;  // only if there is a whole shape
    bool has_validator() const;
    bool can_generate() const;
    // Only a validator or a shape can tell whether an edited input is still valid.
    bool can_edit() const { return has_validator() || has_whole_shape(); }

    // A valid input.
    std::optional<std::string> generate(const GeneratorCall& call);
    // One of an endless series of small valid inputs.
    std::optional<std::string> generate_small(std::size_t turn);
    // The validator and the shape must both accept it, though a validator overrules a shape that was only learnt.
    bool is_valid(const std::string& input);
    bool passes_validator(const std::string& input);  // true if there is none

    const std::string& complaint() const { return timed_.complaint; }
    const RunStatus& last_run() const { return timed_.sandbox.last_status(); }
    void set_time_limit(double ms) { timed_.limit_ms = ms; }

    // What the generator prints, valid or not.
    std::optional<std::string> run_generator(const GeneratorCall& call);

private:
    const Problem& problem() const { return timed_.jury.problem(); }
    std::optional<std::string> draw_from_shape(const GeneratorCall& call);
    std::optional<std::string> if_accepted(std::optional<std::string> input);

    TimedJury timed_;
    Generator generator_;
    std::optional<std::string> last_generated_;  // it needs no second validation
};

}  // namespace judge::explain
