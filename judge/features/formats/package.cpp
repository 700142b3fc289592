#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "features/formats/names.hpp"
#include "features/formats/package_parts.hpp"
#include "features/formats/source.hpp"
#include "features/formats/statement.hpp"
#include "features/formats/yaml.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/submission.hpp"

namespace judge::formats {
namespace {

constexpr std::int64_t kPackageMemoryMb = 2048;  // the specification's "typical system default"
constexpr double kValidationMs = 60'000;         // likewise
constexpr double kMaxSeconds = kMaxTimeLimitMs / 1000.0;

std::map<std::string, std::string> read_ini(const fs::path& file) {
    std::map<std::string, std::string> values;
    if (file.empty()) return values;
    for (const std::string_view line : split(read_text(file, kMegabyte), '\n')) {
        const std::size_t equals = line.find('=');
        if (equals == std::string_view::npos) continue;
        std::string_view value = trim(line.substr(equals + 1));
        if (value.starts_with('"') || value.starts_with('\'')) {
            value = value.substr(1, value.find(value.front(), 1) - 1);
        } else {
            value = trim(value.substr(0, value.find(';')));
        }
        if (!value.empty()) values[std::string(trim(line.substr(0, equals)))] = value;
    }
    return values;
}

std::int64_t milliseconds(double seconds) {
    return std::max<std::int64_t>(1, std::llround(seconds * 1000));
}

std::int64_t parse_seconds(std::string_view written, const fs::path& file) {
    const std::string_view text = trim(written);
    const double seconds = parse_number(text).value_or(0);
    if (seconds <= 0 || seconds > kMaxSeconds) {
        throw InputError(fmt::format("{}: expected a time limit in seconds, above 0 and up to {}, found {}",
                                     file.string(), kMaxSeconds, quote(text)));
    }
    return milliseconds(seconds);
}

JsonValue limits_of(const Package& package) {
    return package.settings.find("limits").value_or(load_yaml({}));
}

// The first of the places that state a time limit decides.
std::optional<std::int64_t> stated_time_limit(const Package& package) {
    std::vector<std::pair<std::int64_t, std::string>> stated;
    for (const char* key : {"time_limit", "timelimit"}) {
        if (const auto seconds = limits_of(package).find(key))
            stated.emplace_back(milliseconds(seconds->number(0.001, kMaxSeconds)), "problem.yaml");
    }
    if (const fs::path file = package.find(".timelimit"); !file.empty())
        stated.emplace_back(parse_seconds(read_text(file, kMegabyte), file), file.filename());
    if (const fs::path file = package.find("domjudge-problem.ini"); package.ini.contains("timelimit"))
        stated.emplace_back(parse_seconds(package.ini.at("timelimit"), file), file.filename());
    if (stated.empty()) return std::nullopt;
    for (const auto& [ms, file] : stated) {
        if (ms == stated[0].first) continue;
        package.options.notify(fmt::format("{}: the time limit of {} ms is not used, as {} states {} ms",
                                           (package.root / file).string(), ms, stated[0].second, stated[0].first));
    }
    return stated[0].first;
}

TimeRule time_rule(const Package& package) {
    const JsonValue limits = limits_of(package);
    TimeRule rule{package.legacy ? 5.0 : 2.0};
    for (const char* key : {"time_multiplier", "time_multipliers"}) {
        std::optional<JsonValue> multiplier = limits.find(key);
        if (multiplier && multiplier->is_object()) multiplier = multiplier->find("ac_to_time_limit");
        if (multiplier) rule.multiplier = multiplier->number(1, 1000);
    }
    if (const auto step = limits.find("time_resolution")) rule.step_seconds = step->number(0.001, kMaxSeconds);
    return rule;
}

// A package has the same limits for all languages, unless this judge exported it from a problem that does not.
void read_languages(const Package& package, Problem& problem) {
    const JsonValue own = load_yaml(package.find("judge.yaml"));
    const std::optional<JsonValue> factors = own.find("time_factors");
    problem.limits.exact = !factors;
    if (factors) {
        const Languages languages = Languages::shipped();
        for (const Language& language : languages.all()) problem.time_factors[language.id] = 1;
        for (const std::string& id : factors->keys()) problem.time_factors[id] = factors->at(id).number(0.01, 100);
    }
    problem.languages = yaml_words(own.find("languages"));
    for (const std::string& code : yaml_words(package.settings.find("languages"))) {
        if (code != "all") problem.languages.push_back(language_id(code));
    }
}

void read_limits(const Package& package, Problem& problem) {
    const JsonValue limits = limits_of(package);
    const auto memory = limits.find("memory");
    problem.limits.memory_mb = memory ? memory->integer(1, kMaxMemoryLimitMb) : kPackageMemoryMb;
    if (const auto output = limits.find("output")) problem.limits.output_mb = output->integer(1, kMaxOutputLimitMb);
    if (const auto code = limits.find("code")) problem.limits.code_kb = code->integer(1, kMaxCodeLimitKb);
    // The later versions forbid writing files unless the package allows it. The legacy version says nothing of it.
    const auto may_write = package.settings.find("allow_file_writing");
    problem.limits.read_only = may_write ? !may_write->boolean() : !package.legacy;

    for (std::optional<JuryProgram>* program : {&problem.checker, &problem.interactor}) {
        if (!*program) continue;
        // An interactor's time is added to the submission's wall clock, so it gets no more than it asks for.
        if (program == &problem.checker) (*program)->time_ms = kValidationMs;
        if (const auto time = limits.find("validation_time"))
            (*program)->time_ms = 1000 * time->number(0.001, kMaxSeconds);
        if (const auto most = limits.find("validation_memory"))
            (*program)->memory_mb = most->integer(1, kMaxMemoryLimitMb);
    }

    std::optional<std::int64_t> time_ms = stated_time_limit(package);
    if (!time_ms) time_ms = package.options.find_time_limit(problem, time_rule(package));
    problem.limits.time_ms = time_ms.value_or(kUnknownTimeLimitMs);
    if (time_ms) return;
    package.options.notify(
        fmt::format("{} states no time limit, and has no accepted submission to time here; using {} ms",
                    package.root.string(), kUnknownTimeLimitMs));
}

std::vector<std::string> type_words(const JsonValue& settings) {
    std::vector<std::string> words = yaml_words(settings.find("type"));
    for (std::string& word : yaml_words(settings.find("validation"))) words.push_back(std::move(word));
    return words;
}

void check_type(const Package& package) {
    const fs::path file = package.find("problem.yaml");
    for (const std::string& word : type_words(package.settings)) {
        if (word == "multi-pass" || word == "multipass") refuse_feature(file, "a multi-pass problem");
        if (!is_among(word, "pass-fail default custom scoring score interactive"))
            refuse_feature(file, "the problem type " + quote(word));
    }
    if (!list_folder(package.find("include")).empty()) {
        refuse_feature(package.find("include"), "code that is included with every submission");
    }
    if (!list_folder(package.find("static_validator")).empty()) {
        refuse_feature(package.find("static_validator"), "a static validator");
    }
}

void check_keys(const Package& package) {
    const fs::path file = package.find("problem.yaml");
    package.check_keys(
        package.settings, file,
        "problem_format_version type name uuid version credits author source source_url license rights_owner "
        "embargo_until limits keywords languages allow_file_writing constants validation validator_flags scoring "
        "grading");
    package.check_keys(
        limits_of(package), file,
        "time_limit timelimit time_multiplier time_multipliers time_resolution time_safety_margin memory output code "
        "compilation_time compilation_memory validation_time validation_memory validation_output validation_passes");
}

bool is_legacy(const JsonValue& settings) {
    const std::string version = settings.text_or("problem_format_version", "legacy");
    if (version.starts_with("legacy")) return true;
    if (!version.starts_with("2023-07") && !version.starts_with("2025-09") && version != "draft") {
        settings.at("problem_format_version")
            .fail("version " + quote(version) + " is not supported; legacy, 2023-07 and 2025-09 are");
    }
    return false;
}

std::string read_title(const Package& package, const fs::path& statement) {
    if (const auto name = package.settings.find("name")) {
        if (name->is_string()) return name->text();
        const std::vector<std::string> languages = name->keys();
        if (!languages.empty()) return name->text_or("en", name->text_or(languages.front(), ""));
    }
    if (package.ini.contains("name")) return package.ini.at("name");
    if (statement.empty()) return "";
    constexpr std::string_view kCommand = "\\problemname{";
    const std::string text = open_file(statement).read(4096);
    const std::size_t found = text.find(kCommand);
    if (found == std::string::npos) return "";
    const std::string name = text.substr(found + kCommand.size(), text.find('}', found) - found - kCommand.size());
    return name.find('\\') == std::string::npos ? name : "";
}

std::map<std::string, std::string> read_constants(const JsonValue& settings) {
    std::map<std::string, std::string> marks;
    const std::optional<JsonValue> constants = settings.find("constants");
    for (const std::string& name : constants ? constants->keys() : std::vector<std::string>()) {
        const JsonValue value = constants->at(name);
        marks["{{" + name + "}}"] = marks["{{" + name + ".value}}"] =
            value.is_object() ? value.at("value").text() : value.text();
        if (!value.is_object()) continue;
        for (const std::string& form : value.keys())
            marks[fmt::format("{{{{{}.{}}}}}", name, form)] = value.at(form).text();
    }
    return marks;
}

}  // namespace

fs::path Package::find(const std::string& name) const {
    return find_entry(root, name, root);
}

bool Package::has_type(const std::string& word) const {
    return std::ranges::count(type_words(settings), word) > 0;
}

void Package::check_keys(const JsonValue& map, const fs::path& file, const std::string& known) const {
    for (const std::string& key : map.keys()) {
        if (is_among(key, known) || !map.find(key)) continue;
        // A key of problem.yaml itself that may be about validation could change every verdict.
        if (&map == &settings && contains(key, "valid")) refuse_feature(file, "the key " + quote(key));
        options.notify(file.string() + ": the unknown key " + quote(key) + " is ignored" +
                       did_you_mean(key, split(known, ' ')));
    }
}

std::string language_id(const std::string& code) {
    const std::map<std::string, std::string> ids = {
        {"python3", "python"}, {"python3numpy", "python"}, {"cppgmp", "cpp"}, {"cgmp", "c"}, {"javaalgs4", "java"}};
    return ids.contains(code) ? ids.at(code) : code;
}

std::string Package::with_constants(const std::string& text) const {
    return fill_constants(text, constants, root);
}

fs::path Package::program(const fs::path& path, Problem& problem) const {
    const fs::path name = path.lexically_relative(root);
    fs::path checked = path_beneath(root, name);

    std::vector<fs::path> files = {name};
    if (fs::is_directory(checked)) {
        files.clear();
        for (const std::string& file : list_files(checked, root)) files.push_back(name / file);
    }
    // A program's folder may hold compiled files too.
    const auto source = [this](const fs::path& file) {
        const std::string bytes = read_file(path_beneath(root, file), 4 * kMaxSourceBytes);
        return bytes.starts_with("\177ELF") || bytes.starts_with("PK\3") ? bytes : decode_text(bytes);
    };
    const auto changed = [&](const fs::path& file) { return with_constants(source(file)); };
    // A build takes no links, so a folder that has some is copied too.
    const auto changes = [&](const fs::path& file) {
        return (file != name && fs::is_symlink(root / file)) || (!constants.empty() && changed(file) != source(file));
    };
    if (std::none_of(files.begin(), files.end(), changes)) return checked;

    if (!fs::is_directory(checked)) {
        for (const fs::path& file : list_folder(path.parent_path())) {
            if (file.extension() == ".h" || file.extension() == ".hpp") files.push_back(file.lexically_relative(root));
        }
    }
    if (!problem.storage) problem.storage = std::make_shared<TempDir>();
    for (const fs::path& file : files) write_file(problem.storage->path() / file, changed(file));
    return problem.storage->path() / name;
}

void refuse_feature(const fs::path& where, const std::string& feature) {
    throw InputError(fmt::format("{}: {} is not supported", where.string(), feature));
}

bool is_package(const fs::path& folder) {
    std::error_code missing;
    for (const char* name : {"problem.yaml", "problem.YAML", "domjudge-problem.ini", "data/secret"}) {
        if (fs::exists(folder / name, missing)) return true;
    }
    return false;
}

Problem load_package(const fs::path& folder, const ReadOptions& options) {
    const fs::path root = fs::canonical(folder);
    const JsonValue settings = load_yaml(find_entry(root, "problem.yaml", root));
    const Package package{root,
                          settings,
                          read_ini(find_entry(root, "domjudge-problem.ini", root)),
                          is_legacy(settings),
                          read_constants(settings),
                          options};
    check_keys(package);
    Problem problem;
    problem.id = make_id(root.filename().string());
    problem.constants = package.constants;
    check_type(package);
    read_validator(package, problem);
    read_input_validators(package, problem);
    read_languages(package, problem);
    read_submissions(package, read_package_cases(package, problem), problem);
    find_statement(root, {package.find("statement"), package.find("problem_statement"), root}, problem);
    if (const std::string name = read_title(package, problem.statement); !name.empty())
        problem.title = make_title(name);
    read_limits(package, problem);
    return problem;
}

}  // namespace judge::formats
