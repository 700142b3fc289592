#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "platform/support/files.hpp"

namespace judge::classroom {

// The students who should have handed in. Without a file it is empty.
class Roster {
public:
    Roster() = default;
    // One name a line, or a table with a column headed "student". Throws InputError.
    explicit Roster(const fs::path& file);

    const std::set<std::string>& names() const { return names_; }
    // The entry that equals the plain name `name`, or else the only one that differs in letter case alone; or "".
    std::string find(const std::string& name) const;

private:
    std::set<std::string> names_;
    std::multimap<std::string, std::string> by_folded_name_;
};

}  // namespace judge::classroom
