#include "features/explain/search/known_shape.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "features/essential/attempt/config.hpp"
#include "features/essential/attempt/open_problem.hpp"
#include "features/explain/statement/statement.hpp"
#include "platform/support/json.hpp"
#include "platform/support/stopwatch.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr std::int64_t kMostBytesStudied = 96 * kMegabyte;
// With a small budget the largest cases are left out. That narrows the learnt ranges, but leaves time to use them.
constexpr double kBytesStudiedPerSecond = 6 * kMegabyte;
constexpr double kMostMsGenerating = 1000;
constexpr const char* kBoundsUnknown =
    "the bounds are unknown, since a few samples do not show them; paste the statement into statement.txt beside the "
    "cases, or give --statement or --shape";
constexpr const char* kStateOne =
    " State a shape, as in --shape 'n m; a[n]; {l:1..n r:l..n}[m]'; `judge shape --help` gives the notation.";

Evidence gather_evidence(Jury& jury, std::string_view failing, const Budget& budget) {
    Evidence evidence{.has_validator = !jury.problem().validator.empty(), .pace = [&budget] { budget.check(); }};
    const double most_bytes = std::min<double>(kMostBytesStudied, kBytesStudiedPerSecond * budget.seconds());
    std::optional<Sandbox> sandbox;
    std::int64_t bytes = 0;
    const Stopwatch clock;
    for (const Case* test : cases_by_size(jury.problem())) {
        const bool stored = test->generator.empty();
        if (!stored && clock.ms() > kMostMsGenerating) break;
        if (!stored && !sandbox) sandbox.emplace(jury.workbench().confined);
        const Fd input = stored ? test->input.open() : jury.open(*sandbox, *test).input;
        bytes += input.size();
        if (static_cast<double>(bytes) > most_bytes && !evidence.inputs.empty()) break;
        evidence.pace();
        evidence.inputs.push_back(input.read());
    }
    const bool is_new = !failing.empty() && std::ranges::count(evidence.inputs, failing) == 0;
    if (is_new && !evidence.inputs.empty()) evidence.inputs.emplace_back(failing);
    return evidence;
}

// `input` can describe an array only as a line of text, and then the cases tell more.
bool fields_suffice(const Problem& problem) {
    const auto contains_an_array = [](const Case& test) {
        return contains(trim(test.input.text), " ") &&
               test.input.text.find_first_not_of("-0123456789 \n") == std::string::npos;
    };
    const auto is_written_out = [](const Case& test) { return !test.input.text.empty(); };
    return !problem.input.empty() && !problem.validator.empty() &&
           2 * std::ranges::count_if(problem.cases, contains_an_array) <=
               std::ranges::count_if(problem.cases, is_written_out);
}

void learn_bounds(KnownShape& known, const std::vector<Draft>& drafts, const Evidence& evidence) {
    learn_ranges(*known.shape, drafts, evidence);
    known.cases = drafts.size();
    if (evidence.is_scant()) known.warnings = {kBoundsUnknown};
    known.most_items = 0;
    for (const Draft& draft : drafts) {
        for (const Column& column : draft) {
            std::int64_t items = std::ssize(column.numbers);
            for (const std::string& word : column.words) items += std::ssize(word);
            known.most_items = std::max(known.most_items, items);
        }
    }
}

KnownShape complete_stated_shape(const Problem& problem, std::string_view text, const Evidence& evidence) {
    KnownShape known;
    try {
        known.shape = parse_shape(text);
    } catch (const InputError& error) {
        throw InputError(fmt::format("the shape of {}, {}", problem.id, error.what()));
    }
    std::vector<Draft> drafts;
    if (const auto refuted = read_drafts(*known.shape, evidence, drafts)) {
        const auto& [input, misfit] = *refuted;
        const std::vector<const Case*> cases = cases_by_size(problem);
        return {.trouble = fmt::format("The stated shape does not fit {}: on line {}, {}.",
                                       input < cases.size() ? "case " + cases[input]->name : "the input", misfit.line,
                                       misfit.cause)};
    }
    if (std::ranges::any_of(known.shape->nodes, [](const Node& node) { return node.is_number() && !node.stated; })) {
        learn_bounds(known, drafts, evidence);
    }
    return known;
}

KnownShape learn_shape(const Evidence& evidence) {
    std::vector<Draft> drafts;
    KnownShape known{learn_layout(evidence, drafts)};
    if (known.shape) {
        learn_bounds(known, drafts, evidence);
        name_nodes(*known.shape);
        return known;
    }
    if (evidence.has_validator) known = {.shape = shape_of_fields({}), .of_lines = true};
    known.trouble = evidence.inputs.empty() ? "There are no cases to learn the input's shape from."
                                            : "No shape was found that fits the cases.";
    known.trouble += kStateOne;
    return known;
}

KnownShape read_or_learn_shape(const Problem& problem, const fs::path& named, const Evidence& evidence) {
    // A problem that has its own generator needs no help from its statement.
    const bool needs_statement = named.empty() && problem.generator.empty() && !problem.interactor;
    const fs::path file = needs_statement ? statement_for(problem) : named;
    if (file.empty()) return learn_shape(evidence);
    StatementShape read = shape_from_statement(read_text(file, kLongestStatement), evidence);
    if (evidence.has_validator && evidence.are_samples()) read.warnings.clear();  // it rejects what was not understood
    // Many cases show more than a statement that was only partly understood.
    if (read.shape && (read.warnings.empty() || evidence.are_samples() || !named.empty()))
        return {.shape = std::move(read.shape), .statement = file, .warnings = read.warnings};
    if (evidence.are_samples())
        return {.trouble = "The input that " + file.filename().string() + " describes was not understood." + kStateOne};
    return learn_shape(evidence);
}

}  // namespace

fs::path save_shape(const Problem& problem, const std::string& text) {
    const fs::path& cases = problem.origin.path;
    if (fs::is_directory(cases) && problem.cases_file.empty() && !fs::exists(cases / "problem.yaml") &&
        !fs::exists(cases / "problem.xml")) {
        write_file(cases / "shape.txt", text + '\n');
        return cases / "shape.txt";
    }
    if (problem.cases_file.empty() || cases != problem.cases_file) {
        throw InputError(problem.id +
                         ": --save needs a cases file or a folder of cases. Give the shape with --shape, or as "
                         "\"shape\" in a kit's problem.json");
    }
    edit_json_file(cases, [&](Json& document) { document["shape"] = text; });
    return cases;
}

std::vector<const Case*> cases_by_size(const Problem& problem) {
    std::vector<std::pair<std::int64_t, const Case*>> sized;
    sized.reserve(problem.cases.size());
    for (const Case& test : problem.cases)
        sized.emplace_back(test.generator.empty() ? test.input.size() : INT64_MAX, &test);
    std::ranges::sort(sized);
    std::vector<const Case*> cases(sized.size());
    std::ranges::transform(sized, cases.begin(), [](const auto& entry) { return entry.second; });
    return cases;
}

Shape shape_of_fields(const std::vector<InputField>& fields) {
    // The manifest's names are any text, which the notation's are not.
    const auto name_of = [&](const std::string& name) {
        const auto is_plain = [](const InputField& field) {
            return !field.name.empty() && field.name != "i" &&
                   field.name.find_first_not_of("abcdefghijklmnopqrstuvwxyz_") == std::string::npos;
        };
        const auto field = std::ranges::find(fields, name, &InputField::name);
        return field == fields.end() || std::ranges::all_of(fields, is_plain)
                   ? name
                   : fmt::format("x{}", field - fields.begin() + 1);
    };
    std::vector<std::string> lines;
    for (const InputField& field : fields) {
        const std::string name = name_of(field.name);
        lines.push_back(field.type == InputField::Type::Int ? name + ":0..9e18"
                        : field.type == InputField::Type::Lines
                            ? fmt::format("{{{}:line}}[{}]", name, name_of(field.count))
                            : name + ":line");
    }
    try {
        return parse_shape(join(lines, "; "));
    } catch (const InputError&) {
        return parse_shape("{text:line}[]");
    }
}

std::shared_ptr<const KnownShape> find_shape(Jury& jury, const ShapeRequest& request) {
    const Problem& problem = jury.problem();
    const std::string_view stated =
        request.stated.empty() && request.statement.empty() ? problem.shape : request.stated;
    KnownShape known;
    if (problem.interactor && !request.even_if_interactive) {
        known.trouble = "The problem is interactive.";
    } else if (stated.empty() && request.statement.empty() && fields_suffice(problem)) {
        known = {.shape = shape_of_fields(problem.input), .of_lines = true};
        if (!request.failing.empty() && !read_draft(*known.shape, request.failing)) known.shape = shape_of_fields({});
    } else {
        Budget unlimited;
        Budget& budget = request.budget != nullptr ? *request.budget : unlimited;
        known.trouble = "The time ran out before the input's shape was learnt.";
        budget.attempt([&] {
            const Evidence evidence = gather_evidence(jury, request.failing, budget);
            known = stated.empty() ? read_or_learn_shape(problem, request.statement, evidence)
                                   : complete_stated_shape(problem, stated, evidence);
        });
    }
    return std::make_shared<KnownShape>(std::move(known));
}

std::string first_misfit(const Problem& problem, const Shape& shape) {
    for (const Case* test : cases_by_size(problem)) {
        const Fd input = test->input.open();
        if (!test->generator.empty() || input.size() > kMostBytesStudied) break;
        if (const std::optional<Misfit> misfit = find_misfit(shape, input.read()))
            return fmt::format("case {}, line {}: {}", test->name, misfit->line, misfit->cause);
    }
    return "";
}

}  // namespace judge::explain
