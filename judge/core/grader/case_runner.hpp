#pragma once

#include <memory>

#include "core/grader/jury.hpp"

namespace judge {

// Runs one program on one case after another and decides each verdict. Use one for each thread.
class CaseRunner {
public:
    CaseRunner(Jury& jury, Program program, const Limits& limits);

    // A fault of the judge or the problem comes back as JE. Throws only Interrupted.
    CaseResult run(const Case& test);
    // The same for files that are already open; `test` gives only the name and the checker's options.
    CaseResult run(const Case& test, const CaseFiles& files);

    // All that the last run printed.
    const Fd& output() const { return output_; }
    // Free for the jury's use between runs.
    Sandbox& sandbox() { return sandbox_; }
    void set_program(Program program) { program_ = std::move(program); }
    void set_limits(const Limits& limits) { limits_ = limits; }
    // Keep all 64 KB of stderr, for accepted cases too.
    void keep_errors() { keep_errors_ = true; }
    // Makes the present run and all later ones throw Interrupted. Any thread may call it.
    void cancel() const { sandbox_.cancel(); }

private:
    struct Outcome {
        RunResult run;
        Ruling ruling;
        std::string transcript;
    };
    CaseResult run_once(const Case& test, const CaseFiles& files);
    Outcome run_on_files(const Case& test, const CaseFiles& files);
    Outcome run_in_dialogue(const Case& test, const CaseFiles& files);

    Jury& jury_;
    Program program_;
    Limits limits_;
    Sandbox sandbox_;
    std::unique_ptr<Sandbox> interactor_sandbox_;
    Fd output_;
    bool keep_errors_ = false;
};

}  // namespace judge
