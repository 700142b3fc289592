#include "features/essential/verify/verify.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/scripted.hpp"
#include "platform/toolchain/toolchain.hpp"

namespace judge::verify {
namespace {

// Those of the ICPC package format's table of languages.
constexpr std::string_view kOtherExtensions =
    ".a68 .bash .adb .ads .apl .cl .cob .cr .cs .d .dart .erl .ex .f90 .frt .fs .fth .hs .jl .kt .lisp .lua .m .ml "
    ".mod .nim .odin .pas .php .pl .pm .py2 .rb .rkt .scala .sh .sim .sno .ss .st .swift .ts .vb .zig";

}  // namespace

std::string missing_toolchain(const Workbench& workbench, const fs::path& program, const std::string& language) {
    if (is_scripted(program)) return "";
    if (!language.empty()) return why_not_installed(workbench.languages().by_id(language), workbench.cache);
    std::string reason;
    for (const fs::path& file : fs::is_directory(program) ? list_folder(program) : std::vector{program}) {
        if (const Language* known = workbench.languages().for_file(file))
            return why_not_installed(*known, workbench.cache);
        if (is_among(source_extension(file), kOtherExtensions)) reason = "the judge lacks the language";
    }
    return reason;
}

Submission read_solution(const Workbench& workbench, const Problem& problem, const fs::path& file,
                         const std::string& language) {
    const Languages& languages = workbench.languages();
    if (!language.empty() && !fs::is_directory(file) && languages.for_file(file) == nullptr)
        return read_submission(file, languages, language);
    Submission solution = read_program(file, languages, problem.header_root);
    if (!language.empty()) solution.language = language;
    if (!fs::is_directory(file)) add_own_files(solution, languages.by_id(solution.language), {file.parent_path()});
    return solution;
}

}  // namespace judge::verify
