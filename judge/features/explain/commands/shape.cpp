#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "cli/command_table.hpp"
#include "cli/flag_groups.hpp"
#include "features/essential/verify/verify.hpp"
#include "features/explain/commands/explain.hpp"
#include "features/explain/search/known_shape.hpp"
#include "features/explain/shape/draft.hpp"
#include "features/explain/shape/repair.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

constexpr const char* kNotationHelp =
    "Check this shape against the cases, and learn the ranges that it leaves out. \";\" ends a line; n:1..100 is a "
    "number, a[n] an array, s:[a-z]{1..9} a word, {u:1..n v:1..n}[n-1] rows, {1 x | 2 l r}[q] queries. Properties "
    "follow: sorted, distinct, permutation, tree, simple, connected, acyclic. sum(n)<=2e5 bounds a total over all the "
    "tests, and require(s[i]<f[i]) adds any other condition";

struct ShapeCommand : Subcommand {
    Text name;
    Text shape;
    Text statement;
    bool save = false;
    Integer size;
    Text family;
    Integer seed;
    bool json = false;

    Options options() override {
        return {option("PROBLEM", "", name,
                       "A problem's id or path, or a source file beside its cases; optional with --shape"),
                option("--shape", "TEXT", shape, kNotationHelp),
                option("--statement", "FILE", statement,
                       "Read the constraints from this text or Markdown (default: statement.md or statement.txt beside "
                       "the cases)"),
                option("--save", save, "Store the shape with the cases, so that later commands use it"),
                option("--generate", "SIZE", size, 1, 1'000'000'000,
                       "Print one random input whose lists have about SIZE items"),
                option("--family", "NAME", family,
                       "The kind of input to generate, such as small, largest or path (default: wide)"),
                option("--seed", "N", seed, 0, INT64_MAX, "The same seed generates the same input (default: 1)"),
                json_option(json)};
    }

    Problem open(const Context& context, const Languages& languages) const {
        if (!name && !shape) throw InputError("name a problem, or give --shape; see `judge shape --help`");
        checked_shape(shape);
        if (!name) return {{.id = "shape"}};
        const bool is_source = fs::is_regular_file(*name) && languages.for_file(*name) != nullptr;
        return context.problem({.name = is_source ? "" : *name,
                                .answers = Answers::MayBeMissing,
                                .time_limit_ms = Limits().time_ms,
                                .source = is_source ? *name : "",
                                .usage = {.command = "shape", .takes_file = false},
                                .needs_cases = !shape,
                                .shape = shape,
                                .statement = statement});
    }

    std::string generate(const explain::Shape& found) const {
        const std::vector<std::string> families = explain::families_for(found);
        const std::string name = family.value_or("wide");
        if (std::ranges::count(families, name) == 0)
            throw InputError(fmt::format("this shape has no family {}; it has {}", quote(name), join(families, ", ")));
        std::string reason;
        const std::optional<std::string> input = explain::random_input(found, name, *size, seed.value_or(1), &reason);
        if (!input) throw InputError(reason);
        return *input;
    }

    int run(const Context& context) override {
        if (size ? json : family || seed)
            throw InputError("--family and --seed need --generate, and --json cannot go with it");
        const DeferInterrupts deferred;
        const Workbench workbench = context.workbench(Code::Own);
        const Problem problem = open(context, workbench.languages());
        Jury jury(workbench, problem);
        const auto known =
            explain::find_shape(jury, {.stated = shape.value_or(""), .statement = statement.value_or("")});
        const bool is_whole = known->shape && (!known->of_lines || !problem.input.empty());
        const std::string text = is_whole ? explain::shape_text(*known->shape) : "";
        const std::string misfit = is_whole && !problem.shape.empty() && known->statement.empty()
                                       ? explain::first_misfit(problem, *known->shape)
                                       : "";
        if (json) {
            const Json document = {{"format", 1},
                                   {"problem", problem.id},
                                   {"shape", is_whole ? Json(text) : Json()},
                                   {"cases", known->cases},
                                   {"warnings", known->warnings}};
            print_result(dump_json(document) + '\n');
        } else if (size && is_whole) {
            print_result(generate(*known->shape));
        } else if (is_whole) {
            print_result(printable(text) + '\n');
        }
        if (known->cases > 0 && is_whole)
            print_notice("a guess, learnt from " + counted(known->cases, "case") +
                         R"(; --shape or the manifest's "shape" corrects it)");
        if (!known->statement.empty())
            print_notice("read from " + known->statement.filename().string() +
                         "; --shape corrects it, and --save keeps it");
        for (const std::string& warning : known->warnings) print_notice("warning: " + warning);
        if (!is_whole) print_notice(known->trouble);
        if (save && is_whole && misfit.empty()) print_notice("saved in " + explain::save_shape(problem, text).string());
        if (!misfit.empty()) print_notice("the stated shape does not fit " + misfit);
        return is_whole && misfit.empty() ? kExitOk : kExitRejected;
    }
};

}  // namespace

const CommandFactory kShapeCommand = make_command<ShapeCommand>;

verify::InputCheck verify::shape_checker(const std::string& notation) {
    return [shape = explain::parse_shape(notation)](std::string_view input) {
        const std::optional<explain::Misfit> misfit = explain::find_misfit(shape, input);
        return misfit ? "line " + std::to_string(misfit->line) + ": " + misfit->cause : "";
    };
}

}  // namespace judge
