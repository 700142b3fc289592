#include "features/classroom/enrolment.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "features/classroom/names.hpp"

namespace judge::classroom {

Enrolment enrol(const std::set<Person>& people, const Roster& roster, bool with_ids, std::vector<Remark>& notes) {
    using By = Roster::Match::By;
    struct Claims {
        By by = By::Nothing;         // the strongest on an entry
        std::set<Person> claimants;  // who make it. Names that differ only in letter case count as one
        bool doubtful = false;
    };
    std::vector<Claims> claims(roster.entries().size());
    std::map<std::string, int> namesakes;
    std::size_t strangers = 0;  // who are not on the roster
    bool unknown_members = false;
    for (const Person& person : people) {
        ++namesakes[person.name];
        const Roster::Match match = roster.match(person);
        strangers += match.entries.empty() ? 1 : 0;
        unknown_members = unknown_members || match.for_group;
        for (const std::size_t entry : match.entries) {
            Claims& best = claims[entry];
            if (match.by > best.by) best = {match.by};
            if (match.by < best.by) continue;
            best.claimants.insert(match.by == By::Name && person.id.empty() ? Person{} : person);
            best.doubtful = best.claimants.size() > 1 || (match.entries.size() > 1 && match.by != By::Team);
        }
    }

    // Work that fits nobody is probably a team's if the roster has teams, or if nothing at all fits a site's export.
    const bool has_teams = std::ranges::any_of(roster.entries(), [](const auto& entry) { return !entry.team.empty(); });
    if (strangers > 0 && (has_teams || (strangers == people.size() && !roster.sheet().headings.empty())))
        unknown_members = true;

    Enrolment result;
    for (const std::string& warning : roster.warnings()) notes.push_back({"", "the roster", warning});
    // An entry whose work may be in another row gets none: a zero would be uploaded as its mark.
    for (std::size_t entry = 0; entry < claims.size(); ++entry) {
        const Roster::Entry& listed = roster.entries()[entry];
        const auto note = [&](const char* text) { notes.push_back({"", listed.student, text}); };
        const bool absent = claims[entry].by == By::Nothing;
        if (claims[entry].doubtful) {
            note("on the roster, but the names do not tell which work is theirs");
        } else if (absent && unknown_members) {
            note(
                "gets no mark: no work has their name, but some seems to be a team's. Give each student's team in a "
                "column Group of the roster");
        } else {
            result.rows[listed.student] = {listed};
            if (absent && strangers > 0)
                note("scores 0 for no work; check whether the work that is not on the roster is theirs");
        }
    }
    for (const Person& person : people) {
        const Roster::Match match = roster.match(person);
        std::vector<std::string>& students = result.students_of[person];
        for (const std::size_t entry : match.entries) {
            if (claims[entry].doubtful || claims[entry].by != match.by) continue;
            const std::string& student = students.emplace_back(roster.entries()[entry].student);
            if ((match.by != By::Id || match.for_group) && student != person.name)
                notes.push_back({student, person.name, "taken as " + student});
        }
        if (!students.empty()) continue;
        const bool shared = namesakes[person.name] > 1 || result.rows.contains(person.name);
        std::string student = person.name;
        if ((with_ids || shared) && !person.id.empty() && person.id != person.name) student += " (" + person.id + ')';
        while (result.rows.contains(student))
            student += fmt::format(" ({})", person.email.empty() ? "another" : person.email);
        result.rows[student] = {{student, person.id}};
        students.push_back(student);
        if (!roster.entries().empty() && (person.site.empty() || person.site != roster.sheet().site))
            result.unmatched = "the work of " + student + ", who is not on the roster, may be theirs";
        if (!roster.entries().empty()) notes.push_back({student, student, "not on the roster"});
    }
    return result;
}

}  // namespace judge::classroom
