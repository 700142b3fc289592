#include "features/essential/cases/case_names.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <initializer_list>
#include <optional>
#include <unordered_map>

#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"

// A file's role comes from its folder (input/), else its extension (.in), else a word of its name (input1.txt,
// task.in.3). Files are paired first if only that mark differs, then if their other words are equal.

namespace judge::formats {
namespace {

enum class Role { Unmarked, Input, Answer };

Role role_of_word(std::string_view word) {
    if (is_among(word, "in inp input inputs stdin")) return Role::Input;
    const bool answer = is_among(word, "out output outputs stdout ans answer answers expected");
    return answer ? Role::Answer : Role::Unmarked;
}

Role role_of_extension(std::string_view extension) {
    return is_among(extension, "a ou ok sol exp res cor") ? Role::Answer : role_of_word(extension);
}

bool has_digit(std::string_view text) {
    return text.find_first_of("0123456789") != std::string_view::npos;
}

bool is_number(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

bool is_separator(char byte) {
    return byte == '.' || byte == '-' || byte == '_' || byte == ' ';
}

// `name` without `word`, which is a part of it, and without one separator beside that.
std::string without_word(std::string_view name, std::string_view word) {
    std::size_t start = word.data() - name.data();
    std::size_t end = start + word.size();
    if (end < name.size() && is_separator(name[end])) {
        ++end;
    } else if (start > 0 && is_separator(name[start - 1])) {
        --start;
    }
    return std::string(name.substr(0, start)).append(name.substr(end));
}

struct NamedFile {
    std::string path;
    Role role = Role::Unmarked;
    bool plain = false;  // there is no doubt of its role, even if it has no partner
    int rank = 0;        // among answers to one input, the lowest is taken
    std::string folder;
    std::string name;
    std::string exact_key;
    std::string loose_key;
    bool used = false;
};

// The role that a folder gives its files, if it is named "input" or "expected_output" or the like.
Role role_of_folder(const std::string& folder) {
    Role role = Role::Unmarked;
    for (const std::string_view part : words_of(folder)) {
        const std::string word = lowercase(part);
        if (role_of_word(word) != Role::Unmarked) {
            role = role_of_word(word);
        } else if (!is_among(word, "test tests data files")) {
            return Role::Unmarked;
        }
    }
    return role;
}

void mark_by_word(NamedFile& file, const std::string& stem) {
    const std::vector<std::string_view> words = words_of(stem);
    for (auto word = words.rbegin(); word != words.rend(); ++word) {
        const std::string lower = lowercase(*word);
        Role role = role_of_word(lower);
        if (words.size() == 2 && is_number(words[1]) && stem[1] == '.' && (lower == "i" || lower == "o")) {
            role = lower == "i" ? Role::Input : Role::Answer;  // "I.1" and "O.1"
        }
        if (role == Role::Unmarked || (file.role != Role::Unmarked && file.role != role)) continue;
        file.plain = file.plain || has_digit(file.path);
        file.role = role;
        file.name = without_word(stem, *word);
        file.exact_key = std::string(stem).replace(word->data() - stem.data(), word->size(), "\n");
        return;
    }
}

// "A.in1", "task.o2a" and "task.ans_3" have the case's number in the extension. Gives "A.1.in" and the like.
std::string with_number_before_extension(const std::string& name) {
    const std::size_t dot = name.rfind('.');
    const std::size_t number = name.find_first_of("0123456789", dot);
    if (number == std::string::npos) return name;
    std::string word = lowercase(name.substr(dot + 1, number - dot - 1));
    if (!word.empty() && is_separator(word.back())) word.pop_back();
    if (word == "i" || word == "o") word = word == "i" ? "in" : "out";
    if (role_of_extension(word) == Role::Unmarked) return name;
    return name.substr(0, dot + 1) + name.substr(number) + '.' + word;
}

// Nothing for a file that cannot be a part of a case, such as a statement or a program.
std::optional<NamedFile> read_name(const std::string& path) {
    NamedFile file{path};
    std::vector<std::string> folders = split(path, '/');
    if (folders.empty()) return std::nullopt;
    std::string stem = std::move(folders.back());
    folders.pop_back();
    std::erase_if(folders, [&file](const std::string& folder) {
        const Role role = role_of_folder(folder);
        if (role != Role::Unmarked) file.role = role;
        return role != Role::Unmarked;
    });
    file.folder = join(folders, "/");

    if (lowercase(stem).ends_with(".txt")) stem.resize(stem.size() - 4);
    if (is_among(lowercase(stem), "readme readme.in license makefile makefile.in")) return std::nullopt;
    stem = with_number_before_extension(stem);
    const std::size_t dot = stem.rfind('.');
    const std::string extension = dot == std::string::npos ? "" : lowercase(stem.substr(dot + 1));
    const Role marked = role_of_extension(extension);
    const bool numbered = !extension.empty() && std::isdigit(static_cast<unsigned char>(extension[0])) &&
                          extension != "7z";  // "task.in.3a"
    const bool was_text = lowercase(path).ends_with(".txt");
    if (marked != Role::Unmarked || extension == "dat") {
        stem.resize(dot);
    } else if (!extension.empty() && !numbered && !was_text) {
        return std::nullopt;
    }
    if (file.role == Role::Unmarked) file.role = marked;
    file.plain = file.role != Role::Unmarked;
    file.name = file.exact_key = stem;
    if (marked == Role::Unmarked) mark_by_word(file, stem);
    if (file.role == Role::Unmarked) file.plain = is_number(stem) && extension.empty() && !was_text;

    // People keep their own program's output as .out beside the real answer.
    for (const std::string_view word : words_of(path)) {
        if (is_among(lowercase(word), "out output outputs res sol")) file.rank = 1;
    }
    if (lowercase(path).find("expected") != std::string::npos || extension == "ans" || extension == "a") file.rank = 0;

    file.exact_key.insert(0, file.folder + '/');
    file.loose_key = lowercase(file.folder) + '/';
    for (const std::string_view part : words_of(stem)) {
        const std::string word = lowercase(part);
        if (role_of_word(word) == Role::Unmarked) file.loose_key += word + ' ';
    }
    return file;
}

// Pairs the unused files that agree in `key`.
void pair_by(std::string NamedFile::*key, std::vector<NamedFile>& files, std::vector<CasePair>& cases) {
    std::unordered_map<std::string_view, std::vector<NamedFile*>> by_key;
    for (NamedFile& file : files) {
        if (!file.used) by_key[file.*key].push_back(&file);
    }
    for (auto& entry : by_key) {
        std::vector<NamedFile*> inputs;
        std::vector<NamedFile*> unmarked;
        std::vector<NamedFile*> answers;
        for (NamedFile* file : entry.second) {
            (file->role == Role::Input ? inputs : file->role == Role::Answer ? answers : unmarked).push_back(file);
        }
        if (inputs.empty()) inputs = std::move(unmarked);
        if (inputs.empty() || answers.empty()) continue;
        const NamedFile* answer = *std::min_element(
            answers.begin(), answers.end(), [](const NamedFile* a, const NamedFile* b) { return a->rank < b->rank; });
        if (inputs.size() > 1) {
            throw InputError(fmt::format("{} could be the answer to {} or to {}: rename or remove one", answer->path,
                                         inputs[0]->path, inputs[1]->path));
        }
        cases.push_back({inputs[0]->folder, inputs[0]->name, inputs[0]->path, answer->path});
        inputs[0]->used = true;
        for (NamedFile* file : answers) file->used = true;
    }
}

}  // namespace

std::vector<std::string_view> words_of(std::string_view name) {
    std::vector<std::string_view> words;
    std::size_t start = 0;
    for (std::size_t at = 0; at <= name.size(); ++at) {
        const bool separator = at == name.size() || is_separator(name[at]);
        if (at > start) {
            const unsigned char before = name[at - 1];
            const unsigned char here = separator ? ' ' : name[at];
            if (separator || !std::isdigit(before) != !std::isdigit(here) ||
                (std::islower(before) && std::isupper(here))) {
                words.push_back(name.substr(start, at - start));
                start = at;
            }
        }
        if (separator) start = at + 1;
    }
    return words;
}

Pairing pair_case_files(const std::vector<std::string>& paths) {
    std::vector<NamedFile> files;
    for (const std::string& path : paths) {
        if (std::optional<NamedFile> file = read_name(path)) files.push_back(std::move(*file));
    }
    std::sort(files.begin(), files.end(), [](const NamedFile& a, const NamedFile& b) { return a.path < b.path; });

    Pairing pairing;
    pair_by(&NamedFile::exact_key, files, pairing.cases);
    pair_by(&NamedFile::loose_key, files, pairing.cases);
    for (const NamedFile& file : files) {
        if (file.used) continue;
        if (file.role != Role::Answer && file.plain) {
            pairing.cases.push_back({file.folder, file.name, file.path, ""});
        } else if (file.role != Role::Unmarked || has_digit(file.name)) {
            pairing.left_over.push_back(file.path);
        }
    }
    std::sort(pairing.cases.begin(), pairing.cases.end(), [](const CasePair& a, const CasePair& b) {
        if (a.folder != b.folder) return natural_less(a.folder, b.folder);
        return a.name != b.name ? natural_less(a.name, b.name) : a.input < b.input;
    });
    std::sort(pairing.left_over.begin(), pairing.left_over.end(), natural_less);
    return pairing;
}

bool looks_like_case_file(const std::string& path) {
    const std::optional<NamedFile> file = read_name(path);
    if (!file) return false;
    const std::string lower = lowercase(path);
    return file->role == Role::Input || lower.ends_with(".ans") || (lower.ends_with(".a") && has_digit(file->name));
}

}  // namespace judge::formats
