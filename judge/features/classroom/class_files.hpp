#pragma once

#include <functional>
#include <string>
#include <vector>

#include "features/classroom/roster.hpp"

namespace judge::classroom {

struct ClassEntry {
    fs::path path;  // beneath the class folder, or absolute if it was unpacked from a student's archive
    bool is_folder = false;
    bool is_litter = false;
    std::string fault;  // why it is not read or entered; empty for a plain file or folder
    fs::path name;      // its place in the class, where an archive counts as a folder
    fs::path archive;   // the student's archive that it came from, beneath the class folder
};

// Visits everything beneath `folder` in the order of the names' bytes, but for `ignored` paths. No link is followed,
// and a folder with a fault is not entered. Throws InputError if `folder` itself cannot be read.
void walk_class(const fs::path& folder, const std::vector<fs::path>& ignored,
                const std::function<void(const ClassEntry&)>& visit);

// Converts the names that are in `encoding` to UTF-8. Without an encoding, throws InputError for a name that is not
// UTF-8 and may be that of a student.
void decode_names(std::vector<ClassEntry>& entries, const std::string& encoding, const Roster& roster);

// Whether systems, editors or tools make files or folders of this name unasked.
bool is_class_litter(const std::string& name);

bool looks_binary(const std::string& text);

}  // namespace judge::classroom
