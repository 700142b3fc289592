#pragma once

#include <map>

#include "features/explain/search/inputs.hpp"
#include "features/explain/shape/random.hpp"

namespace judge::explain {

// The order of a stress test's inputs. Sizes ascend in laps. Each lap spends twice as long on the small sizes, where
// most mistakes show and runs are cheap.
class Schedule {
public:
    // A shape has many families, so with `of_shape` a lap tries only some of them at each size. That brings the largest
    // inputs within the first seconds.
    Schedule(const Generator& generator, std::uint64_t seed, bool of_shape);

    GeneratorCall next();
    // Makes next() give a shape's largest size, if it has not yet. Returns whether it had not.
    bool skip_to_largest();
    // For a generator or a validator that is too slow at the present size.
    void stay_smaller();

    // The reference is not run again on an input like one on which it was too slow.
    void note_slow_reference(const GeneratorCall& call);
    bool is_for_reference(const GeneratorCall& call) const;

private:
    void grow();

    std::vector<std::string> families_;
    std::vector<std::string> hardest_first_;  // for the largest size of a shape
    std::int64_t max_size_;
    Random random_;
    std::int64_t size_ = 1;
    std::size_t weight_ = 1;
    std::size_t count_ = 0;
    std::size_t turn_ = 0;
    std::size_t turn_at_largest_ = 0;
    std::int64_t too_large_for_reference_ = INT64_MAX;
    std::map<std::string, std::int64_t> too_large_in_family_;
};

}  // namespace judge::explain
