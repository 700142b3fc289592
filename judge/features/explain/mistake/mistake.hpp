#pragma once

// Names a submission's mistake.
//
// Programs that make the same mistake print the same wrong answers, in any language. A Record holds what each wrong
// solution of the problem does on the cases and on generated probes. The submission is run on the probes that Suspects
// chooses, until one wrong solution is left that it has matched on every one, or none is.

#include <future>

#include "features/explain/explain.hpp"
#include "features/explain/mistake/suspects.hpp"

namespace judge::explain {

// Lives while the explanation is searched for.
class Naming {
public:
    Naming(const Attempt& attempt, const Options& options) : attempt_(attempt), options_(options) {}
    ~Naming();

    // After a wrong answer the search times nothing, so with a core to spare the comparison may run beside it.
    void start_early();

    // If there is a name, tells `observer` the explanation again with "mistake" added, and the lines for that alone.
    void finish(Json explanation, const Style& style, Observer& observer);

private:
    bool load();
    void learn_the_rest();
    void start();
    void compare();
    void stop();

    const Attempt& attempt_;
    const Options& options_;
    Problem problem_;  // as its kit has it, without kept cases and flags
    Record record_;
    std::optional<CacheEntry> learnt_;
    std::optional<Suspects> suspects_;
    std::optional<CaseRunner> runner_;
    std::atomic<bool> enough_ = false;  // the needed probes have been run
    std::atomic<bool> hurry_ = false;   // no further probe is to be started
    std::future<void> comparison_;
};

}  // namespace judge::explain
