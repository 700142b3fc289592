#pragma once

#include <list>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "core/problem/kit.hpp"
#include "features/essential/cases/case_folder.hpp"

namespace judge {

// A problem that a source file may be meant for.
struct Candidate {
    enum class Link {
        OwnCases,     // the cases are named after the source file
        FolderCases,  // the cases are for any file of its folder
        KitName,      // the file or its folder is named after a kit's problem
    };
    std::string problem;  // what to give as PROBLEM: a path or an id
    const char* reason = "";
    Link link = Link::FolderCases;
    const formats::Series* series = nullptr;  // if `problem` is the first input of one; the finder owns it
};

struct Candidates {
    std::vector<Candidate> all;  // the best fit comes first
    std::size_t best = 0;        // how many fit as well as the first
};

// The command that needs the problem. An error shows how to run it again with the problem named.
struct Usage {
    std::string command = "submit";
    bool takes_file = true;  // the source file follows PROBLEM
};

// Finds the problems that source files are meant for. It looks at each folder only once, so the time for all the files
// of a repository is linear in their number. The languages must outlive it.
class ProblemFinder {
public:
    ProblemFinder(const std::vector<Kit>& kits, const Languages& languages);

    // From the best fit to the worst: cases named after the file (NAME.json, tests/NAME/, its cph file), the cases of
    // its folder (test/, tests/, any cases file), a kit's problem of its name or its folder's, and loose cases beside
    // it. Throws InputError if its folder cannot be read.
    Candidates candidates(const fs::path& source);

    // The error for candidates that have no single best fit.
    std::string why_undecided(const fs::path& source, const Candidates& found, const Usage& usage) const;

private:
    using Named = std::map<std::string, std::vector<Candidate>>;

    struct Folder {
        std::set<std::string> source_names;
        Named cph;  // by the source's whole file name
        Named own;  // by formats::series_name of the source
        std::vector<Candidate> shared;
        Named loose;                                               // by the source's name, or under "" for any source
        std::list<std::map<std::string, formats::Series>> series;  // what the candidates point to
        std::string error;                                         // why the loose cases could not be paired
    };

    Folder read_folder(const fs::path& path) const;
    void add_cases_files(const std::vector<fs::path>& entries, Folder& folder) const;
    void add_test_folder(const fs::path& tests, Folder& folder) const;
    void add_loose_cases(const fs::path& path, Folder& folder) const;
    bool names_a_source(const std::string& name, const Folder& folder) const;
    std::vector<Candidate> kit_candidates(const fs::path& source) const;

    const Languages& languages_;
    std::vector<std::string> ids_;
    std::map<std::string, std::string> ids_by_spelling_;
    std::map<fs::path, Folder> folders_;
};

}  // namespace judge
