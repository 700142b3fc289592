#pragma once

// How each course site names the files of its download.

#include <optional>
#include <string>
#include <vector>

#include "features/classroom/class_files.hpp"
#include "features/classroom/roster.hpp"

namespace judge::classroom {

// What a site's name for a file says about it.
struct Filing {
    std::vector<Person> owners;  // several for a team's work
    fs::path own;                // the path that the student gave it
    std::string attempt;         // a time stamp, so a later attempt sorts later
    std::int64_t upload = 0;     // Canvas numbers files as they arrive
    bool late = false;
    bool receipt = false;  // the site wrote it
};

// Throws InputError unless `site` is one that can be read.
void require_site(const std::string& site);
// Reads a name of Moodle, Canvas or Blackboard, which needs no other file. Blackboard's owner is "TITLE_USERNAME".
std::optional<Filing> read_site_name(const fs::path& path, const std::string& site = "");

// One filing for each entry of a site's download; without owners if it is nobody's. Throws InputError if a file in
// which the site names its students is missing or damaged.
std::vector<Filing> read_download(const std::string& site, const fs::path& folder,
                                  const std::vector<ClassEntry>& entries, const Roster& roster);

}  // namespace judge::classroom
