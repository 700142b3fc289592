#include "features/classroom/labels.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "platform/support/text.hpp"

namespace judge::classroom {
namespace {

// `name` without the " (1)" that a browser adds to a name that is taken, or without Canvas's "-1" or "-UUID". It is ""
// if the name has no such suffix.
std::string before_renaming(const std::string& name, bool canvas) {
    constexpr std::size_t kUuidSuffix = 37;
    const std::size_t uuid = name.size() - std::min(name.size(), kUuidSuffix);
    if (canvas && uuid > 0 && name[uuid] == '-' && std::ranges::count(name.substr(uuid), '-') == 5 &&
        name.find_first_not_of("-0123456789abcdef", uuid) == std::string::npos)
        return name.substr(0, uuid);
    const bool bracketed = name.ends_with(')');
    const std::string_view rest(name.data(), name.size() - (bracketed ? 1 : 0));
    const std::size_t mark = rest.find_last_not_of("0123456789");
    if (mark == std::string::npos || mark + 1 == rest.size()) return "";
    const bool renamed = bracketed ? rest[mark] == '(' : canvas && rest[mark] == '-';
    return renamed ? std::string(trim(rest.substr(0, mark))) : "";
}

// The file's own name gives the problem, or else the name of the nearest folder that is named for one.
Label label_within(Filing filing, const Assignment& assignment, bool canvas = false) {
    const fs::path own = std::exchange(filing.own, {});
    const auto problem_of = [&](const std::string& name) { return assignment.names().find(name); };
    for (fs::path path = own; !path.empty() && path != path.root_path(); path = path.parent_path()) {
        std::string name = (path == own ? path.stem() : path.filename()).string();
        while (!name.empty() && problem_of(name).empty()) name = before_renaming(name, canvas);
        if (name.empty()) continue;
        Label label{filing, name, path == own ? Label::Naming::File : Label::Naming::Folder};
        while (!(name = before_renaming(name, canvas)).empty()) {
            if (!problem_of(name).empty() && assignment.includes(problem_of(name)))
                label.other_problem = problem_of(name);
        }
        return label;
    }
    return {filing, own.stem().string()};
}

Label label_by_folder(const ClassEntry& entry, const Assignment& assignment) {
    if (!entry.name.has_parent_path() && (!entry.is_folder || entry.is_litter)) return {};
    const fs::path top = *entry.name.begin();
    return label_within({{{top.string()}}, entry.name.lexically_relative(top)}, assignment);
}

Label label_by_site(const Filing& filing, const Assignment& assignment, bool canvas) {
    Label label = label_within(filing, assignment, canvas);
    if (!assignment.names().find(label.spelling).empty() || assignment.only_problem().empty()) return label;
    const bool main =
        lowercase(label.spelling).starts_with("main") || lowercase(label.spelling).starts_with("solution");
    return {label.filing, assignment.only_problem(), main ? Label::Naming::Main : Label::Naming::Nothing};
}

// The paths that a pattern is tried on: the file's own, and then those that it would have in each folder above it.
std::vector<fs::path> shortened_paths(const fs::path& path) {
    const std::set<std::string> nobodys = {"src", "source", "main", "java"};
    std::vector<fs::path> paths;
    for (fs::path folder = path.parent_path(); folder.has_filename(); folder = folder.parent_path()) {
        const std::string name = folder.filename().string();
        paths.insert(contains(name, "_assignsubmission_") ? paths.begin() : paths.end(), folder / path.filename());
        if (nobodys.contains(name) && folder.has_parent_path()) paths.pop_back();
    }
    if (std::ranges::count(paths, path) == 0) paths.push_back(path);
    return paths;
}

// The digits of the first date in `path` that begins YYYY-MM-DD, with those of its time.
std::string time_stamp(std::string path) {
    std::string form = path;
    std::ranges::replace_if(
        form, [](char byte) { return byte >= '0' && byte <= '9'; }, '0');
    const std::size_t start = std::min(form.find("0000-00-00"), form.size());
    path = path.substr(start, form.find_first_not_of("0-_T:. ", start) - start);
    std::erase_if(path, [](char byte) { return byte < '0' || byte > '9'; });
    return path;
}

Label label_by_pattern(const ClassEntry& entry, const Assignment& assignment, const Languages& languages,
                       const IntakeOptions& options) {
    if (entry.is_folder || entry.is_litter) return {};
    const NamePattern& pattern = *options.pattern;
    const NamePattern::Test anything;
    const NamePattern::Test known = [&](std::string_view part) { return !assignment.names().find(part).empty(); };
    const NamePattern::Test listed = [&](std::string_view part) { return options.roster.lists(plain_name(part)); };
    std::vector<fs::path> paths = shortened_paths(entry.name);
    if (!entry.archive.empty()) paths.insert(paths.begin(), entry.archive);
    std::optional<NamePattern::Match> match;
    const auto try_with = [&](const NamePattern::Test& is_student, const NamePattern::Test& is_problem) {
        for (auto path = paths.begin(); path != paths.end() && !match; ++path)
            match = pattern.match(*path, is_student, is_problem);
    };
    try_with(listed, known);
    try_with(anything, known);
    // A program for an unknown problem still tells who its student is.
    try_with(listed, anything);
    if (languages.for_file(entry.path) != nullptr) try_with(anything, anything);
    if (!match) return {};

    // A site's name gives the id and the attempt, whatever the pattern makes of them.
    const Filing plain{
        {{match->student, match->number}}, {}, time_stamp(entry.name), parse_integer(match->number).value_or(0)};
    Filing filing = read_site_name(entry.name).value_or(plain);
    Label label = label_within(filing, assignment);
    if (!pattern.names_problem() || known(match->problem) || label.naming != Label::Naming::Folder) {
        label = {label.filing, pattern.names_problem() ? match->problem : assignment.only_problem()};
    }
    if (!entry.archive.empty()) {  // the names inside the archive tell the problem more surely than its own
        const std::string stem = entry.name.stem();
        label = known(stem) ? Label{label.filing, stem} : Label{label.filing, label.spelling, Label::Naming::Folder};
    }
    label.written = plain_name(match->student);
    return label;
}

// Names each owner as the pattern does. A number that stands beside two names, such as the week's, is nobody's id.
void name_by_pattern(std::vector<Label>& labels) {
    std::map<std::string, const Label*> first;  // by id
    std::set<std::string> unsure;               // sites
    for (const Label& label : labels) {
        for (const Person& person : label.filing.owners) {
            const Label* other = first.emplace(person.site + person.id, &label).first->second;
            if (!person.id.empty() && person.site != "moodle" && other->filing.owners[0].name != person.name)
                unsure.insert(person.site);
        }
    }
    for (Label& label : labels) {
        for (Person& person : label.filing.owners) {
            if (unsure.contains(person.site)) person = {};
            person.name = person.id.empty() ? label.written : first.at(person.site + person.id)->written;
        }
    }
}

void mark_own_folders(const std::vector<ClassEntry>& entries, std::vector<Label>& labels) {
    std::map<std::string, std::set<std::vector<Person>>> owners;  // by folder
    for (std::size_t i = 0; i < entries.size(); ++i) {
        for (fs::path folder = entries[i].path.parent_path(); folder.has_filename(); folder = folder.parent_path()) {
            if (!labels[i].filing.owners.empty()) owners[folder].insert(labels[i].filing.owners);
        }
    }
    for (std::size_t i = 0; i < entries.size(); ++i)
        labels[i].in_own_folder = owners[entries[i].path.parent_path()].size() == 1;
}

}  // namespace

std::vector<Label> label_class(const fs::path& folder, const std::vector<ClassEntry>& entries,
                               const Assignment& assignment, const Languages& languages, const IntakeOptions& options) {
    const std::vector<Filing> filings =
        options.site.empty() ? std::vector<Filing>() : read_download(options.site, folder, entries, options.roster);
    std::map<std::string, std::string> names;  // by id, since a student may change names between two downloads
    std::vector<Label> labels;
    labels.reserve(entries.size());
    for (const ClassEntry& entry : entries) {
        labels.push_back(options.pattern ? label_by_pattern(entry, assignment, languages, options)
                         : options.site.empty()
                             ? label_by_folder(entry, assignment)
                             : label_by_site(filings[labels.size()], assignment, options.site == "canvas"));
        for (Person& person : labels.back().filing.owners) {
            for (std::string* text : {&person.name, &person.id, &person.email}) *text = plain_name(*text);
            if (person.name.empty()) person.name = "unnamed";
            if (options.site.empty() || person.id.empty()) continue;
            person.name = names.emplace(person.id + ' ' + person.email, person.name).first->second;
        }
    }
    if (options.pattern) name_by_pattern(labels);
    if (options.several_files) mark_own_folders(entries, labels);
    return labels;
}

}  // namespace judge::classroom
