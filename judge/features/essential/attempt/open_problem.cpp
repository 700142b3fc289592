#include "features/essential/attempt/open_problem.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "features/essential/attempt/find_problem.hpp"
#include "features/essential/attempt/statement_rules.hpp"
#include "features/essential/cases/reading.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

constexpr std::int64_t kLongestStatementRead = 4 * kMegabyte;

fs::path statement_in(const fs::path& folder) {
    for (const char* name : {"statement.md", "statement.txt"}) {
        if (std::error_code ignored; fs::is_regular_file(folder / name, ignored)) return folder / name;
    }
    return {};
}

// Whether another problem's cases lie in the same folder, as b1.in does beside a1.in.
bool has_neighbours(const fs::path& cases) {
    const bool is_folder = fs::is_directory(cases);
    if (!is_folder && formats::looks_like_case_file(cases.filename()))
        return formats::series_in(folder_of(cases), {}).size() > 1;
    return !formats::is_named_like_group(cases.filename()) &&
           std::ranges::any_of(list_folder(folder_of(cases)), [&](const auto& other) {
               if (other.filename() == cases.filename()) return false;
               return is_folder ? formats::has_case_files(other)
                                : other.extension() == ".prob" || looks_like_cases(other);
           });
}

bool shows_a_case(const fs::path& statement, const Problem& problem) {
    const auto words = [](const Fd& file) {
        return ' ' + join(split_words(file.read(kLongestStatementRead)), " ") + ' ';
    };
    const std::string text = words(open_text(statement));
    return std::ranges::any_of(problem.cases, [&](const Case& test) {
        return contains(text, words(test.input.open())) && contains(text, words(test.answer.open()));
    });
}

// The problem at problems/ID, its manifest or testdata/ID.json, in any kit.
std::optional<Problem> kit_problem_at(const fs::path& name, Answers answers) {
    std::error_code ignored;
    fs::path path = fs::weakly_canonical(fs::absolute(name), ignored);
    if (!path.has_filename() || path.filename() == "problem.json") path = path.parent_path();
    const fs::path folder = path.parent_path().filename();
    const bool is_cases_file = folder == "testdata" && path.extension() == ".json";
    if (!is_cases_file && folder != "problems") return std::nullopt;
    const Kit kit(path.parent_path() / "..");
    const std::string id = is_cases_file ? path.stem() : path.filename();
    const bool is_there =
        is_cases_file ? fs::exists(kit.root() / "problems" / id / "problem.json", ignored) : kit.has(id);
    return is_there ? std::optional(kit.load(id, answers)) : std::nullopt;
}

Problem read_problem(const ProblemRequest& request, const std::vector<Kit>& kits, const ProblemSource& source) {
    const std::string& name = request.name;
    if (name.empty() && !request.needs_cases) {
        Problem problem{{.id = request.usage.command}};
        problem.unstated = formats::kDeclarableFields;
        return problem;
    }
    if (!request.series.empty()) {
        Problem problem = formats::load_case_folder(folder_of(name), request.read_options(), &request.series);
        problem.origin.path = fs::absolute(name);
        return problem;
    }
    for (const Kit& kit : kits) {
        if (kit.has(name) || name.empty()) return kit.load(name, request.answers);
    }
    if (std::optional<Problem> problem = kit_problem_at(name, request.answers)) return std::move(*problem);
    if (std::optional<Problem> problem = source(request)) return std::move(*problem);
    if (name.find_first_of("/.") != std::string::npos) open_file(name);  // throws, saying what is wrong with the path
    return kits.back().load(name);                                       // throws, naming the nearest ids
}

// The judge.json files above the cases and above the source. Those of the source alone come first.
Config config_for(const ProblemRequest& request, ConfigReader& configs) {
    std::error_code ignored;
    Config config;
    if (!request.reads_config) return config;
    if (fs::exists(request.name, ignored))
        config = configs.at(fs::is_directory(request.name) ? fs::canonical(request.name) : folder_of(request.name));
    if (request.source.empty()) return config;
    auto place = config.files.begin();
    for (const auto& file : configs.at(folder_of(request.source)).files) {
        if (std::ranges::count(config.files, file) == 0) place = config.files.insert(place, file) + 1;
    }
    return config;
}

// Takes from the nearest judge.json each field that is still `open`, and closes it.
void fill_from_config(Problem& problem, const Config& config, std::set<std::string>& open) {
    const auto declared = [&](const char* field) -> const Rules* {
        const ConfigFile& file = config.declaring(field);
        return !file.fields.empty() && open.erase(field) > 0 ? &file.rules : nullptr;
    };
    if (const Rules* rules = declared("checker")) {
        problem.comparison = rules->comparison;
        problem.checker = rules->checker;
    }
    if (const Rules* rules = declared("interactor")) problem.interactor = rules->interactor;
    if (const Rules* rules = declared("time_limit_ms")) {
        problem.limits.time_ms = rules->limits.time_ms;
        problem.limits.exact = problem.limits.exact || rules->limits.exact;
    }
    if (const Rules* rules = declared("memory_limit_mb")) problem.limits.memory_mb = rules->limits.memory_mb;
    if (const Rules* rules = declared("input_file")) problem.files.input = rules->files.input;
    if (const Rules* rules = declared("output_file")) problem.files.output = rules->files.output;
    if (const Rules* rules = declared("shape")) problem.shape = rules->shape;
}

void fill_from_statement(Problem& problem, const ProblemRequest& request, const std::set<std::string>& open) {
    if (open.empty()) return;
    fs::path file = request.statement ? fs::path(*request.statement) : statement_for(problem, request.reading);
    if (file.empty() && !request.source.empty() && request.name.empty()) file = statement_in(folder_of(request.source));
    if (file.empty()) return;
    const StatementRules rules = rules_in_statement(open_text(file).read(kLongestStatementRead));
    const auto say = [&](const std::string& rule) { request.reading.notify(file.filename().string() + ' ' + rule); };
    if (rules.time_limit_ms && open.contains("time_limit_ms") && !request.time_limit_ms) {
        problem.limits.time_ms = *rules.time_limit_ms;
        problem.limits.exact = true;
        say(fmt::format("allows {} ms", problem.limits.time_ms));
    }
    if (rules.memory_limit_mb && open.contains("memory_limit_mb")) {
        problem.limits.memory_mb = *rules.memory_limit_mb;
        say(fmt::format("allows {} MB", problem.limits.memory_mb));
    }
    const auto is_checked_its_own_way = [](const Case& test) { return test.checking.comparison.has_value(); };
    if (!open.contains("checker") || request.checking.changes_anything() || problem.interactor ||
        std::ranges::any_of(problem.cases, is_checked_its_own_way))
        return;
    problem.several_answers = rules.several_answers.value_or("");
    if (!rules.comparison) return;
    problem.comparison = *rules.comparison;
    say("says how answers are compared: \"" + rules.comparison_quote + '"');
}

// Every repository has many problems in a folder called "test" or "a". Such a problem is named after the folders above
// it, as "abc300-a" is.
void name_after_folders(Problem& problem, const ProblemRequest& request) {
    constexpr std::size_t kShortName = 3;
    const fs::path cases = fs::weakly_canonical(problem.origin.path);
    const bool is_series = formats::looks_like_case_file(cases.filename()) && !fs::is_directory(cases);
    const auto is_generic = [](const fs::path& path) {
        return formats::is_test_folder(path) || path.stem() == "cases";
    };
    if (!is_series && !is_generic(cases)) return;
    std::string name;
    const std::string own = request.source.stem();
    if (is_series && formats::series_name(cases.filename().string()).starts_with(formats::series_name(own))) name = own;
    for (fs::path folder = cases.parent_path(); folder.has_relative_path() && name.size() <= kShortName;
         folder = folder.parent_path()) {
        if (!is_generic(folder)) name.insert(0, folder.filename().string() + (name.empty() ? "" : "-"));
    }
    if (name.empty()) return;
    if (lowercase(problem.title) == lowercase(problem.id)) problem.title = formats::make_title(name);
    problem.id = formats::plain_id(name);
}

}  // namespace

std::vector<std::string> ids_of(const std::vector<Kit>& kits) {
    std::set<std::string> ids;
    for (const Kit& kit : kits) {
        for (const std::string& id : kit.ids()) ids.insert(id);
    }
    return {ids.begin(), ids.end()};
}

fs::path cases_file_named(const std::string& name) {
    std::error_code ignored;
    if (fs::exists(name, ignored)) return name;
    for (const fs::directory_entry& saved : fs::directory_iterator(data_home() / "counterexamples", ignored)) {
        if (saved.path().filename().string().ends_with('-' + name + ".json")) return saved.path();
    }
    return name;
}

formats::ReadOptions ProblemRequest::read_options() const {
    formats::ReadOptions options = reading;
    options.answers = answers;
    options.has_interactor = options.has_interactor || checking.interactor;
    if (checking.sets_checker()) options.declared.insert("checker");
    if (time_limit_ms) options.declared.insert("time_limit_ms");
    options.skips_unanswered = options.skips_unanswered || (answers == Answers::MayBeMissing && !source.empty());
    return options;
}

Problem open_problem(ProblemRequest request, const std::vector<Kit>& kits, const ProblemSource& source,
                     ConfigReader* configs) {
    ConfigReader own_configs;
    const Config config = config_for(request, configs != nullptr ? *configs : own_configs);
    request.reading.has_interactor = config.declaring("interactor").rules.interactor.has_value();
    // What is found among the cases, such as a tolerance in metadata.json, is nearer to them than a judge.json further
    // up.
    const fs::path home = folder_of(request.source.empty() ? fs::path(request.name) : request.source);
    for (const auto& file : config.files) {
        if (is_within(file->folder, home)) request.reading.declared.insert(file->fields.begin(), file->fields.end());
    }

    Problem problem = read_problem(request, kits, source);
    problem.argument = request.name;
    std::set<std::string> open = problem.unstated;
    fill_from_config(problem, config, open);
    fill_from_statement(problem, request, open);
    request.checking.apply_to(problem);
    if (request.shape) problem.shape = *request.shape;
    if (request.statement) problem.statement = fs::absolute(*request.statement);
    if (!request.source.empty() && !problem.origin.path.empty()) name_after_folders(problem, request);
    return problem;
}

fs::path statement_for(const Problem& problem, const formats::ReadOptions& reading) {
    if (problem.statement.filename() == "statement.md") return problem.statement;
    fs::path cases = problem.origin.path.lexically_normal();
    if (!cases.has_filename()) cases = cases.parent_path();
    if (cases.empty()) return {};
    if (fs::path inside = statement_in(cases); !inside.empty()) return inside;
    const fs::path folder = cases.parent_path();
    fs::path beside = statement_in(folder.filename() == ".cph" ? folder.parent_path() : folder);
    if (beside.empty() || !has_neighbours(cases) || shows_a_case(beside, problem)) return beside;
    reading.notify(beside.string() + " shows no case of this problem, so it is not used unless --statement names it");
    return {};
}

std::string checker_needed(const Problem& problem) {
    return fmt::format(
        "the statement says \"{}\", so a checker is needed: give --checker FILE, or --checker tokens "
        "to accept only the stored answer",
        problem.several_answers);
}

}  // namespace judge
