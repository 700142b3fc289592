#include "features/classroom/merge.hpp"

#include "cli/context.hpp"
#include "cli/classroom/gradebook_output.hpp"

namespace judge {
namespace {

int merge_main(const Arguments& arguments) {
    const std::vector<std::string> parts = arguments.all("PART");
    check_gradebook_output(arguments, parts);
    const auto merged = classroom::merge_parts(parts);
    if (const auto* book = std::get_if<classroom::Gradebook>(&merged)) return write_gradebook(arguments, *book);

    if (arguments.has("--csv")) throw InputError("--csv is for the parts of `judge grade`, not of `judge verify`");
    const auto& verification = std::get<classroom::MergedVerification>(merged);
    print_result(arguments.has("--json") ? verification.json : verification.text);
    return verification.ok ? kExitOk : kExitRejected;
}

}  // namespace

Subcommand merge_command() {
    return {"merge",
            "Join the shards of a grade or verify run",
            {{"PART", "", "What each shard printed with --json, in any order", Option::Count::Repeated},
             {"--csv", "FILE", "Write a class's verdicts and scores as CSV (- for stdout)"},
             {"--json", "", "Print JSON in place of the table"}},
            merge_main};
}

}  // namespace judge
