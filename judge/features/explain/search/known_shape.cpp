#include "features/explain/search/known_shape.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "features/explain/shape/learn.hpp"
#include "platform/support/stopwatch.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr std::int64_t kMostBytesStudied = 96 * kMegabyte;
// With a small budget the largest cases are left out. That narrows the learnt ranges, but leaves time to use them.
constexpr double kBytesStudiedPerSecond = 6 * kMegabyte;
constexpr double kMostMsGenerating = 1000;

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
        if (stored && test->has_answer && evidence.answer_lines.size() < 6)
            evidence.answer_lines.push_back(std::ranges::count(test->answer.open().read(kMostBytesStudied), '\n'));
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
        learn_ranges(*known.shape, drafts, evidence);
        known.cases = drafts.size();
    }
    return known;
}

KnownShape learn_shape(const Evidence& evidence) {
    std::vector<Draft> drafts;
    KnownShape known{learn_layout(evidence, drafts), evidence.inputs.size()};
    if (known.shape) {
        learn_ranges(*known.shape, drafts, evidence);
        name_nodes(*known.shape);
        return known;
    }
    if (evidence.has_validator) known = {.shape = shape_of_fields({}), .of_lines = true};
    known.cases = 0;
    known.trouble =
        "No shape was found that fits the cases. State one, as in --shape 'n m; a[n]; {l:1..n r:l..n}[m]'; "
        "`judge shape --help` gives the notation.";
    return known;
}

}  // namespace

std::vector<const Case*> cases_by_size(const Problem& problem) {
    std::vector<std::pair<std::uintmax_t, const Case*>> sized;
    for (const Case& test : problem.cases) {
        std::error_code ignored;
        const CaseData& input = test.input;
        const std::uintmax_t size = input.file.empty() ? input.text.size() : fs::file_size(input.file, ignored);
        sized.emplace_back(test.generator.empty() ? size : UINTMAX_MAX, &test);
    }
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
    const std::string_view stated = request.stated.empty() ? problem.shape : request.stated;
    KnownShape known;
    if (problem.interactor) {
        known.trouble = "The problem is interactive.";
    } else if (stated.empty() && fields_suffice(problem)) {
        known = {.shape = shape_of_fields(problem.input), .of_lines = true};
        if (!request.failing.empty() && !read_draft(*known.shape, request.failing)) known.shape = shape_of_fields({});
    } else {
        Budget unlimited;
        Budget& budget = request.budget != nullptr ? *request.budget : unlimited;
        known.trouble = "The budget ended before the input's shape was learnt; --explain-seconds raises it.";
        budget.within(share::kLearnShape, [&] {
            const Evidence evidence = gather_evidence(jury, request.failing, budget);
            known = stated.empty() ? learn_shape(evidence) : complete_stated_shape(problem, stated, evidence);
        });
    }
    return std::make_shared<KnownShape>(std::move(known));
}

std::shared_ptr<const KnownShape> ShapeCache::find(Jury& jury, const ShapeRequest& request) {
    const std::lock_guard lock(mutex_);
    if (!known_ || (known_->shape && find_misfit(*known_->shape, request.failing))) known_ = find_shape(jury, request);
    return known_;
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
