#pragma once

#include "core/problem/cases_file.hpp"
#include "core/problem/problem.hpp"

namespace judge {

// A folder with problems/, solutions/ and testdata/. A problem is there if it has a manifest or a cases file.
class Kit {
public:
    explicit Kit(const fs::path& root);
    static Kit shipped();

    const fs::path& root() const { return root_; }
    std::vector<std::string> ids() const;  // sorted by name
    bool has(const std::string& id) const;

    // The manifest alone, without cases. For an unknown id, the InputError names the nearest ones.
    Problem describe(const std::string& id) const;
    Problem load(const std::string& id, Answers answers = Answers::Required) const;
    // Every problem in track order, with only its title, limits and place in the track.
    std::vector<Problem> track() const;

private:
    fs::path root_;
};

// The heading "# Title" with which the Markdown file `name` in `folder` starts, if it can be read and has one.
std::optional<std::string> title_in_statement(const fs::path& folder, const fs::path& name);

}  // namespace judge
