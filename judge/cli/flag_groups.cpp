#include "cli/flag_groups.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "cli/context.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

bool starts_like_a_macro(const std::string& define) {
    return !define.empty() && (std::isalpha(static_cast<unsigned char>(define.front())) != 0 || define.front() == '_');
}

}  // namespace

std::vector<Option> library_options() {
    return {
        {"-I", "DIR", "A folder of your own C or C++ headers, which the compiler may read", Option::Count::Repeated},
        {"-D", "NAME[=VALUE]", "Define a C or C++ macro", Option::Count::Repeated}};
}

std::vector<Option> build_flag_options() {
    std::vector<Option> options = {
        {"--language", "ID", "The language (default: by the file's extension)"},
        {"--debug", "", "Sanitizers and assertions, LOCAL in place of ONLINE_JUDGE, all of stderr, relaxed limits"}};
    for (const Option& option : library_options()) options.push_back(option);
    return options;
}

BuildOptions build_options_from(const Arguments& arguments, const Settings& settings) {
    BuildOptions options{.sanitizers = arguments.has("--debug"), .local = arguments.has("--debug")};
    for (const std::string& folder : arguments.all("-I")) {
        std::error_code ignored;
        if (!fs::is_directory(folder, ignored)) throw InputError(fmt::format("-I {}: there is no such folder", folder));
        options.include_dirs.push_back(fs::canonical(folder));
    }
    options.include_dirs.insert(options.include_dirs.end(), settings.include_dirs.begin(), settings.include_dirs.end());
    options.defines = settings.defines;
    for (const std::string& define : arguments.all("-D")) {
        if (!starts_like_a_macro(define))
            throw InputError(fmt::format("-D takes NAME or NAME=VALUE, not {}", quote(define)));
        options.defines.push_back(define);
    }
    return options;
}

Submission read_own_file(const fs::path& file, const Arguments& arguments, const Languages& languages) {
    Submission submission = read_submission(file, languages, arguments.text("--language"));
    if (languages.by_id(submission.language).c_family)
        add_local_headers(submission, {fs::absolute(file).parent_path()});
    if (arguments.has("--debug") && submission.text.find("freopen") != std::string::npos) {
        print_notice(
            "under --debug, a freopen that ONLINE_JUDGE turns off is on, and the sandbox hides your files from it. "
            "Add -D ONLINE_JUDGE to keep reading stdin");
    }
    return submission;
}

}  // namespace judge
