#include "features/classroom/copies.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "features/practice/starter.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {
namespace {

constexpr int kFewestWords = 20;  // names and numbers; adding two numbers takes about 12

// Words that a student does not choose, so that `while` is never taken as another name for `if`.
constexpr std::string_view kFixedWords =
    " if else elif for while do switch case break continue return and or not in is def class struct new try catch "
    "true false True False None null int long short char float double bool unsigned void auto const static min max "
    "abs any all sorted reversed range print import include using namespace std public throws java util io String "
    "System Scanner out ";

bool is_name_byte(unsigned char byte) {
    return (is_word_byte(byte) && byte != '-') || byte == '_' || byte >= 0x80;
}

// Writes a program's tokens, with each name replaced by the place of its first use.
struct Outliner {
    bool python;
    std::string tokens;
    int words = 0;
    std::map<std::string_view, std::size_t> names;
    std::vector<std::size_t> indents;
    int brackets = 0;

    void add_word(std::string_view word) {
        const bool fixed = contains(kFixedWords, ' ' + std::string(word) + ' ');
        words += fixed ? 0 : 1;
        if (fixed || (word[0] >= '0' && word[0] <= '9')) {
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

    // The length of the literal that starts `rest`. A quote that its line does not close is a token by itself.
    static std::size_t literal_length(std::string_view rest) {
        const std::string_view mark = rest.substr(0, rest.starts_with("\"\"\"") || rest.starts_with("'''") ? 3 : 1);
        for (std::size_t i = mark.size(); i < rest.size(); i += rest[i] == '\\' ? 2 : 1) {
            if (rest.substr(i).starts_with(mark)) return i + mark.size();
            if (rest[i] == '\n' && mark.size() == 1 && mark != "`") return 1;
        }
        return rest.size();
    }

    // `code` is false within a string that has names in it, such as f"{total}".
    void read(std::string_view text, bool code) {
        std::size_t line = 0;  // where the present one starts
        bool fresh = code && python;
        for (std::size_t at = 0, length = 1; at < text.size(); at += length, length = 1) {
            const std::string_view rest = text.substr(at);
            const auto past = [&](std::string_view end) {
                return std::min(rest.find(end, 2), rest.size()) + end.size();
            };
            const bool quoted = code && contains("\"'`", rest.substr(0, 1));
            if (quoted) length = literal_length(rest);
            if (rest[0] == '\n') {
                line = at + 1;
                fresh = code && python && brackets == 0;
            } else if (code && rest.starts_with(python ? "#" : "//")) {
                length = std::min(rest.find('\n'), rest.size());
            } else if (code && !python && rest.starts_with("/*")) {
                length = past("*/");
            } else if (rest.starts_with("\\\n")) {
                length = 2;
            } else if (static_cast<unsigned char>(rest[0]) > ' ' && !(fresh && length >= 6 && rest[1] == rest[0])) {
                if (std::exchange(fresh, false)) start_line(at - line);
                if (is_name_byte(rest[0])) {
                    length = std::ranges::find_if_not(rest, is_name_byte) - rest.begin();
                    if (!rest.starts_with("f\"") && !rest.starts_with("f'")) add_word(rest.substr(0, length));
                } else if (quoted && (rest[0] == '`' || (python && at > 0 && text[at - 1] == 'f'))) {
                    read(rest.substr(0, length), false);
                } else {
                    tokens += rest.substr(0, length);
                    if (code && length == 1)
                        brackets += contains("([{", rest.substr(0, 1)) - contains(")]}", rest.substr(0, 1));
                }
            }
        }
    }
};

// The name of the problem's reference with each outline, and "" for a starter.
std::map<std::string, std::string> own_outlines(const Problem& problem, const Languages& languages) {
    std::map<std::string, std::string> found;
    for (const Solution& reference : problem.references) {
        const Language* language = languages.for_file(reference.file);
        if (language == nullptr || !fs::is_regular_file(reference.file)) continue;
        found.emplace(outline(read_text(reference.file, kMaxSourceBytes), *language), reference.file.filename());
    }
    for (const Language& language : languages.all()) {
        if (practice::has_starter(problem, language))
            found[outline(practice::starter_text(problem, language), language)] = "";
    }
    return found;
}

}  // namespace

std::string outline(const std::string& source, const Language& language) {
    Outliner outliner{.python = language.family == "python"};
    outliner.read(source, true);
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
        const std::map<std::string, std::string> own = own_outlines(assignment.problem(id), languages);
        const auto start = std::ssize(found);
        for (auto& [hash, set] : alike) {
            const auto known = own.find(hash);
            if (known == own.end() ? set.second.size() < 2 : known->second.empty()) continue;
            std::ranges::sort(set.first, student_before);
            found.push_back({id, std::move(set.first), known == own.end() ? "" : plain_name(known->second)});
        }
        std::ranges::sort(found.begin() + start, found.end(), {}, &Copies::students);
    }
    return found;
}

}  // namespace judge::classroom
