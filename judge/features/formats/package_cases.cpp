#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

#include "features/essential/cases/case_folder.hpp"
#include "features/formats/package_parts.hpp"
#include "features/formats/yaml.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

using Flags = std::vector<std::string>;

// What a folder's settings pass down to its cases.
struct CaseFlags {
    Flags output;
    std::map<std::string, Flags> input;  // by a validator's name, or "" for all
};

constexpr std::size_t kMaxFlagBytes = 1024;

Flags checked_flags(Flags flags, const std::string& origin) {
    if (join(flags, " ").size() > kMaxFlagBytes) {
        throw InputError(fmt::format("{}: the validator's flags pass the limit of {} bytes", origin, kMaxFlagBytes));
    }
    return flags;
}

std::map<std::string, Flags> input_flags(const std::optional<JsonValue>& value, const std::string& origin) {
    std::map<std::string, Flags> flags;
    if (!value) return flags;
    if (!value->is_object()) return {{"", checked_flags(yaml_words(value), origin)}};
    if (value->find("flags"))
        return {{value->text_or("name", ""), checked_flags(yaml_words(value->find("flags")), origin)}};
    for (const std::string& name : value->keys()) flags[name] = checked_flags(yaml_words(value->find(name)), origin);
    return flags;
}

// Walks data/sample and data/secret. Settings pass from a folder to all that is beneath it.
class PackageCases {
public:
    PackageCases(const Package& package, Problem& problem) : package_(package), problem_(problem) {
        shared_ = yaml_words(package.settings.find("validator_flags"));
        if (shared_.empty() && package.ini.contains("special_compare_args")) {
            shared_ = split(package.ini.at("special_compare_args"), ' ');
            std::erase(shared_, "");
        }
        const std::string origin = package.find("problem.yaml").string();
        shared_ = checked_flags(shared_, origin);
        if (auto& program = problem.interactor ? problem.interactor : problem.checker)
            program->args = shared_;
        else
            problem.comparison = default_validator(shared_, origin);
    }

    PackageData read(const fs::path& data) {
        data_ = data.lexically_relative(package_.root);
        for (const char* name : {"testdata.yaml", "test_group.yaml"}) {
            const fs::path file = find_entry(data, name, package_.root);
            if (!file.empty()) found_.settings.insert_or_assign("", read_settings(file, flags_[""]));
        }
        for (const char* name : {"sample", "secret"}) {
            const fs::path folder = find_entry(data, name, package_.root);
            const std::size_t before = problem_.cases.size();
            if (!folder.empty()) read_tree(folder);
            if (before > 0 && before == problem_.cases.size()) {
                package_.options.notify(data.string() + ": there are samples, but no secret cases");
            }
        }
        for (const fs::path& entry : list_folder(data)) {
            const std::string name = lowercase(entry.filename().native());
            const bool tests_validators = name == "bad" || name.starts_with("invalid_") || name.starts_with("valid_");
            if (tests_validators)
                problem_.unchecked_validators.push_back("data/" + name + ": tests of validators are not run");
            const bool known = tests_validators || is_among(name, "sample secret fuzz testing_tool_test");
            if (!known && (fs::is_directory(entry) || name.ends_with(".in"))) left_out_.push_back(entry.filename());
        }
        if (!unanswered_.empty()) {
            throw InputError(fmt::format("{}: no answer file for {}", data.string(), name_some(unanswered_)));
        }
        if (!left_out_.empty()) {
            package_.options.notify(fmt::format("{}: left out, as not a case of sample or secret: {}", data.string(),
                                                name_some(left_out_)));
        }
        return found_;
    }

private:
    // Reads testdata.yaml, test_group.yaml or a case's own file over the inherited `flags`.
    JsonValue read_settings(const fs::path& file, CaseFlags& flags) const {
        JsonValue settings = parse_yaml(package_.with_constants(read_text(file, kMegabyte)), file.string());
        std::string known =
            "on_reject grading grader_flags args full_feedback hint description input_validator_flags "
            "input_validator_args output_validator_flags output_validator_args input_visualizer_args "
            "output_visualizer_args static_validator_args";
        if (package_.is_scoring())
            known += " accept_score reject_score range max_score score_aggregation require_pass scoring";
        package_.check_keys(settings, file, known);
        if (settings.text_or("grading", "default") != "default") refuse_feature(file, "scoring by a custom grader");
        for (const std::string& flag : yaml_words(settings.find("grader_flags"))) {
            if (!package_.is_scoring() && (flag == "always_accept" || flag == "accept_if_any_accepted")) {
                refuse_feature(file, quote(flag) + " in a problem without scoring");
            }
        }
        if (!yaml_words(settings.find("args")).empty()) refuse_feature(file, "giving the submission arguments (args)");
        const std::vector<std::string> keys = settings.keys();
        for (const char* key : {"output_validator_flags", "output_validator_args"}) {
            if (std::find(keys.begin(), keys.end(), key) == keys.end()) continue;
            const std::optional<JsonValue> value = settings.find(key);
            flags.output = checked_flags(yaml_words(value && value->is_object() ? value->find("flags") : value), file);
            if (problem_.first_judge() == nullptr)
                default_validator(flags.output, file);  // a bad flag is blamed on this file
        }
        for (const char* key : {"input_validator_flags", "input_validator_args"}) {
            if (std::find(keys.begin(), keys.end(), key) != keys.end())
                flags.input = input_flags(settings.find(key), file);
        }
        return settings;
    }

    // The file STEM.EXTENSION, with the extension in any letter case, or null.
    const std::string* find(const std::string& stem, const char* extension) const {
        const auto found = files_.find(stem + extension);
        return found == files_.end() ? nullptr : &found->second;
    }

    fs::path path_of(const std::string& name) const { return case_file(package_.root, data_ / name); }

    const CaseFlags& flags_of(const fs::path& folder) {
        if (const auto found = flags_.find(folder); found != flags_.end() || folder.empty()) return flags_[folder];
        CaseFlags flags = flags_of(folder.parent_path());
        for (const char* stem : {"testdata", "test_group"}) {
            if (const std::string* file = find(folder / stem, ".yaml")) {
                found_.settings.insert_or_assign(folder, read_settings(path_of(*file), flags));
            }
        }
        return flags_[folder] = std::move(flags);
    }

    void read_tree(const fs::path& top) {
        // The specification orders each folder's cases and subfolders together, byte by byte.
        std::vector<fs::path> stems;
        std::set<std::string> answers;
        for (const std::string& below : list_files(top, package_.root)) {
            const fs::path file = top.filename() / below;
            const fs::path stem = file.parent_path() / file.stem();
            const std::string extension = lowercase(file.extension().native());
            if (const std::size_t at = file.native().find(".files/"); at != std::string::npos) {
                refuse_feature(top.parent_path() / file.native().substr(0, at + 6), "input through files");
            }
            if (!files_.emplace(stem.native() + extension, file).second) {
                throw InputError((top / below).string() + ": another file differs only in the case of its extension");
            }
            if (extension == ".in") stems.push_back(stem);
            if (extension == ".ans") answers.insert(stem);
        }
        std::sort(stems.begin(), stems.end());
        for (const fs::path& stem : stems) add_case(stem);
        for (const std::string& stem : answers) {
            if (find(stem, ".in") == nullptr) left_out_.push_back(*find(stem, ".ans"));
        }
    }

    void add_case(const fs::path& stem) {
        Case test;
        test.name = stem;
        test.group = lowercase(stem.begin()->native()) == "sample" ? "samples" : stem.parent_path().string();
        test.input.file = path_of(*find(stem, ".in"));
        const std::string* answer = find(stem, ".ans");
        if (answer == nullptr) answer = find(stem, ".out");
        if (answer != nullptr) {
            test.answer.file = path_of(*answer);
        } else if (!problem_.interactor) {
            unanswered_.push_back(*find(stem, ".in"));
        }

        CaseFlags flags = flags_of(stem.parent_path());
        if (const std::string* file = find(stem, ".desc")) test.note = make_title(open_text(path_of(*file)).read(400));
        if (const std::string* file = find(stem, ".yaml")) {
            test.note = make_title(read_settings(path_of(*file), flags).text_or("description", test.note));
        }
        if (problem_.first_judge() != nullptr) {
            test.checking.args = std::move(flags.output);
        } else if (!flags.output.empty()) {
            flags.output.insert(flags.output.begin(), shared_.begin(), shared_.end());
            test.checking.comparison = default_validator(flags.output, test.input.file);
        }
        test.validator_args = std::move(flags.input);
        found_.stems.push_back(stem);
        problem_.cases.push_back(std::move(test));
    }

    const Package& package_;
    Problem& problem_;
    fs::path data_;  // relative to the package; the names below are relative to this
    Flags shared_;
    std::unordered_map<std::string, std::string> files_;  // by their names with the extension in lower case
    std::unordered_map<std::string, CaseFlags> flags_;    // by folder
    std::vector<std::string> unanswered_;
    std::vector<std::string> left_out_;
    PackageData found_;
};

}  // namespace

PackageData read_package_cases(const Package& package, Problem& problem) {
    PackageCases reader(package, problem);
    const fs::path data = package.find("data");
    if (fs::exists(data / "sample") || fs::exists(data / "secret")) {
        PackageData found = reader.read(data);
        if (problem.cases.empty()) throw InputError(data.string() + ": no cases (*.in) in sample or secret");
        if (package.is_scoring()) read_scores(package, found, problem);
        finish_cases(problem, package.root.string());
        return found;
    }
    // Older DOMjudge packages keep their cases beside the settings.
    ReadOptions options = package.options;
    options.has_interactor = options.has_interactor || problem.interactor;
    Problem loose = load_case_folder(data.empty() ? package.root : data, options);
    problem.cases = std::move(loose.cases);
    problem.groups = std::move(loose.groups);
    return {};
}

}  // namespace judge::formats
