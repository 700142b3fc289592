#include <algorithm>

#include "features/essential/cases/case_names.hpp"
#include "features/essential/test/repository.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/submission.hpp"

namespace judge::repository {
namespace {

// A name that consists of these words is a helper's.
constexpr std::string_view kHelperWords =
    "bf brute bruteforce force naive gen generate generator check checker chk spj val validate validator verifier "
    "interact interactor judge grader stress template testlib";
// One of these words, or of those above, marks a helper only beside a source whose name has none. Alone in its folder,
// random_walk.cpp or test.cpp is a solution.
constexpr std::string_view kLikelyHelperWords =
    "test tests tester testgen gentest conftest rand random randomly run runner setup make build compare lib library "
    "util utils";

// The words of a file's name in lower case: "genTest_2" has "gen" and "test".
std::vector<std::string> name_words(const fs::path& file) {
    std::vector<std::string> words;
    for (const std::string stem = file.stem(); const std::string_view word : formats::words_of(stem)) {
        if (!parse_integer(word)) words.push_back(lowercase(word));
    }
    return words;
}

bool is_likely_helper(const fs::path& file) {
    const auto marks_helper = [](const auto& word) {
        return is_among(word, kHelperWords) || is_among(word, kLikelyHelperWords);
    };
    return std::ranges::any_of(name_words(file), marks_helper);
}

bool is_surely_helper(const fs::path& file) {
    const std::vector<std::string> words = name_words(file);
    return !words.empty() && std::ranges::all_of(words, [](const auto& word) { return is_among(word, kHelperWords); });
}

// A Python library has only imports, definitions and assignments at its top level.
bool is_python_statement(const std::string& line) {
    for (const char* start : {" ", "\t", "#", "@", ")", "\"", "'", "def ", "class ", "sys.setrecursionlimit"}) {
        if (line.starts_with(start)) return false;
    }
    return contains(line, "print") || trim(line).ends_with(':') || line.find('(') < line.find('=');
}

}  // namespace

bool has_entry_point(const fs::path& file, const Languages& languages) {
    const Language& language = *languages.for_file(file);
    const std::string text = read_text(file, kMaxSourceBytes);
    if (language.family == "python") return std::ranges::any_of(split(text, '\n'), is_python_statement);
    const bool needs_main = language.c_family || language.jvm || language.family == "rust" || language.family == "go";
    return !needs_main || contains(text, "main");
}

std::set<fs::path> without_helpers(std::vector<fs::path> sources, const Languages& languages) {
    std::erase_if(sources, std::ranges::all_of(sources, is_likely_helper) ? is_surely_helper : is_likely_helper);
    // The only source that is left is the solution even if it is empty, and so is one with a solution's usual name.
    if (sources.size() < 2) return {sources.begin(), sources.end()};
    std::set<std::string> imported;
    for (const fs::path& file : sources) {
        Submission source = read_submission(file, languages);
        const Language& language = languages.by_id(source.language);
        if (!language.c_family && !language.jvm) add_own_files(source, language, {file.parent_path()});
        imported.merge(source.named);
    }
    std::erase_if(sources, [&](const fs::path& file) {
        const std::string name = lowercase(file.stem().native());
        return name != "main" && name != "solution" &&
               (imported.contains(file.filename()) || !has_entry_point(file, languages));
    });
    return {sources.begin(), sources.end()};
}

}  // namespace judge::repository
