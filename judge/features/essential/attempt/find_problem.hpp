#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "features/essential/cases/case_folder.hpp"

namespace judge {

// A problem that a source file may be meant for.
struct Candidate {
    enum class Kind { Cases, KitProblem, LooseCases };  // from the best fit to the worst
    std::string problem;                                // what to give as PROBLEM: a path or an id
    const char* reason = "";
    Kind kind = Kind::Cases;
    bool is_named_after_file = false;  // it then fits better than others of its kind
    formats::Series series;            // if `problem` is the first input of one
};

// A cases file is known by its start, so that a broken one is still chosen and its fault reported. A saved report also
// lists cases, but with verdicts.
bool looks_like_cases(const fs::path& file);

// The problems that the source files of one folder are meant for. The folder is read once, so the time for all its
// files is linear in their number.
class ProblemFinder {
public:
    // `ids` are those of the kits. Throws InputError if the folder cannot be read.
    ProblemFinder(const fs::path& folder, const std::vector<std::string>& ids, const Languages& languages);

    // The candidates that fit best, of which there should be exactly one.
    std::vector<Candidate> best_for(const fs::path& source) const;

private:
    void add(const std::string& name, Candidate candidate);
    void add_test_folder(const fs::path& tests);

    std::set<std::string> source_names_;           // in the form of formats::series_name
    std::multimap<std::string, Candidate> named_;  // by such a name, or for cph by the source's whole file name
    std::map<std::string, std::string> ids_;       // by such a name
    std::vector<Candidate> shared_;                // for any source of the folder
    std::vector<Candidate> strays_;                // named after no source
};

}  // namespace judge
