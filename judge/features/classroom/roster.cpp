#include "features/classroom/roster.hpp"

#include <csv.h>
#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include "features/classroom/names.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {
namespace {

constexpr std::int64_t kMaxRosterBytes = 16 * kMegabyte;
constexpr const char* kCanvasPoints = "Points Possible";  // a row that is no student's

using Table = std::vector<std::vector<std::string>>;

Table parse_table(std::string_view text, char separator, const fs::path& file, bool strict) {
    csv_parser parser{};
    csv_init(&parser, strict ? CSV_STRICT | CSV_STRICT_FINI : 0);
    const std::unique_ptr<csv_parser, decltype(&csv_free)> owner(&parser, &csv_free);
    csv_set_delim(&parser, separator);
    csv_set_space_func(&parser, [](unsigned char byte) { return static_cast<int>(byte == ' '); });

    Table rows(1);
    const auto on_field = [](void* field, std::size_t length, void* table) {
        static_cast<Table*>(table)->back().emplace_back(length == 0 ? "" : static_cast<const char*>(field), length);
    };
    const auto on_row = [](int, void* table) { static_cast<Table*>(table)->emplace_back(); };
    if (csv_parse(&parser, text.data(), text.size(), on_field, on_row, &rows) != text.size() ||
        csv_fini(&parser, on_field, on_row, &rows) != 0) {
        throw InputError(fmt::format("{}: row {} has a stray or unclosed quote", file.string(), rows.size()));
    }
    rows.pop_back();
    return rows;
}

std::vector<std::string> read_column(const Table& rows, std::size_t first_row, std::size_t column,
                                     const fs::path& file) {
    std::vector<std::string> names;
    for (std::size_t row = first_row; row < rows.size(); ++row) {
        const std::vector<std::string>& fields = rows[row];
        if (std::ranges::all_of(fields, &std::string::empty)) continue;
        if (column >= fields.size() || trim(fields[column]).empty()) {
            throw InputError(fmt::format("{}: row {} names no student", file.string(), row + 1));
        }
        names.push_back(fields[column]);
    }
    return names;
}

std::vector<std::string> only_column(const std::string& text, const fs::path& file) {
    if (!has_extension(file, ".csv .tsv")) return split(text, '\n');

    const Table rows = parse_table(text, has_extension(file, ".tsv") ? '\t' : ',', file, true);
    if (contains(text, ";") || std::ranges::any_of(rows, [](const auto& fields) { return fields.size() > 1; })) {
        throw InputError(fmt::format("{}: one of its columns must have the heading \"student\"", file.string()));
    }
    return read_column(rows, 0, 0, file);
}

// A name as Canvas puts it into a file's: without spaces and punctuation.
std::string letters_of(const std::string& name) {
    std::string letters = replace_all(fold_spacing(name), "\u2019", "");
    std::erase_if(letters, [](unsigned char byte) { return byte < 0x80 && (!is_word_byte(byte) || byte == '-'); });
    return letters;
}

// The letters of a name whatever the order of its parts.
std::string sorted_letters(const std::string& name) {
    std::string letters = letters_of(name);
    std::ranges::sort(letters);
    return letters;
}

// In a folder's name, Moodle turns a team's "_" into a space, and GitHub turns its spaces into "-".
std::string team_key(const std::string& name) {
    return fold_spacing(replace_all(replace_all(name, "_", " "), "-", " "));
}

// "Jo Doe" for "Doe, Jo" if `mark` is a comma. A name without the mark stays as it is.
std::string turned_at(const std::string& name, char mark) {
    const std::size_t cut = name.rfind(mark);
    return cut == std::string::npos ? name : name.substr(cut + 1) + ' ' + name.substr(0, cut);
}

}  // namespace

// A site's export, by its headings in lower case.
struct Roster::Export {
    std::string site;  // empty if its ids are not those in the download
    std::vector<std::string> needs;
    std::string id;
    std::vector<std::string> carried;  // with those that it needs; "*" for all
};

// The heading may follow a few lines of titles.
bool Roster::read_table(const std::string& text, const fs::path& file) {
    constexpr std::size_t kHeadingBytes = 4096;
    const std::vector<std::string> canvas = {"sis user id", "sis login id", "integration id", "root account",
                                             "section"};
    const std::vector<std::string> names = {"name", "full name", "first name", "last name", "surname"};
    const Export forms[] = {
        {"canvas", {"student", "id", "section"}, "id", canvas},
        {"canvas", {"student", "id", "sis user id"}, "id", canvas},
        {"canvas", {"student", "id", kCanvasPoints}, "id", canvas},
        {"canvas", {"lastname", "firstname", "id"}, "id", canvas},
        {"", {"student"}},
        {"github",
         {"github_username"},
         "github_username",
         {"identifier", "roster_identifier", "github_id", "name", "group_name"}},
        {"moodle", {"identifier", "grade"}, "identifier", {"*"}},
        {"moodle", {"identifier", "full name"}, "identifier", {"*"}},
        {"gradescope", {"sid", "email"}, "sid", names},
        {"", {"first name", "email address"}, "email address", {"last name", "surname", "id number", "username"}},
        {"blackboard", {"last name", "username"}, "username", {"first name", "student id"}}};
    for (const char separator : {',', ';', '\t'}) {
        const Table start = parse_table(std::string_view(text).substr(0, kHeadingBytes), separator, file, false);
        for (std::size_t row = 0; row < start.size(); ++row) {
            const auto column = [&](const std::string& heading) {
                return std::ranges::find(start[row], heading, fold_spacing);
            };
            const auto has = [&](const std::string& heading) {
                return heading == kCanvasPoints ? contains(text, heading) : column(heading) != start[row].end();
            };
            const auto* const form =
                std::ranges::find_if(forms, [&](const Export& one) { return std::ranges::all_of(one.needs, has); });
            if (form == std::end(forms)) continue;
            Table rows = parse_table(text, separator, file, true);
            for (std::size_t later = row + 1; later < rows.size(); ++later) {
                if (skips_as_total(rows[later])) rows[later].clear();
            }
            if (!form->id.empty()) {
                add_export(*form, {rows.begin() + static_cast<std::ptrdiff_t>(row), rows.end()});
                return true;
            }
            for (const std::string& name : read_column(rows, row + 1, column("student") - start[row].begin(), file))
                add(name, {});
            return true;
        }
    }
    return false;
}

// Whether a row is a spreadsheet's total, such as "Total" or "Average: 7". "Sum" and "Mean" are also surnames.
bool Roster::skips_as_total(const std::vector<std::string>& row) {
    const std::set<std::string> labels = {"total",   "totals",   "subtotal",     "grandtotal",    "totalstudents",
                                          "average", "averages", "classaverage", "overallaverage"};
    const auto first = std::ranges::find_if_not(row, &std::string::empty);
    if (first == row.end() || !labels.contains(letters_of(first->substr(0, first->find_first_of(":("))))) return false;
    warnings_.push_back(fmt::format("the row {} is taken for a total, not a student", quote(*first)));
    return true;
}

void Roster::add_export(const Export& form, const Table& rows) {
    std::map<std::string, std::size_t> columns;
    std::vector<std::size_t> carried;
    std::vector<std::size_t> items;
    sheet_.site = form.site;
    for (const std::string& heading : rows.front()) {
        const std::string key = fold_spacing(heading);
        const std::size_t column = &heading - rows.front().data();
        const bool kept =
            columns.emplace(key, column).second &&
            (form.carried[0] == "*" || std::ranges::count(form.needs, key) + std::ranges::count(form.carried, key) > 0);
        (kept ? carried : items).push_back(column);
        (kept ? sheet_.headings : sheet_.items).push_back(heading);
    }
    for (auto row = rows.begin() + 1; row != rows.end(); ++row) {
        const auto at = [&](std::size_t column) { return column < row->size() ? (*row)[column] : ""; };
        const auto first_of = [&](std::initializer_list<std::string> headings) {
            for (const std::string& heading : headings) {
                const std::string cell = columns.contains(heading) ? plain_name(trim(at(columns[heading]))) : "";
                if (!cell.empty()) return std::string(cell);
            }
            return std::string();
        };
        Entry entry{.id = first_of({form.id, "email"}), .team = first_of({"group", "group_name"})};
        if (entry.id.ends_with(".0") && parse_number(entry.id))
            entry.id.resize(entry.id.size() - 2);                                                   // by a spreadsheet
        if (form.site == "moodle") entry.id.erase(0, entry.id.find_last_not_of("0123456789") + 1);  // "Participant 12"
        std::string name = first_of({"student", "full name", "identifier", "roster_identifier", "name"});
        if (name.empty())
            name = trim(first_of({"first name", "firstname"}) + ' ' + first_of({"last name", "lastname", "surname"}));
        const bool is_points = entry.id.empty() && fold_spacing(name) == fold_case(kCanvasPoints);
        for (const std::size_t column : items) {
            if (is_points) sheet_.maxima.push_back(at(column));
            if (form.site == "canvas" && lowercase(at(column)) == "ex") {
                entry.excused.push_back(rows.front()[column]);
            } else if (!at(column).empty() && (form.site == "canvas" || form.site == "blackboard")) {
                entry.site_marks[rows.front()[column]] = at(column);
            }
        }
        if (is_points || (entry.id.empty() && name.empty())) continue;
        if (name.empty() || form.site == "github" || form.site == "blackboard") entry.student = entry.id;
        for (const std::size_t column : carried) entry.cells.push_back(at(column));
        add(name, entry);
        index('i', fold_case(entry.id));
        index('e', fold_case(first_of({"email"})));
        index('T', team_key(entry.team));
        index('t', letters_of(entry.team));
        for (const std::string& alias : {entry.id, first_of({"sis login id", "username"})})
            index('n', fold_spacing(alias));
    }
}

void Roster::add(const std::string& name, Entry entry) {
    const std::string plain = plain_name(trim(name));
    entry.name = plain;
    if (entry.student.empty()) entry.student = plain;
    if (entry.student.empty()) return;
    entries_.push_back(std::move(entry));
    index('x', entries_.back().student);
    index('n', fold_spacing(plain));
    index('l', letters_of(plain));
    index('l', letters_of(turned_at(plain, ',')));
    if (!contains(plain, ",")) index('c', letters_of(turned_at(fold_spacing(plain), ' ')));
}

void Roster::index(char kind, const std::string& key) {
    if (!key.empty()) keys_.emplace(kind + key, entries_.size() - 1);
}

Roster::Roster(const fs::path& file, const std::string& encoding) {
    std::string text = read_text(file, kMaxRosterBytes);
    if (valid_utf8(text) != text && !encoding.empty()) text = to_utf8(text, encoding).value_or(text);
    if (valid_utf8(text) != text || text.find('\0') != std::string::npos) {
        throw InputError(fmt::format("{}: not UTF-8 or UTF-16 text; save it as \"CSV UTF-8\", or give its --encoding",
                                     file.string()));
    }
    if (!read_table(text, file)) {
        std::vector<std::string> names = only_column(text, file);
        const std::set<std::string> headings = {"name", "names", "students", "id", "username", "login"};
        if (!names.empty() && headings.contains(lowercase(trim(names.front())))) names.erase(names.begin());
        for (const std::string& name : names) {
            if (!skips_as_total({name})) add(name, {});
        }
    }
    std::set<std::string> students;
    for (Entry& entry : entries_) {
        if (!entry.id.empty() && keys_.count('x' + entry.student) > 1) entry.student += " (" + entry.id + ')';
        if (!students.insert(entry.student).second) {
            throw InputError(fmt::format("{}: \"{}\" is listed twice", file.string(), entry.student));
        }
    }
    if (entries_.empty()) throw InputError(fmt::format("{}: names no student", file.string()));
}

Roster::Match Roster::match(const Person& person) const {
    Match found;
    const auto look = [&](Match::By by, char kind, const std::string& key) {
        if (!found.entries.empty()) return;
        for (auto [at, last] = keys_.equal_range(kind + key); at != last; ++at) found.entries.insert(at->second);
        if (found.entries.empty()) return;
        // A key that fits two teams is a doubt, like a name that fits two students.
        const auto same_team = [&](std::size_t entry) {
            return fold_spacing(entries_[entry].team) == fold_spacing(entries_[*found.entries.begin()].team);
        };
        found.by = by == Match::By::Team && !std::ranges::all_of(found.entries, same_team) ? Match::By::Letters : by;
    };
    if (entries_.empty()) return found;
    if (!person.site.empty() && person.site == sheet_.site) {
        look(Match::By::Team, 'T', team_key(person.name));
        look(Match::By::Team, 't', letters_of(person.name));
        look(Match::By::Id, 'e', fold_case(person.email));
        look(Match::By::Id, 'i', fold_case(person.id));
        if (found.by != Match::By::Id) return found;
        const Entry& entry = entries_[*found.entries.begin()];
        if (sorted_letters(entry.name) == sorted_letters(person.name)) return found;
        // The id is a student's but the name is not. Canvas gives a group's file the id of one member. Moodle gives a
        // team's folder the team's own id, which equals a student's only by chance.
        found.for_group = person.site == "canvas";
        return person.site == "moodle" && !entry.team.empty() ? Match() : found;
    }
    if (!person.site.empty() && person.id != person.name) look(Match::By::Id, 'x', person.id);
    look(Match::By::Id, 'n', fold_spacing(person.email));
    look(Match::By::Name, 'x', person.name);
    look(Match::By::Name, 'n', fold_spacing(person.name));
    look(Match::By::Team, 'T', team_key(person.name));
    if (person.id == person.name) return found;  // user names that differ at all are different people's
    look(Match::By::Letters, 'l', letters_of(person.name));
    look(Match::By::Letters, 'l', letters_of(turned_at(person.name, ',')));
    if (person.site == "canvas") look(Match::By::Letters, 'c', letters_of(person.name));
    return found;
}

}  // namespace judge::classroom
