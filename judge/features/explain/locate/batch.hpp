#pragma once

// Many edits in one build.
//
// Compiling takes far longer than a run on a small case. So a batch is compiled as one program, in which an environment
// variable chooses the edit (in mutation testing this is called a mutant schema). In C, C++ and Java the body of each
// function is repeated once for each of its edits. In Python each edited source is a file of its own. Any other edit,
// such as one to a global constant or in another language, is a batch by itself.

#include <functional>

#include "features/explain/locate/edits.hpp"
#include "platform/toolchain/build.hpp"

namespace judge::explain {

using Batch = std::vector<Edit>;

class BatchBuilder {
public:
    // All three must outlive it.
    BatchBuilder(const Submission& submission, const Outline& code, const Language& language)
        : submission_(submission), code_(code), language_(language) {}

    // The batches in the order in which to try them: by rank, and an edit that needs its own build somewhat later. Each
    // edit's rank becomes its place in that order.
    std::vector<Batch> plan(std::vector<Edit> edits) const;

    // Calls `use` with each edit of the batch that compiles, and the program that has it. `compile` gives nothing if
    // the batch is no longer wanted. It is thread-safe.
    void build(Batch batch, const std::function<std::optional<Build>(const Submission&)>& compile,
               const std::function<void(const Edit&, const Program&)>& use) const;

private:
    const TokenSpan* body_of(const Edit& edit) const;
    Submission combine(const Batch& batch, std::vector<std::size_t>& edit_of_line) const;

    const Submission& submission_;
    const Outline& code_;
    const Language& language_;
};

}  // namespace judge::explain
