#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "features/classroom/intake.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge::classroom {
namespace {

constexpr int kFewestWords = 20;  // names and numbers; adding two numbers takes about 12

// Words that a student does not choose, so that `while` is never taken as another name for `if`.
constexpr std::string_view kFixedWords =
    "if else elif for while do switch case break continue return and or not in is def class struct new try catch "
    "true false True False None null int long short char float double bool unsigned void auto const static min max "
    "abs any all sorted reversed range print import include using namespace std public throws java util io String "
    "System Scanner out";

// Writes a program's tokens, with each name replaced by the place of its first use.
struct Outliner {
    bool python;
    std::string tokens;
    int words = 0;
    std::map<std::string_view, std::size_t> names;
    std::vector<std::size_t> indents;

    void add_word(std::string_view word) {
        const bool fixed = is_among(word, kFixedWords);
        words += fixed ? 0 : 1;
        if (fixed || is_number_token(word)) {
            (tokens += word) += ' ';
        } else {
            tokens += '@' + std::to_string(names.emplace(word, names.size()).first->second) + ' ';
        }
    }

    // In Python the depth of a line is part of the program, though its width is not.
    void start_line(std::size_t indent) {
        while (!indents.empty() && indents.back() >= indent) indents.pop_back();
        indents.push_back(indent);
        tokens += '\n' + std::to_string(indents.size()) + ' ';
    }

    // Reads a string that has names in it, such as f"{total}". Its other characters are taken one by one.
    void read_template(std::string_view text) {
        while (!text.empty()) {
            const std::string_view part = is_name_token(text) ? code_tokens(text.substr(0, 200))[0] : text.substr(0, 1);
            if (is_name_token(part)) add_word(part);
            if (!is_name_token(part)) tokens += trim(part);
            text.remove_prefix(part.size());
        }
    }

    void read(std::string_view source) {
        const std::vector<std::string_view> all = code_tokens(source, python);
        int brackets = 0;
        const char* line = python ? source.data() : nullptr;  // the start of a line of Python that has no code yet
        for (std::size_t at = 0; at + 1 < all.size(); ++at) {
            const std::string_view token = all[at];
            if (token == "\n" && brackets == 0) line = token.data() + 1;
            const bool docstring = line != nullptr && (token.starts_with(R"(""")") || token.starts_with("'''"));
            if (token == "\n" || docstring) continue;
            if (line != nullptr) start_line(token.data() - std::exchange(line, nullptr));
            if (python && token == "f" && (all[at + 1].starts_with('"') || all[at + 1].starts_with('\''))) {
                read_template(all[++at]);
            } else if (token.starts_with('`')) {
                read_template(token);
            } else if (is_name_token(token) || is_number_token(token)) {
                add_word(token);
            } else {
                tokens += token;
                brackets += contains("([{", token) - contains(")]}", token);
            }
        }
    }
};

// The name of the problem's reference with each outline.
std::map<std::string, std::string> reference_outlines(const Problem& problem, const Languages& languages) {
    std::map<std::string, std::string> found;
    for (const Solution& reference : problem.references) {
        const Language* language = languages.for_file(reference.file);
        if (language == nullptr || !fs::is_regular_file(reference.file)) continue;
        found.emplace(outline(read_text(reference.file, kMaxSourceBytes), *language), reference.file.filename());
    }
    return found;
}

}  // namespace

std::string outline(const std::string& source, const Language& language) {
    Outliner outliner{.python = language.family == "python"};
    outliner.read(source);
    return outliner.words < kFewestWords ? "" : sha256(outliner.tokens);
}

std::vector<Copies> find_copies(const Intake& intake, const Assignment& assignment, const Languages& languages) {
    std::vector<Copies> found;
    for (const std::string& id : assignment.columns()) {
        std::map<std::string, std::pair<std::vector<std::string>, std::set<std::string>>> alike;  // students, files
        for (const auto& [student, files] : intake.students) {
            const auto file = std::ranges::find(files, id, &HandIn::problem);
            if (file == files.end() || file->outline.empty()) continue;
            alike[file->outline].first.push_back(student);
            alike[file->outline].second.insert(file->file);  // a team's one file is no copy
        }
        if (alike.empty()) continue;
        const std::map<std::string, std::string> own = reference_outlines(assignment.problem(id), languages);
        const auto start = std::ssize(found);
        for (auto& [hash, set] : alike) {
            const auto known = own.find(hash);
            if (known == own.end() && set.second.size() < 2) continue;
            std::ranges::sort(set.first, student_before);
            found.push_back({id, std::move(set.first), known == own.end() ? "" : plain_name(known->second)});
        }
        std::ranges::sort(found.begin() + start, found.end(), {}, &Copies::students);
    }
    return found;
}

}  // namespace judge::classroom
