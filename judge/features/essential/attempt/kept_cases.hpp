#pragma once

#include <string>
#include <vector>

#include "core/problem/problem.hpp"

namespace judge::practice {

constexpr const char* kKeptGroup = "kept";
constexpr std::int64_t kMaxKeptBytes = 64 * kMegabyte;  // an input or an answer

// The cases that a user has added to one problem, as plain files NAME.in and NAME.ans in one folder. For a problem of
// a kit that folder is beneath data_home(); for any other it is a hidden one beside the problem's own cases.
class KeptCases {
public:
    explicit KeptCases(const Problem& problem);

    const fs::path& folder() const { return folder_; }  // it may not exist yet
    std::vector<Case> load() const;                     // in natural order of their names

    struct Added {
        std::string name;
        bool is_new = true;  // false if the same case was kept before
    };
    // Without a `name`, takes the first free one of kept-1, kept-2, ... Throws InputError if the name is bad or taken,
    // or if the same input is kept with another answer.
    Added add(const std::string& input, const std::string& answer, const std::string& name = "") const;
    // Where the problem's cases are checked in several ways, records the way of one kept case in NAME.json.
    void save_checking(const std::string& name, const Checking& checking) const;
    void remove(const std::string& name) const;  // throws InputError if there is no such case

private:
    fs::path file(const std::string& name, const char* extension) const;

    const Problem& problem_;
    fs::path folder_;
};

// Puts the kept cases before the problem's own, in a group that is worth no points.
void add_kept_cases(Problem& problem);

}  // namespace judge::practice
