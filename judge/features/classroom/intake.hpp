#pragma once

// Decides whose each file is, which problem it answers, and why any other is not judged. It depends on names and
// contents alone, never on file times or on what is installed, so every shard on every machine comes to the same plan.

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "features/classroom/assignment.hpp"
#include "features/classroom/gradebook.hpp"
#include "features/classroom/name_pattern.hpp"
#include "features/classroom/roster.hpp"
#include "platform/toolchain/submission.hpp"

namespace judge::classroom {

struct HandIn {
    std::string problem;
    std::string file;  // as ClassEntry::path
    const Language* language = nullptr;
    std::string name;     // `file`, as it is shown
    std::string outline;  // for finding copies
    bool with_own_files = false;
};

// The file, and under `with_own_files` those that it names beneath its folder. Throws InputError.
Submission read_hand_in(const fs::path& folder, const HandIn& hand_in);

struct Intake {
    fs::path folder;
    std::map<std::string, std::vector<HandIn>> students;  // at most one file for each problem
    // The whole class, without marks. Its fingerprint covers the students, and the names and text of their programs.
    Gradebook book;
    std::optional<TempDir> unpacked;       // the class's archive
    std::optional<TempDir> unpacked_work;  // the students' own archives
};

struct IntakeOptions {
    Roster roster;
    std::optional<NamePattern> pattern;
    std::string site;
    std::string encoding;  // of names that are not UTF-8
    bool several_files = false;
    std::vector<fs::path> own_files;  // the teacher's and the judge's, which may lie in the class folder
};

// `source` is a folder or an archive. Throws InputError if it is neither, or holds no student.
Intake take_in(const fs::path& source, Assignment& assignment, const Languages& languages,
               const IntakeOptions& options);

// Writes the judged files as FOLDER/PROBLEM/STUDENT.EXTENSION, and removes those of an earlier run.
void write_sources(const Intake& intake, const fs::path& folder);

// A hash that is equal for programs that differ only in comments, spacing and the choice of names. It is empty for a
// program so short that two people may well write it alike.
std::string outline(const std::string& source, const Language& language);

// The sets of judged files with one outline, and those with a reference's.
std::vector<Copies> find_copies(const Intake& intake, const Assignment& assignment, const Languages& languages);

}  // namespace judge::classroom
