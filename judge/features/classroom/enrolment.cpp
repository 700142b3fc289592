#include "features/classroom/enrolment.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "features/classroom/names.hpp"

namespace judge::classroom {

Enrolment enrol(const std::set<Person>& people, const Roster& roster, bool with_ids) {
    using By = Roster::Match::By;
    struct Claims {
        By by = By::Nothing;         // the strongest on an entry
        std::set<Person> claimants;  // who make it. Names that differ only in letter case count as one
        bool doubtful = false;
    };
    std::vector<Claims> claims(roster.entries().size());
    std::map<std::string, int> namesakes;
    for (const Person& person : people) {
        ++namesakes[person.name];
        const Roster::Match match = roster.match(person);
        for (const std::size_t entry : match.entries) {
            Claims& best = claims[entry];
            if (match.by > best.by) best = {match.by};
            if (match.by < best.by) continue;
            best.claimants.insert(match.by == By::Name && person.id.empty() ? Person{} : person);
            best.doubtful = best.claimants.size() > 1 || (match.entries.size() > 1 && match.by != By::Team);
        }
    }

    Enrolment result;
    // An entry whose work may be in another row gets none: a zero would be uploaded as its mark.
    for (std::size_t entry = 0; entry < claims.size(); ++entry) {
        const Roster::Entry& listed = roster.entries()[entry];
        if (!claims[entry].doubtful) result.rows[listed.student] = listed;
        if (claims[entry].doubtful)
            result.notes.push_back(
                {"", listed.student, "on the roster, but the names do not tell which work is theirs"});
    }
    for (const Person& person : people) {
        const Roster::Match match = roster.match(person);
        std::vector<std::string>& students = result.students_of[person];
        for (const std::size_t entry : match.entries) {
            if (claims[entry].doubtful || claims[entry].by != match.by) continue;
            const std::string& student = students.emplace_back(roster.entries()[entry].student);
            if (match.by != By::Id && student != person.name)
                result.notes.push_back({student, person.name, "taken as " + student});
        }
        if (!students.empty()) continue;
        const bool shared = namesakes[person.name] > 1 || result.rows.contains(person.name);
        std::string student = person.name;
        if ((with_ids || shared) && !person.id.empty() && person.id != person.name) student += " (" + person.id + ')';
        while (result.rows.contains(student))
            student += fmt::format(" ({})", person.email.empty() ? "another" : person.email);
        result.rows[student] = {student, person.id};
        students.push_back(student);
        if (!roster.entries().empty()) result.notes.push_back({student, student, "not on the roster"});
        if (shared && !person.id.empty() && person.site.empty()) {
            result.notes.push_back(
                {student, student, "one name under several numbers; if {number} is no student's id, write * for it"});
        }
    }
    return result;
}

}  // namespace judge::classroom
