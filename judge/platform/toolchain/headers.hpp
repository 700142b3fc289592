#pragma once

// Which of the user's files a C or C++ compiler may read.
//
// Landlock cannot exclude a file from a folder, and a repository keeps its answers among its headers. So the judge
// follows the includes itself, and the sandbox opens each header singly. A library outside the repository is opened as
// a whole folder, unless it contains the source or one of the problem's files.

#include <sys/types.h>

#include <map>
#include <set>
#include <string>
#include <vector>

#include "platform/toolchain/dependencies.hpp"
#include "platform/toolchain/submission.hpp"

namespace judge {

struct HeaderText;

class Headers {
public:
    Headers() = default;
    // Follows the includes of the submission's own files. It evaluates no condition, so the compiler may read fewer.
    Headers(const Submission& submission, const std::vector<fs::path>& include_dirs);

    // Opens one more file, as the compiler names it, and what that includes. Returns whether it was allowed and new.
    bool open(const std::string& name);

    // The folders beneath which single headers may be opened.
    std::vector<std::string> folders() const { return {roots_.begin(), roots_.end()}; }

    FolderLinks links;
    std::map<std::string, std::string> found;  // the digest of each header, by the compiler's name for it
    std::set<std::string> refused;             // files that are included, but that the compiler may not read
    std::set<std::string> elsewhere;           // included names that none of the user's folders has
    std::vector<std::string> readable;
    bool uses_temporary_files = false;  // some file names tmpfile or tmpnam

private:
    using FileId = std::pair<dev_t, ino_t>;
    void follow(const std::string& includer, const HeaderText& text);
    void visit(const std::string& name);

    std::vector<fs::path> libraries_;  // opened as whole folders
    std::vector<fs::path> roots_;      // headers beneath these are opened singly
    std::set<FileId> withheld_;
    std::set<FileId> visited_;
};

}  // namespace judge
