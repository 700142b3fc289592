#include <fmt/core.h>

#include <algorithm>

#include "features/formats/package_parts.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/scripted.hpp"

namespace judge::formats {
namespace {

// A validator that is one shell script becomes the `run` script of a folder.
fs::path validator_program(const Package& package, const fs::path& path, Problem& problem) {
    fs::path source = package.program(path, problem);
    if (fs::is_directory(source) ||
        (source.has_extension() && source.extension() != ".sh" && source.extension() != ".bash"))
        return source;
    if (!problem.storage) problem.storage = std::make_shared<TempDir>();
    fs::path folder = problem.storage->path() / "scripts" / path.lexically_relative(package.root);
    write_file(folder / "run", read_file(source, 4 * kMaxSourceBytes));
    return folder;
}

// The one validator, as a file or a folder, or an empty path.
fs::path find_validator(const Package& package) {
    for (const char* name : {"output_validator", "output_validators"}) {
        fs::path folder = package.find(name);
        std::vector<fs::path> programs = list_folder(folder);
        std::erase_if(programs, [](const fs::path& path) { return !may_be_program(path); });
        if (programs.empty()) continue;
        if (programs.size() == 1 && !is_scripted(folder)) return programs.front();
        if (folder.filename() == "output_validator" || is_scripted(folder)) return folder;
        refuse_feature(folder, "more than one output validator");
    }
    return {};
}

}  // namespace

Comparison default_validator(const std::vector<std::string>& flags, const std::string& origin) {
    Comparison how{.ignore_case = true};
    for (std::size_t at = 0; at < flags.size(); ++at) {
        const std::string& flag = flags[at];
        const bool absolute = flag == "float_tolerance" || flag == "float_absolute_tolerance";
        const bool relative = flag == "float_tolerance" || flag == "float_relative_tolerance";
        if (absolute || relative) {
            const double tolerance = ++at < flags.size() ? parse_number(flags[at]).value_or(-1) : -1;
            if (tolerance < 0) throw InputError(fmt::format("{}: {} needs a number of 0 or more", origin, flag));
            how.kind = Comparison::Kind::Float;
            if (absolute) how.absolute = tolerance;
            if (relative) how.relative = tolerance;
        } else if (flag == "case_sensitive") {
            how.ignore_case = false;
        } else if (flag == "space_change_sensitive") {
            how.match_spacing = true;
        } else {
            throw InputError(fmt::format("{}: the default output validator has no flag {}", origin, quote(flag)));
        }
    }
    return how;
}

void read_validator(const Package& package, Problem& problem) {
    const bool interactive = package.has_type("interactive") || package.ini.contains("special_run");
    const bool needed = interactive || package.ini.contains("special_compare") || package.has_type("custom");
    // The legacy format uses a validator only when told to; the later ones whenever it is there.
    const bool declined = package.legacy && !needed && !package.find("problem.yaml").empty() &&
                          (package.settings.find("validation") || package.find("output_validator").empty());
    if (declined) {
        for (const char* name : {"output_validator", "output_validators"}) {
            if (list_folder(package.find(name)).empty()) continue;
            package.options.notify(fmt::format(R"({}: {} is not used, as problem.yaml lacks "validation: custom")",
                                               package.root.string(), name));
        }
        return;
    }
    const fs::path validator = find_validator(package);
    if (validator.empty()) {
        if (!needed) return;
        throw InputError(fmt::format("{}: the problem needs its own output validator, but {} contains none",
                                     package.root.string(), package.legacy ? "output_validators" : "output_validator"));
    }
    const fs::path source = validator_program(package, validator, problem);
    (interactive ? problem.interactor : problem.checker) = {JuryProgram::Convention::Icpc, source};
}

void read_input_validators(const Package& package, Problem& problem) {
    for (const char* name : {"input_validators", "input_format_validators"}) {
        const fs::path folder = package.find(name);
        for (const fs::path& path : is_scripted(folder) ? std::vector{folder} : list_folder(folder)) {
            if (!may_be_program(path)) continue;
            // Judging needs no input validator, so a faulty one must not stop it.
            try {
                const fs::path source = validator_program(package, path, problem);
                const std::vector<fs::path> files =
                    fs::is_directory(source) ? list_folder(source) : std::vector{source};
                const auto is_grammar = [](const fs::path& file) {
                    return file.extension() == ".ctd" || file.extension() == ".viva";
                };
                if (std::ranges::all_of(files, is_grammar)) throw InputError("Checktestdata and VIVA are not run");
                if (files.size() == 1 && is_python2(open_file(files[0]).read(200)))
                    throw InputError("it is in Python 2");
                problem.icpc_validators.push_back(source);
            } catch (const InputError& error) {
                problem.unchecked_validators.push_back(
                    fmt::format("{}/{}: {}", name, path.filename().string(), error.what()));
            }
        }
    }
    if (!problem.icpc_validators.empty()) problem.validator = problem.icpc_validators.front();
}

bool may_be_program(const fs::path& path) {
    const std::string name = lowercase(path.filename().native());
    for (const char* ending : {".h", ".hpp", ".hh", ".md", ".txt", ".o", ".class", ".exe", "makefile"}) {
        if (name.ends_with(ending)) return false;
    }
    return !name.starts_with("readme");
}

bool is_python2(std::string_view source) {
    return source.starts_with("#!") && source.find("python2") < source.find('\n');
}

}  // namespace judge::formats
