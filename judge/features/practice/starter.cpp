#include "features/practice/starter.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <map>
#include <nlohmann/json.hpp>
#include <set>

#include "platform/support/json.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/submission.hpp"

namespace judge::practice {
namespace {

// The sections of a template, by name. data/starters/README.md describes them.
using Sections = std::map<std::string, std::string>;

fs::path template_file(const Language& language) {
    return shipped_data() / "starters" / (language.extensions.front().substr(1) + ".txt");
}

Sections read_sections(const fs::path& file) {
    Sections sections;
    std::string name;
    for (const std::string& line : split(read_text(file, kMegabyte), '\n')) {
        if (line.starts_with("== ")) {
            name = line.substr(3);
        } else {
            sections[name] += line + "\n";
        }
    }
    return sections;
}

// A variable for the field `name` that is not in `taken`, to which it is added.
std::string new_variable(std::string name, std::set<std::string>& taken) {
    std::ranges::replace_if(
        name, [](unsigned char letter) { return std::isalnum(letter) == 0; }, '_');
    if (name.empty() || std::isalpha(static_cast<unsigned char>(name.front())) == 0) name.insert(0, "field_");
    while (!taken.insert(name).second) name += '_';
    return name;
}

std::string reading_code(const std::vector<InputField>& fields, const Sections& sections) {
    if (fields.empty()) return sections.at("tokens");
    const std::vector<std::string> reserved = split_words(sections.at("reserved"));
    std::set<std::string> taken(reserved.begin(), reserved.end());
    std::map<std::string, std::string> variables;
    std::string code;
    for (const InputField& field : fields) {
        const std::string section = replace_all(sections.at(field.type_name()), "{count}", variables[field.count]);
        variables[field.name] = new_variable(field.name, taken);
        code += replace_all(section, "{name}", variables[field.name]);
    }
    return code;
}

// Text that cannot leave a line comment. Java reads a backslash escape even there, and JavaScript ends a line at
// U+2028 and U+2029.
std::string comment_text(const std::string& title) {
    std::string text = valid_utf8(title);
    for (const char* separator : {"\u2028", "\u2029"}) text = replace_all(text, separator, " ");
    std::ranges::replace_if(
        text, [](unsigned char letter) { return letter < ' ' || letter == '\\' || letter == 0x7f; }, ' ');
    return text;
}

std::string opening_files(std::string text, const Language& language, const NamedFiles& files) {
    if (!files.any()) return text;
    const JsonValue table = JsonValue::load(shipped_data() / "starters/named-files.json");
    const std::optional<JsonValue> row = table.find(language.extensions.front());
    for (const auto& [key, name] :
         {std::pair{"output", files.output}, {"input", files.input}, {"either", files.input + files.output}}) {
        if (name.empty() || !row || !row->find(key)) continue;
        for (const JsonValue& edit : row->at(key).items()) {
            text = replace_all(text, edit.texts().at(0), replace_all(edit.texts().at(1), "{name}", dump_json(name)));
        }
    }
    return text;
}

}  // namespace

bool has_starter(const Problem& problem, const Language& language) {
    if (problem.harness.empty()) return fs::is_regular_file(template_file(language));
    const Harness* harness = problem.harness_for(language);
    return harness != nullptr && !harness->starter.empty();
}

std::string starter_text(const Problem& problem, const Language& language) {
    if (!has_starter(problem, language)) {
        std::vector<std::string> offered;
        for (const auto& [id, harness] : problem.harness) {
            if (!harness.starter.empty()) offered.push_back(id);
        }
        throw InputError(fmt::format("{} has no starter in {}{}", problem.id, language.name,
                                     offered.empty() ? "" : "; choose --language " + join(offered, ", ")));
    }
    if (const Harness* harness = problem.harness_for(language)) return read_text(harness->starter, kMaxSourceBytes);

    const Sections sections = read_sections(template_file(language));
    const bool streams = !problem.input.empty() && problem.input.back().type == InputField::Type::Stream;
    const char* program = streams && sections.contains("program with stream") ? "program with stream" : "program";
    const std::string title = comment_text(problem.title.empty() ? problem.id : problem.title);
    std::string text;
    for (const std::string& line : split(sections.at(program), '\n')) {
        if (trim(line) != "{fields}") {
            text += replace_all(line, "{title}", title) + "\n";
            continue;
        }
        const std::string indent = line.substr(0, line.find('{'));
        for (const std::string& code : split(reading_code(problem.input, sections), '\n')) {
            text.append(indent).append(code).append("\n");
        }
    }
    return opening_files(std::move(text), language, problem.files);
}

std::string starter_file_name(const Problem& problem, const Language& language) {
    return problem.id + language.extensions.front();
}

}  // namespace judge::practice
