#include <fmt/core.h>

#include "cli/context.hpp"
#include "features/attempt/open_problem.hpp"
#include "features/formats/writer.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

int new_main(const Arguments& arguments) {
    const DeferInterrupts interrupts;
    const std::string id = arguments.text("ID");
    const fs::path root = root_for_new_problem(arguments, id);
    formats::write_new_problem(root, id);
    const auto place = [&](const char* folder) { return (root / folder / id).lexically_normal().string(); };
    print_result(printable(
        fmt::format("Wrote a complete problem to edit:\n  {}/\n  {}/\n  {}.json\nCheck it with:\n  judge verify {}{}\n",
                    place("problems"), place("solutions"), place("testdata"), id,
                    arguments.has("--root") ? " --root " + shell_word(root.string()) : "")));
    return kExitOk;
}

}  // namespace

Subcommand new_command() {
    return {"new",
            "Write a small complete problem into the kit that --root names, or into this folder",
            {{"ID", "", "Its id: letters, digits, '-' and '_'; nothing is overwritten", Option::Count::Required}},
            new_main};
}

}  // namespace judge
