#include <fmt/core.h>

#include <algorithm>
#include <sstream>

#include "features/formats/package_parts.hpp"
#include "features/formats/yaml.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

double parse_tolerance(const std::vector<std::string>& flags, std::size_t at, const std::string& origin) {
    const std::string text = at < flags.size() ? flags[at] : "";
    const double value = parse_number(text).value_or(-1);
    if (value < 0) {
        throw InputError(fmt::format("{}: {} needs a number, found {}", origin, flags[at - 1], quote(text)));
    }
    return value;
}

// Headers and notes lie beside programs.
bool may_be_program(const fs::path& path) {
    const std::string name = lowercase(path.filename().native());
    for (const char* ending : {".h", ".hpp", ".hh", ".md", ".txt", ".o", ".class", ".exe", "readme", "makefile"}) {
        if (name.ends_with(ending)) return false;
    }
    return true;
}

// A `run` script that only passes its arguments on to one command, or a program left there by `build`.
bool is_plain_launcher(const fs::path& file) {
    const std::string text = open_file(file).read(1 << 16);
    if (text.starts_with("\177ELF")) return true;
    std::vector<std::string> commands;
    for (const std::string& line : split(decode_text(text), '\n')) {
        const std::string_view command = trim(line);
        if (command.empty() || command.starts_with('#') || command.starts_with("set -")) continue;
        if (!command.starts_with("cd ")) commands.emplace_back(command);
    }
    return commands.size() == 1 && (commands[0].ends_with("$@") || commands[0].ends_with("\"$@\""));
}

// No shell runs in the sandbox, so a folder's sources are built as any other program's.
void check_scripts(const Package& package, const fs::path& folder) {
    const fs::path build = find_entry(folder, "build", package.root);
    const fs::path run = find_entry(folder, "run", package.root);
    if (build.empty() && run.empty()) return;
    const std::vector<fs::path> files = list_folder(folder);
    const bool has_source = std::any_of(files.begin(), files.end(), [](const fs::path& file) {
        return may_be_program(file) && file.has_extension() && file.extension() != ".sh";
    });
    if (!has_source || (!run.empty() && !is_plain_launcher(run))) {
        refuse_feature(folder, "an output validator that needs its own build or run script");
    }
    package.options.notify(folder.string() + ": its sources are compiled directly, without running its scripts");
}

// A build script's -D options, as lines of C. Packages converted from Polygon switch testlib to exit 42 with one.
std::string build_defines(const fs::path& script) {
    std::istringstream words(script.empty() ? "" : read_text(script, kMegabyte));
    std::string lines;
    for (std::string word; words >> word;) {
        if (!word.starts_with("-D")) continue;
        const std::size_t equals = word.find('=');
        lines += fmt::format("#define {} {}\n", word.substr(2, equals - 2),
                             equals == std::string::npos ? "1" : word.substr(equals + 1));
    }
    return lines.empty() ? "" : lines + "#line 1\n";
}

// The one validator, as a file or a folder, or an empty path.
fs::path find_validator(const Package& package) {
    for (const char* name : {"output_validator", "output_validators"}) {
        fs::path folder = package.find(name);
        std::vector<fs::path> programs = list_folder(folder);
        std::erase_if(programs, [](const fs::path& path) { return !may_be_program(path); });
        if (programs.empty()) continue;
        if (programs.size() == 1) return programs.front();
        const bool has_scripts = fs::exists(folder / "build") || fs::exists(folder / "run");
        if (folder.filename() == "output_validator" || has_scripts) return folder;
        refuse_feature(folder, "more than one output validator");
    }
    return {};
}

}  // namespace

Comparison default_validator(const std::vector<std::string>& flags, const std::string& origin) {
    Comparison how;
    bool exact_case = false;
    for (std::size_t at = 0; at < flags.size(); ++at) {
        const std::string& flag = flags[at];
        const bool absolute = flag == "float_tolerance" || flag == "float_absolute_tolerance";
        const bool relative = flag == "float_tolerance" || flag == "float_relative_tolerance";
        if (absolute || relative) {
            const double tolerance = parse_tolerance(flags, ++at, origin);
            how.kind = Comparison::Kind::Float;
            if (absolute) how.absolute = tolerance;
            if (relative) how.relative = tolerance;
        } else if (flag == "case_sensitive") {
            exact_case = true;
        } else if (flag == "space_change_sensitive") {
            how.match_spacing = true;
        } else {
            throw InputError(fmt::format("{}: the default output validator has no flag {}", origin, quote(flag)));
        }
    }
    if (how.kind == Comparison::Kind::Float) {
        how.ignore_case = !exact_case;
    } else if (!exact_case) {
        how.kind = Comparison::Kind::CaseInsensitive;
    }
    return how;
}

void read_validator(const Package& package, bool interactive, Problem& problem) {
    const std::vector<std::string> validation = yaml_words(package.settings.find("validation"));
    const bool special_run = package.ini.contains("special_run");
    const bool needed = interactive || special_run || package.ini.contains("special_compare") ||
                        std::find(validation.begin(), validation.end(), "custom") != validation.end();
    // The legacy format uses a validator only when told to; the later ones whenever it is there.
    const bool declined = package.legacy && !needed && !package.find("problem.yaml").empty() &&
                          (!validation.empty() || package.find("output_validator").empty());
    if (declined) {
        if (list_folder(package.find("output_validators")).empty()) return;
        package.options.notify(package.root.string() +
                               ": output_validators is not used, as problem.yaml lacks \"validation: custom\"");
        return;
    }
    const fs::path validator = find_validator(package);
    if (validator.empty()) {
        if (!needed) return;
        throw InputError(fmt::format("{}: the problem needs its own output validator, but {} holds none",
                                     package.root.string(), package.legacy ? "output_validators" : "output_validator"));
    }
    const fs::path source =
        package.program(validator, problem, build_defines(find_entry(validator, "build", package.root)));
    if (fs::is_directory(source)) {
        check_scripts(package, validator);
    } else if (!source.has_extension()) {
        refuse_feature(validator, "an output validator that needs its own build or run script");
    }
    (interactive || special_run ? problem.interactor : problem.checker) = {JuryProgram::Convention::Icpc, source};
}

}  // namespace judge::formats
