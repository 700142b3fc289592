#include "features/essential/test/helpers.hpp"

#include <algorithm>
#include <cctype>
#include <set>

#include "platform/support/text.hpp"
#include "platform/toolchain/submission.hpp"

namespace judge::repository {
namespace {

// A name that consists of these words is a helper's.
const std::set<std::string> kHelperWords = {"bf",       "brute",     "bruteforce", "force",    "naive",    "gen",
                                            "generate", "generator", "check",      "checker",  "chk",      "spj",
                                            "val",      "validate",  "validator",  "verifier", "interact", "interactor",
                                            "judge",    "grader",    "stress",     "template", "testlib"};
// One of these words, or of those above, marks a helper only beside a source whose name has none. Alone in its folder,
// random_walk.cpp or test.cpp is a solution.
const std::set<std::string> kLikelyHelperWords = {
    "test",   "tests", "tester", "testgen", "gentest", "conftest", "rand",    "random", "randomly", "run",
    "runner", "setup", "make",   "build",   "compare", "lib",      "library", "util",   "utils"};

// "genTest_2" has the words "gen" and "test".
std::vector<std::string> name_words(const fs::path& file) {
    std::vector<std::string> words;
    unsigned char before = ' ';
    for (const unsigned char letter : file.stem().string()) {
        const bool starts_word = !std::isalpha(before) || (std::islower(before) && std::isupper(letter));
        if (std::isalpha(letter) && starts_word) words.emplace_back();
        if (std::isalpha(letter)) words.back() += static_cast<char>(std::tolower(letter));
        before = letter;
    }
    return words;
}

bool is_named_like_helper(const fs::path& file) {
    return std::ranges::any_of(name_words(file), [](const std::string& word) {
        return kHelperWords.contains(word) || kLikelyHelperWords.contains(word);
    });
}

bool is_named_as_helper(const fs::path& file) {
    const std::vector<std::string> words = name_words(file);
    return !words.empty() &&
           std::ranges::all_of(words, [](const std::string& word) { return kHelperWords.contains(word); });
}

// A Python library has only imports, definitions and assignments at its top level.
bool is_python_statement(const std::string& line) {
    for (const char* start : {" ", "\t", "#", "@", ")", "\"", "'", "def ", "class ", "sys.setrecursionlimit"}) {
        if (line.starts_with(start)) return false;
    }
    return contains(line, "print") || trim(line).ends_with(':') || line.find('(') < line.find('=');
}

// The files beside `file` that it imports. In compiled languages, a library shows itself by having no main function.
std::set<std::string> imported_by(const fs::path& file, const Languages& languages) {
    const Language& language = *languages.for_file(file);
    if (language.c_family || language.jvm) return {};
    try {
        Submission source = read_submission(file, languages);
        add_own_files(source, language, {fs::absolute(file).parent_path()});
        return source.named;
    } catch (const InputError&) {
        return {};
    }
}

}  // namespace

bool has_entry_point(const fs::path& file, const Language& language) {
    std::string text;
    try {
        text = read_text(file, kMaxSourceBytes);
    } catch (const InputError&) {
        return true;  // judging it then reports the fault
    }
    if (language.family == "python") return std::ranges::any_of(split(text, '\n'), is_python_statement);
    const bool needs_main = language.c_family || language.jvm || language.family == "rust" || language.family == "go";
    return !needs_main || contains(text, "main");
}

std::map<fs::path, std::string> find_helpers(const std::vector<fs::path>& sources, const Languages& languages) {
    std::map<fs::path, std::string> helpers;
    std::vector<fs::path> others;
    const bool has_plain_name = !std::ranges::all_of(sources, is_named_like_helper);
    for (const fs::path& file : sources) {
        if (has_plain_name ? is_named_like_helper(file) : is_named_as_helper(file)) {
            helpers[file] = "its name is that of a helper, such as a brute force, a generator or a checker";
        } else {
            others.push_back(file);
        }
    }
    // The only other source is the solution even if it is empty, and so is one with a solution's usual name.
    if (others.size() < 2) return helpers;
    std::set<std::string> imported;
    for (const fs::path& file : others) imported.merge(imported_by(file, languages));
    for (const fs::path& file : others) {
        const std::string name = lowercase(file.stem().native());
        if (name == "main" || name == "solution") continue;
        if (imported.contains(file.filename()) || !has_entry_point(file, *languages.for_file(file)))
            helpers[file] = kLibraryReason;
    }
    return helpers;
}

}  // namespace judge::repository
