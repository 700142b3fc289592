#pragma once

#include <mutex>

#include "features/essential/verify/verify.hpp"

namespace judge::verify {

// A failure that knows its case, or the compiler's log.
struct CheckFault : JudgeError {
    explicit CheckFault(Failure failure) : JudgeError(failure.message), failure(std::move(failure)) {}
    Failure failure;
};

// A file of the problem as messages name it: its path in the package, or its name in a kit.
std::string short_name(const Problem& problem, const fs::path& file);

// What the checks of one problem share. Threads may add to it.
class Findings {
public:
    explicit Findings(Verification& verification) : verification_(verification) {}

    // Counts `check` as run. An error that `work` throws becomes a failure of it. Returns whether there was none.
    bool attempt(const std::string& check, const fs::path& file, const std::string& test,
                 const std::function<void()>& work);
    void fail(const std::string& check, const Failure& failure);
    void skip(const std::string& check, const std::string& reason);
    void warn(const std::string& check, const std::string& text);
    void add(const Trial& trial);

private:
    Check& named(const std::string& check);

    Verification& verification_;
    std::mutex mutex_;
};

// Pins, validator, shape, bounds, generator, brute force and checker. Returns whether every case can be opened.
bool check_data(Jury& jury, const Options& options, Findings& findings);
void check_samples(const Problem& problem, Findings& findings);
void check_solutions(Jury& jury, const Options& options, Findings& findings);

}  // namespace judge::verify
