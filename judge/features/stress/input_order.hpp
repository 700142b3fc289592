#pragma once

#include <map>

#include "features/explain/search/inputs.hpp"

namespace judge::explain {

// The order of a stress test's inputs. The large sizes rise to the largest in laps. After each of them comes a number
// of small inputs that grows with its size and with each lap, so that the large ones do not use up the time.
class InputOrder {
public:
    // With `mutates`, some of the small inputs are of the Mutator's families.
    InputOrder(const Generator& generator, std::uint64_t seed, bool mutates = false);

    GeneratorCall next();
    // The next of the calls for the largest size, whose turn may not have come yet.
    GeneratorCall next_largest();
    std::int64_t max_size() const { return max_size_; }
    // For a generator or a validator that is too slow at `size`.
    void stay_below(std::int64_t size);
    // A family whose small input was slow to judge misses its next turns, so that it does not use up the time.
    void record_cost(const GeneratorCall& call, double cpu_ms);

private:
    std::vector<std::string> families_;
    std::vector<std::string> small_families_;
    std::vector<std::string> hardest_first_;
    std::map<std::string, std::size_t> resumes_at_;  // a value of small_turn_ for each family that was slow
    std::int64_t max_size_;
    std::uint64_t seed_;
    std::size_t small_turn_ = 0;
    std::size_t large_turn_ = 0;
    std::size_t largest_turn_ = 0;
    std::size_t next_large_at_;  // a value of small_turn_
};

}  // namespace judge::explain
