#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "platform/support/files.hpp"

namespace judge::classroom {

// Someone who handed in, as a path or a site's index names them.
struct Person {
    std::string name;
    std::string id;
    std::string site;  // whose id that is; empty if it only tells two people of one name apart
    std::string email;

    auto operator<=>(const Person&) const = default;  // NOLINT(modernize-use-nullptr): a false alarm on its "== 0"
};

// The columns of a site's export that go into the sheet of points. Without such an export there are none.
struct Sheet {
    std::string site;
    std::vector<std::string> headings;
    std::vector<std::string> items;   // the headings of the export's other columns
    std::vector<std::string> maxima;  // Canvas's "Points Possible" for each of the items
};

// The students who should have handed in. Without a file it is empty.
class Roster {
public:
    struct Entry {
        std::string student;  // the name, with the id if that is needed to tell it from another
        std::string id;
        std::vector<std::string> cells;    // under Sheet::headings
        std::vector<std::string> excused;  // the Sheet::items from which Canvas has excused the student
        std::string name;
        std::string team;
        std::map<std::string, std::string> site_marks;  // its other cells under Sheet::items, by heading, unless empty
    };
    struct Match {
        enum class By { Nothing, Letters, Name, Id, Team };  // from the weakest
        By by = By::Nothing;
        std::set<std::size_t> entries;  // more than one are a team, or else a doubt
        bool for_group = false;         // the entry handed this in for a group whose other members are unknown
    };

    Roster() = default;
    // One name a line, a table with a column headed "student", or a site's export. Throws InputError.
    explicit Roster(const fs::path& file, const std::string& encoding = "");

    const std::vector<Entry>& entries() const { return entries_; }
    const Sheet& sheet() const { return sheet_; }
    const std::vector<std::string>& warnings() const { return warnings_; }  // on parts that were not used
    Match match(const Person& person) const;
    bool lists(const std::string& name) const { return match({name}).by >= Match::By::Name; }

private:
    struct Export;
    bool read_table(const std::string& text, const fs::path& file);
    void add_export(const Export& form, const std::vector<std::vector<std::string>>& rows);
    void add(const std::string& name, Entry entry);
    bool skips_as_total(const std::vector<std::string>& row);
    void index(char kind, const std::string& key);

    std::vector<Entry> entries_;
    Sheet sheet_;
    std::vector<std::string> warnings_;
    // Each key follows a letter for its kind: e(x)act name, folded (n)ame, its (l)etters, those in (c)anvas's order,
    // (i)d, (e)mail, (T)eam or the letters of the (t)eam.
    std::multimap<std::string, std::size_t> keys_;
};

}  // namespace judge::classroom
