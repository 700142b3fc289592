#include "features/essential/attempt/config.hpp"

#include <algorithm>
#include <cctype>
#include <nlohmann/json.hpp>

#include "core/problem/kit_fields.hpp"
#include "core/problem/manifest.hpp"
#include "features/essential/cases/reading.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

constexpr std::size_t kMostKnownFailures = 100'000;

// `name`, which is relative to `folder`, as a path that is relative to `top` and stays beneath it.
fs::path path_in_repository(const JsonValue& name, const fs::path& folder, const fs::path& top) {
    std::error_code error;
    fs::path path = fs::canonical(folder / name.text(), error).lexically_relative(top);
    if (error) name.fail(quote(name.text(), 200) + ": " + error.message());
    if (*path.begin() == "..") name.fail(quote(name.text(), 200) + " is outside the repository " + top.string());
    return path;
}

// A cases file keeps its programs beneath its own folder, but a judge.json may name any in the repository. So their
// paths are rewritten, and the fields are then read as those of a cases file at the top.
Rules read_config_rules(const JsonValue& document, const fs::path& file, const fs::path& top) {
    Json fields = Json::object();
    for (const char* key : {"format", "exact_limits"}) {
        if (const auto value = document.find(key)) fields[key] = value->raw();
    }
    for (const std::string& key : formats::kDeclarableFields) {
        const std::optional<JsonValue> value = document.find(key);
        if (value) fields[key] = value->raw();
        if (const auto program = value && value->is_object() ? value->find("program") : std::nullopt)
            fields[key]["program"] = path_in_repository(*program, file.parent_path(), top).string();
    }
    Problem problem;
    read_shared_fields(JsonValue::parse(dump_json(fields), file), top, problem);
    return static_cast<const Rules&>(problem);
}

std::map<fs::path, Verdict> read_expected_verdicts(const JsonValue& expect, const fs::path& folder) {
    if (!expect.is_object()) expect.fail(R"(it must be an object, such as {"a/main.py": "WA"})");
    std::map<fs::path, Verdict> verdicts;
    for (const auto& entry : expect.raw().items()) {
        const auto verdict = entry.value().is_string() ? parse_verdict(entry.value().get<std::string>()) : std::nullopt;
        if (!verdict || verdict == Verdict::JE)
            expect.at(entry.key()).fail("it must be AC, WA, TLE, MLE, OLE, RE or CE");
        verdicts[(folder / entry.key()).lexically_normal()] = *verdict;
    }
    return verdicts;
}

ConfigFile read_config_file(const fs::path& folder, const fs::path& top) {
    const fs::path file = folder / kConfigName;
    path_beneath(top, file.lexically_relative(top));  // refuses a link that leads out of the repository
    const JsonValue document = JsonValue::load(file, kMostKnownFailures);
    std::vector<std::string_view> known = {"format", "exact_limits", "include_dirs", "defines",
                                           "std",    "exclude",      "expect"};
    known.insert(known.end(), formats::kDeclarableFields.begin(), formats::kDeclarableFields.end());
    document.allow_only(known);

    ConfigFile config{.folder = folder, .rules = read_config_rules(document, file, top)};
    for (const std::string& key : document.keys()) {
        if (document.find(key)) config.fields.insert(key);
    }
    if (const auto folders = document.find("include_dirs")) {
        for (const JsonValue& name : folders->items()) {
            config.include_dirs.push_back(fs::canonical(top / path_in_repository(name, folder, top)));
            if (!fs::is_directory(config.include_dirs.back())) name.fail("it must be a folder");
        }
    }
    if (const auto defines = document.find("defines")) {
        for (const JsonValue& define : defines->items()) {
            if (!starts_like_a_macro(config.defines.emplace_back(define.text())))
                define.fail("it must be NAME or NAME=VALUE");
        }
    }
    if (const auto names = document.find("std")) config.dialects = Languages::shipped().choose_dialects(*names);
    if (const auto patterns = document.find("exclude")) config.exclude = patterns->texts();
    if (const auto expect = document.find("expect")) config.expect = read_expected_verdicts(*expect, folder);
    return config;
}

}  // namespace

const ConfigFile& Config::declaring(const std::string& field) const {
    static const ConfigFile none;
    const auto file = std::ranges::find_if(files, [&](const auto& each) { return each->fields.contains(field); });
    return file == files.end() ? none : **file;
}

void Config::apply_to(Settings& settings) const {
    const std::vector<fs::path>& folders = declaring("include_dirs").include_dirs;
    settings.include_dirs.insert(settings.include_dirs.begin(), folders.begin(), folders.end());
    std::ranges::copy(declaring("defines").defines, std::back_inserter(settings.defines));
    for (const std::string& name : declaring("std").dialects) settings.languages.choose_dialect(name);
}

const ConfigReader::Entry& ConfigReader::entry(const fs::path& folder) {
    if (const auto known = entries_.find(folder); known != entries_.end()) return known->second;
    std::error_code ignored;
    Entry made;
    if (fs::exists(folder / ".git", ignored)) {
        made.config.top = folder;
    } else if (folder.has_relative_path()) {
        made = entry(folder.parent_path());
    }
    if (made.error.empty() && fs::exists(folder / kConfigName, ignored)) {
        if (made.config.top.empty()) made.config.top = folder;
        try {
            made.config.files.insert(made.config.files.begin(),
                                     std::make_shared<ConfigFile>(read_config_file(folder, made.config.top)));
        } catch (const InputError& error) {
            made.error = error.what();
        }
    }
    return entries_[folder] = std::move(made);
}

const Config& ConfigReader::at(const fs::path& folder) {
    const std::lock_guard lock(mutex_);
    const Entry& found = entry(folder);
    if (!found.error.empty()) throw InputError(found.error);
    return found.config;
}

bool starts_like_a_macro(const std::string& define) {
    return !define.empty() && (std::isalpha(static_cast<unsigned char>(define.front())) != 0 || define.front() == '_');
}

fs::path folder_of(const fs::path& file) {
    std::error_code error;
    const fs::path folder = (fs::current_path() / file).parent_path();
    const fs::path real = fs::canonical(folder, error);
    return error ? folder.lexically_normal() : real;
}

void edit_json_file(const fs::path& file, const std::function<void(Json&)>& edit) {
    const bool exists = fs::exists(file);
    const Json before = exists ? JsonValue::load(file, kMostKnownFailures).raw() : Json::object();
    Json document = before;
    edit(document);
    if (document == before) return;
    if (exists && !Json::accept(read_text(file, kMaxJsonBytes)))
        throw InputError(file.string() +
                         ": writing this file would lose its comments; remove them, or edit it by hand");
    write_file(file, dump_json(document, 2) + '\n');
}

Json config_fields(Problem rules, const std::vector<std::string>& fields, const fs::path& folder, const fs::path& top) {
    Json all = KitFields::write([&](KitFields& list) { shared_fields(list, rules); });
    Json chosen = Json::object();
    for (const std::string& field : fields) {
        Json& value = chosen[field] = all.contains(field) ? all[field] : Json("");
        if (!value.contains("program")) continue;
        const fs::path program = value["program"].get<std::string>();
        if (!is_within(program, top))
            throw InputError(program.string() + " is outside the repository " + top.string() +
                             ", so a judge.json cannot name it");
        value["program"] = program.lexically_relative(folder).string();
    }
    return chosen;
}

}  // namespace judge
