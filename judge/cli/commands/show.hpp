#pragma once

#include "cli/context.hpp"

namespace judge {

// The small judge's `show`. The terminal feature extends it.
struct ShowCommand : Subcommand {
    static constexpr const char* kHelp = "Print a problem's statement, a hint, its editorial or a reference";

    ProblemRequest request{.answers = Answers::MayBeMissing};
    Integer hint;
    bool editorial = false;
    bool solution = false;
    Text language;
    Text file;

    Options options() override;
    int run(const Context& context) override;
    virtual std::string format(std::string_view markdown) const;
    virtual void print(const std::string& text) const { print_result(text); }
};

}  // namespace judge
