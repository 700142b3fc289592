#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "platform/settings/language.hpp"

namespace judge {

constexpr std::int64_t kMaxSourceBytes = 4 * kMegabyte;  // one file; with its headers, four times that

// Source code, read once: what is compiled cannot change under the judge.
struct Submission {
    std::string name;  // what messages call it: the path as the user gave it
    std::string language;
    std::string text;
    std::map<std::string, std::string> companions;  // headers and other files, by path relative to the source
    std::string driver;                             // the companion that holds `main`, under a harness
    std::set<std::string> named;                    // the companions that were taken because the code names them
    bool alone = true;                              // no other file was looked for
    bool of_problem = false;                        // it belongs to a problem, not to the user
    // Both are set, as real paths, if C or C++ headers are read where they lie: see use_repository.
    fs::path folder;
    fs::path repository;
    std::vector<fs::path> withheld;  // files that the compiler must not read under any name
};

// Reads one file. Its extension gives the language unless `language` does. Throws InputError.
Submission read_submission(const fs::path& file, const Languages& languages, const std::string& language = "");

// Adds the files that the source names, and those that they name: includes in quotes, modules, classes. Each is looked
// for beneath each of `roots`, first of all the source's own folder. Only headers and the language's own source files
// are taken, and no symbolic link is followed.
void add_own_files(Submission& submission, const Language& language, const std::vector<fs::path>& roots);
// For a user's own source, whose name is its path. C and C++ may then include the headers and sources beneath its
// folder or beneath `repository`, which may be empty. Other languages get add_own_files from the source's folder.
void use_repository(Submission& submission, const Language& language, const fs::path& repository);
// Keeps `files` from the compiler, and takes back each companion that is one of them under whatever name.
void withhold(Submission& submission, const std::vector<fs::path>& files);
// Whether a file is named like a header or a source of C or C++.
bool is_c_source(const fs::path& file);
// add_own_files, for C or C++.
void add_local_headers(Submission& submission, const std::vector<fs::path>& roots);

// A program that belongs to a problem: a file with its local headers, or a folder whose sources form one program.
Submission read_program(const fs::path& path, const Languages& languages, const fs::path& header_root = {});

// The other source files that a source may name: Python's imports, Java's classes, JavaScript's and Rust's modules.

// Candidate paths of the modules that `text` imports. Most do not exist. These paths and `file`, which is the source's
// own, are relative to the program's folder.
std::vector<fs::path> module_paths(const Language& language, const fs::path& file, const std::string& text);

}  // namespace judge
