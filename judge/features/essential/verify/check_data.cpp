#include <fmt/core.h>

#include <array>
#include <atomic>
#include <map>
#include <set>
#include <sstream>

#include "features/essential/verify/checks.hpp"
#include "platform/support/parallel.hpp"
#include "platform/support/text.hpp"

namespace judge::verify {
namespace {

constexpr std::int64_t kMaxBruteForceBytes = 4096;
constexpr std::size_t kCheckerCases = 20;

// The bounds that a validator states, and the extremes that cases reach.
class Bounds {
public:
    void add(const std::string& report) {
        const std::lock_guard lock(mutex_);
        std::map<std::string, std::array<std::string, 2>> values;
        for (const std::string& line : split(report, '\n')) {
            // testlib: constant-bounds "n": 1 100
            if (!line.starts_with("constant-bounds \"")) continue;
            std::array<std::string, 2>& ends = values[line.substr(17, line.rfind('"') - 17)];
            std::istringstream(line.substr(line.rfind('"') + 1)).ignore(1) >> ends[0] >> ends[1];
        }
        for (const std::string& line : split(report, '\n')) {
            std::istringstream words(line);
            std::string name;
            std::int64_t min = 0, max = 0, lowest = 0, highest = 0;
            if (words >> name >> min >> max >> lowest >> highest) {
                for (const std::int64_t value : {min, max}) stated_.insert(fmt::format("bound {} = {}", name, value));
                for (const std::int64_t value : {lowest, highest})
                    reached_.insert(fmt::format("bound {} = {}", name, value));
            } else if (const std::size_t end = line.rfind("\":"); line.starts_with('"') && end != std::string::npos) {
                // testlib: "n": min-value-hit max-value-hit
                name = line.substr(1, end - 1);
                for (const int side : {0, 1}) {
                    const std::string& value = values[name][side];
                    const std::string bound = value.empty() || value == "?"
                                                  ? fmt::format("{} bound of {}", side == 0 ? "lower" : "upper", name)
                                                  : fmt::format("bound {} = {}", name, value);
                    stated_.insert(bound);
                    if (contains(line, side == 0 ? "min-value-hit" : "max-value-hit")) reached_.insert(bound);
                }
            }
        }
    }

    void check(const Problem& problem, Findings& findings) const {
        if (stated_.empty()) findings.skip("bounds", "no validator states any");
        for (const std::string& bound : stated_) {
            findings.attempt("bounds", problem.cases_file, "", [&] {
                if (reached_.contains(bound)) return;
                // Polygon itself only warns, so its packages often leave a bound unreached.
                if (!problem.folder.empty()) throw JudgeError("no case reaches the " + bound);
                findings.warn("bounds", "no case reaches the " + bound);
            });
        }
    }

private:
    std::mutex mutex_;
    std::set<std::string> stated_;
    std::set<std::string> reached_;
};

// Builds the programs that make and check cases. Returns whether all of them compile.
bool build_programs(Jury& jury, int jobs, Findings& findings) {
    const Problem& problem = jury.problem();
    std::vector<std::pair<fs::path, Jury::Role>> programs = {{problem.generator, Jury::Role::Tool},
                                                             {problem.validator, Jury::Role::Tool},
                                                             {problem.brute_force, Jury::Role::Solution}};
    if (problem.checker) programs.emplace_back(problem.checker->source, Jury::Role::Tool);
    if (problem.interactor) programs.emplace_back(problem.interactor->source, Jury::Role::Tool);
    if (const Solution* reference = problem.main_reference(); reference != nullptr && !problem.generator.empty()) {
        programs.emplace_back(reference->file, Jury::Role::Solution);
    }
    std::erase_if(programs, [](const auto& program) { return program.first.empty(); });
    std::atomic<bool> built = true;
    parallel_for(programs.size(), jobs, [&](std::size_t index, int /*worker*/) {
        const auto& program = programs[index];
        if (!findings.attempt("programs", program.first, "", [&] { jury.program(program.first, program.second); })) {
            built = false;
        }
    });
    return built;
}

std::string expect_valid(const Jury::Validation& validation) {
    if (!validation.valid) throw JudgeError("the validator rejects the input: " + abridge(validation.text, 300));
    return validation.text;
}

void expect_brute_force_agrees(Jury& jury, Sandbox& sandbox, const Case& test, const CaseFiles& files) {
    const Program& brute_force = jury.program(jury.problem().brute_force, Jury::Role::Solution);
    const Ruling ruling = jury.check(sandbox, test, files, jury.run(sandbox, brute_force, {}, files.input));
    if (ruling.verdict != Verdict::AC) throw JudgeError("the brute force disagrees: " + ruling.message);
}

void expect_checker_rejects(Jury& jury, Sandbox& sandbox, const Case& test, const CaseFiles& files) {
    const auto expect_wrong = [&](const char* what, std::string_view output) {
        const Ruling ruling = jury.check(sandbox, test, files, memory_file(output));
        if (ruling.verdict == Verdict::AC) throw JudgeError(fmt::format("the checker accepts {} output", what));
        if (ruling.verdict == Verdict::JE) throw JudgeError(fmt::format("on {} output: {}", what, ruling.message));
    };
    expect_wrong("garbage", "~garbage~ -1x\n");
    const std::string answer(trim(files.answer.read(kMegabyte)));
    if (!answer.empty()) expect_wrong("empty", "");
    // The answer file of some checkers holds only hints for them, and is not itself a right output.
    const std::size_t last_space = answer.find_last_of(" \n");
    if (last_space != std::string::npos && jury.check(sandbox, test, files, files.answer).verdict == Verdict::AC) {
        expect_wrong("truncated", answer.substr(0, last_space) + '\n');
    }
}

// Returns whether the case could be opened.
bool check_case(Jury& jury, Sandbox& sandbox, std::size_t index, const InputCheck& shape, Bounds& bounds,
                Findings& findings) {
    const Problem& problem = jury.problem();
    const Case& test = problem.cases[index];
    CaseFiles files;
    const bool opened = findings.attempt("data", problem.cases_file, test.name, [&] {
        if (!test.has_answer || (!test.generator.empty() && test.input.sha256.empty())) {
            throw JudgeError("its answer or a pin is missing; `judge verify --update` fills them in");
        }
        files = test.generator.empty() ? jury.open(sandbox, test) : jury.make(sandbox, test);
    });
    if (!opened) return false;
    if (!problem.validator.empty()) {
        findings.attempt("validator", problem.cases_file, test.name,
                         [&] { bounds.add(expect_valid(jury.validate_as(sandbox, files.input, test))); });
    }
    if (shape) {
        findings.attempt("shape", problem.cases_file, test.name, [&] {
            const std::string misfit = shape(files.input.read());
            if (!misfit.empty()) throw JudgeError("the input does not have the stated shape: " + misfit);
        });
    }
    if (problem.interactor) return true;
    if (!problem.brute_force.empty() && files.input.size() <= kMaxBruteForceBytes) {
        findings.attempt("brute force", problem.brute_force, test.name,
                         [&] { expect_brute_force_agrees(jury, sandbox, test, files); });
    }
    if (problem.checker && index < kCheckerCases) {
        findings.attempt("checker", problem.checker->source, test.name,
                         [&] { expect_checker_rejects(jury, sandbox, test, files); });
    }
    return true;
}

// Explanations and stress tests ask for sizes that no case has.
void check_family(Jury& jury, Sandbox& sandbox, const std::string& family, Findings& findings) {
    for (const char* size : {"1", "30"}) {
        findings.attempt("generator", jury.problem().generator, fmt::format("{} {} 1", family, size), [&] {
            const Fd input = jury.generate(sandbox, {family, size, "1"});
            if (!jury.problem().validator.empty()) expect_valid(jury.validate(sandbox, input));
        });
    }
}

}  // namespace

bool check_data(Jury& jury, const Options& options, Findings& findings) {
    const Problem& problem = jury.problem();
    const int jobs = options.jobs;
    if (!build_programs(jury, jobs, findings)) return false;
    if (problem.validator.empty() && problem.unchecked_validators.empty())
        findings.skip("validator", "the problem has none");
    if (problem.brute_force.empty()) findings.skip("brute force", "the problem has none");
    if (!problem.brute_force.empty() && problem.interactor) findings.skip("brute force", "the problem is interactive");

    InputCheck shape;
    if (!problem.shape.empty() && options.shape_checker == nullptr)
        findings.skip("shape", "this build cannot read shapes");
    else if (!problem.shape.empty())
        findings.attempt("shape", "", "", [&] { shape = options.shape_checker(problem.shape); });

    Bounds bounds;
    std::atomic<bool> opened = true;
    std::vector<std::optional<Sandbox>> sandboxes(jobs);
    const std::size_t cases = problem.cases.size();
    parallel_for(cases + problem.families.size(), jobs, [&](std::size_t index, int worker) {
        std::optional<Sandbox>& sandbox = sandboxes[worker];
        if (!sandbox) sandbox.emplace(jury.workbench().confined);
        if (index >= cases) return check_family(jury, *sandbox, problem.families[index - cases], findings);
        if (!check_case(jury, *sandbox, index, shape, bounds, findings)) opened = false;
    });
    if (opened) bounds.check(problem, findings);
    return opened;
}

}  // namespace judge::verify
