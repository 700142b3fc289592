#pragma once

#include <future>

#include "features/explain/crash/fault.hpp"
#include "features/explain/search/search.hpp"

namespace judge::explain {

// The submission built with the sanitizers. In a language that has none, it sees nothing.
class Sanitizers {
public:
    explicit Sanitizers(Search& search) : search_(search) {}

    // With a core to spare, the build starts now, in the background. Otherwise it is made when first needed.
    void start();
    bool is_started() const { return started_; }

    std::optional<Fault> fault_on(const Sample& sample);
    // The same, even if little time is left, and with a test for memory that is read before it is set.
    std::optional<Fault> inspect(const Sample& sample);
    // For a confirmation whose runs differ. If a value that was never set is why, that is the explanation.
    Explanation explain_unsteady(const Confirmation& confirmation);
    // Waits for the build, and returns whether there is one. Only then is there a tested().
    bool is_ready();
    TestedProgram& tested() { return *tested_; }

private:
    bool reads_unset_memory(const Sample& sample);
    bool may_read_unset_local(const Sample& sample);

    Search& search_;
    bool started_ = false;
    std::future<Build> build_;
    std::string warnings_;
    std::optional<TestedProgram> tested_;
    std::optional<Symbolizer> symbolizer_;
};

}  // namespace judge::explain
