#include "features/classroom/intake.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

#include "core/grader/fingerprint.hpp"
#include "features/classroom/class_files.hpp"
#include "features/classroom/copies.hpp"
#include "features/classroom/enrolment.hpp"
#include "features/classroom/feedback.hpp"
#include "features/classroom/labels.hpp"
#include "features/classroom/sites.hpp"
#include "features/formats/archive.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {
namespace {

// A larger entry of an archive cannot be source code, so it is not worth its disk space.
constexpr std::int64_t kMaxUnpackedFileBytes = kMaxSourceBytes;
// One student's archive gets a small share of the limits, so that it cannot use up those of the class.
constexpr formats::ArchiveLimits kStudentArchive = {
    .entries = 20'000, .bytes = 256 * kMegabyte, .file_bytes = kMaxUnpackedFileBytes};

struct Candidate {
    HandIn hand_in;
    const Label* label;
    std::ptrdiff_t depth;
    bool misspelt;
    bool zipped;
    bool not_main;

    // The rule that picks one of two files for a problem. Of attempts and uploads, the later wins.
    bool beats(const Candidate& other) const {
        const Filing& ours = label->filing;
        const Filing& theirs = other.label->filing;
        return std::tie(theirs.attempt, zipped, label->naming, depth, not_main, theirs.upload, misspelt, hand_in.name,
                        hand_in.file) < std::tie(ours.attempt, other.zipped, other.label->naming, other.depth,
                                                 other.not_main, ours.upload, other.misspelt, other.hand_in.name,
                                                 other.hand_in.file);
    }
};

std::string why_no_language(const fs::path& file) {
    const std::string extension = lowercase(file.extension().string());
    if (extension == ".h" || extension == ".hpp")
        return "a header; each submission is one file without --several-files";
    return "unknown language: " + (extension.empty() ? "no extension" : plain_name(extension));
}

class Sorter {
public:
    Sorter(Intake& intake, Assignment& assignment, const Languages& languages, const IntakeOptions& options)
        : intake_(intake), assignment_(assignment), languages_(languages), options_(options) {}

    // `label` must outlive `choose`.
    void add(const ClassEntry& entry, const Label& label, const std::string& student) {
        if (label.filing.receipt) return;
        std::string reason = entry.fault;
        if (reason.empty() && !entry.is_folder) reason = accept(entry, student, label);
        if (!reason.empty()) {
            intake_.not_judged.push_back(
                {student, plain_name(entry.name.string()) + (entry.is_folder ? "/" : ""), reason});
        }
    }

    // Keeps the best file of each student for each problem.
    void choose() {
        std::set<std::string> parts;  // of programs in several files
        for (auto& [student, candidates] : candidates_) {
            std::ranges::sort(candidates, &Candidate::beats);
            std::vector<HandIn>& chosen = intake_.students.at(student);
            for (Candidate& candidate : candidates) {
                HandIn& hand_in = candidate.hand_in;
                const auto better = std::ranges::find(chosen, hand_in.problem, &HandIn::problem);
                if (better != chosen.end()) {
                    intake_.not_judged.push_back(
                        {student, hand_in.name,
                         fmt::format("a second file for {}; {} is judged instead", hand_in.problem, better->name)});
                    continue;
                }
                if (candidate.misspelt || candidate.label->naming != Label::Naming::File) {
                    intake_.notes.push_back({student, hand_in.name, "taken as " + hand_in.problem});
                }
                if (candidate.label->filing.late) intake_.notes.push_back({student, hand_in.name, "handed in late"});
                if (hand_in.with_own_files) {
                    for (const auto& part : read_hand_in(intake_.folder, hand_in).companions) {
                        parts.insert(plain_name(
                            (fs::path(hand_in.name).parent_path() / part.first).lexically_normal().string()));
                    }
                }
                chosen.push_back(std::move(hand_in));
            }
            candidates = std::vector<Candidate>();
        }
        std::erase_if(intake_.not_judged, [&](const Remark& remark) { return parts.contains(remark.file); });
    }

private:
    std::string unknown_problem(const std::string& spelling) const {
        const std::vector<std::string> near = nearest(lowercase(spelling), assignment_.names().ids());
        const bool hint = !near.empty() && assignment_.includes(near.front());
        return "its name matches no problem" + (hint ? "; the nearest is " + near.front() : "");
    }

    // Makes the file a candidate, or returns why it is none.
    std::string accept(const ClassEntry& entry, const std::string& student, const Label& label) {
        const fs::path& file = entry.path;
        if (student.empty() && !options_.site.empty()) return "its name does not fit --site " + options_.site;
        if (student.empty()) {
            return options_.pattern ? "its name does not fit --pattern" : "in no student's folder (see --pattern)";
        }
        if (formats::is_archive(intake_.folder / file))
            return "an archive inside a student's archive, which is not unpacked";
        const Language* language = languages_.for_file(file);
        if (language == nullptr) return why_no_language(file);
        const std::string id = assignment_.names().find(label.spelling);
        if (id.empty()) return unknown_problem(label.spelling);
        if (!assignment_.includes(id)) return id + " is not in this assignment";
        const Problem& problem = assignment_.use(id);
        if (!problem.takes(*language)) return fmt::format("{} does not take {}", id, language->name);
        open_file(intake_.folder / file);  // a file that cannot be opened stops the run, as it must not earn a zero
        try {
            add_candidate(student, label, {id, file.string(), language, plain_name(entry.name.string())});
        } catch (const InputError& error) {
            return plain_name(replace_all(error.what(), (intake_.folder / file).string(), "the file"));
        }
        return "";
    }

    void add_candidate(const std::string& student, const Label& label, HandIn hand_in) {
        hand_in.with_own_files = options_.several_files && label.in_own_folder;
        const Submission source = read_hand_in(intake_.folder, hand_in);
        require_source_code(source.text);
        intake_.fingerprint =
            sha256_of_parts({intake_.fingerprint, student, hand_in.name, hand_in.problem, fingerprint(source)});
        const fs::path file = hand_in.name;
        hand_in.outline = outline(source.text, *hand_in.language);
        Candidate candidate{hand_in,
                            &label,
                            std::distance(file.begin(), file.end()),
                            label.spelling != hand_in.problem,
                            fs::path(hand_in.file).is_absolute(),
                            lowercase(file.stem().string()) != "main"};
        candidates_[student].push_back(std::move(candidate));
    }

    Intake& intake_;
    Assignment& assignment_;
    const Languages& languages_;
    const IntakeOptions& options_;
    std::map<std::string, std::vector<Candidate>> candidates_;
};

// The one folder that an archive holds, if that is the class rather than a student: it has subfolders, and nothing
// directly in it is named for a problem. Else "".
std::string wrapping_folder(const fs::path& folder, const Assignment& assignment, const Roster& roster) {
    std::vector<fs::path> tops;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
        if (entry.is_directory() && !is_class_litter(entry.path().filename().string())) tops.push_back(entry.path());
    }
    if (tops.size() != 1 || roster.lists(plain_name(tops.front().filename().string()))) return "";
    int subfolders = 0;
    int answers = 0;
    for (const fs::directory_entry& entry : fs::directory_iterator(tops.front())) {
        if (is_class_litter(entry.path().filename().string())) continue;
        if (!assignment.names().find(entry.path().stem().string()).empty()) {
            ++answers;
        } else if (entry.is_directory() || formats::is_archive(entry)) {
            ++subfolders;
        }
    }
    return subfolders > answers ? tops.front().filename().string() : "";
}

// Unpacks an archive and sets the intake's folder. Returns the entries beneath that folder that were left out.
std::vector<ClassEntry> unpack_class(const fs::path& archive, const Assignment& assignment,
                                     const IntakeOptions& options, Intake& intake) {
    const fs::path& top = intake.unpacked.emplace().path();
    std::vector<ClassEntry> left_out;
    const auto leave_out = [&](const std::string& entry, const std::string& reason) {
        left_out.push_back({.path = entry, .fault = reason});
    };
    // Gradescope's index holds every attempt's results.
    const std::int64_t file_bytes = options.site == "gradescope" ? kMaxJsonBytes : kMaxUnpackedFileBytes;
    formats::unpack_archive(archive, top, {.file_bytes = file_bytes, .inner_archive_bytes = kStudentArchive.bytes},
                            leave_out);
    const bool by_folder = !options.pattern && (options.site.empty() || options.site == "github");
    const std::string wrapper = !by_folder ? "" : wrapping_folder(top, assignment, options.roster);
    intake.folder = top / wrapper;
    if (!wrapper.empty()) {
        intake.notes.push_back({"", plain_name(wrapper) + "/", "taken as the class folder"});
        for (const fs::directory_entry& entry : fs::directory_iterator(top)) {
            const std::string name = entry.path().filename().string();
            if (name != wrapper) intake.not_judged.push_back({"", plain_name(name), "outside the class folder"});
        }
    }
    std::vector<ClassEntry> inside;
    for (ClassEntry& entry : left_out) {
        const fs::path path = (top / entry.path).lexically_normal().lexically_relative(intake.folder);
        if (path.empty() || *path.begin() == ".." || is_class_litter(path.begin()->string())) {
            intake.not_judged.push_back({"", plain_name(entry.path.string()), entry.fault});
        } else {
            inside.push_back({path, false, false, entry.fault});
        }
    }
    return inside;
}

// Replaces each archive among `entries` with its contents, as if it were a folder of the same name. An archive that is
// damaged or too large stays, with that as its fault. All of them together must keep to the limits for one archive.
void unpack_students(std::vector<ClassEntry>& entries, Intake& intake) {
    formats::ArchiveLimits remaining;
    for (ClassEntry& entry : std::exchange(entries, {})) {
        const fs::path archive = intake.folder / entry.path;
        entry.name = entry.path;
        entries.push_back(entry);
        if (!entry.fault.empty() || !formats::is_archive(archive)) continue;
        open_file(archive);  // as for a source file
        if (!intake.unpacked_work) intake.unpacked_work.emplace();
        const fs::path folder = fs::absolute(intake.unpacked_work->path()) / std::to_string(entries.size());
        const std::string name = entry.path.parent_path() / formats::archive_stem(archive);
        std::vector<ClassEntry> inside = {{.path = folder, .is_folder = true, .name = name}};
        const auto add = [&](const ClassEntry& found) {
            inside.push_back({folder / found.path, found.is_folder, found.is_litter, found.fault,
                              name + '/' + found.path.string(), entry.path});
            --remaining.entries;
            if (!found.is_folder && found.fault.empty())
                remaining.bytes -= std::int64_t(fs::file_size(inside.back().path));
        };
        make_folders(folder);
        try {
            formats::unpack_archive(
                archive, folder, kStudentArchive,
                [&](const std::string& path, const std::string& reason) { add({.path = path, .fault = reason}); });
        } catch (const InputError& error) {
            entries.back().fault =
                plain_name(replace_all(error.what(), archive.string(), "the archive was not unpacked"));
            fs::remove_all(folder);
            continue;
        }
        walk_class(folder, {}, add);
        if (remaining.entries < 0 || remaining.bytes < 0)
            throw InputError("the students' archives together pass the limits for one archive; unpack them yourself");
        entries.pop_back();
        entries.insert(entries.end(), inside.begin(), inside.end());
        intake.notes.push_back({"", plain_name(entry.path.string()), "unpacked"});
    }
}

[[noreturn]] void refuse_empty_class(const fs::path& source, const Intake& intake) {
    std::string message = fmt::format("{}: no student's work is here", source.string());
    const std::size_t shown = std::min<std::size_t>(intake.not_judged.size(), 5);
    for (std::size_t i = 0; i < shown; ++i) {
        message += fmt::format("\n  {}: {}", intake.not_judged[i].file, intake.not_judged[i].text);
    }
    if (shown < intake.not_judged.size()) message += fmt::format("\n  and {} more", intake.not_judged.size() - shown);
    for (const std::string& advice : intake.advice) message += '\n' + advice;
    throw InputError(message);
}

}  // namespace

Submission read_hand_in(const fs::path& folder, const HandIn& hand_in) {
    const fs::path file = folder / hand_in.file;
    Submission source{.name = fs::path(hand_in.name).filename().string(),
                      .language = hand_in.language->id,
                      .text = read_text(file, kMaxSourceBytes)};
    if (hand_in.with_own_files) add_own_files(source, *hand_in.language, {file.parent_path()});
    return source;
}

Intake take_in(const fs::path& source, Assignment& assignment, const Languages& languages,
               const IntakeOptions& options) {
    if (options.pattern && !options.pattern->names_problem() && assignment.only_problem().empty()) {
        throw InputError("--pattern without {problem} needs exactly one --problem");
    }
    Intake intake{.folder = source, .sheet = options.roster.sheet()};
    std::vector<ClassEntry> entries;
    if (formats::is_archive(source)) entries = unpack_class(source, assignment, options, intake);
    walk_class(intake.folder, options.own_files, [&](const ClassEntry& entry) { entries.push_back(entry); });
    unpack_students(entries, intake);
    decode_names(entries, options.encoding, options.roster);
    const std::vector<Label> labels = label_class(intake.folder, entries, assignment, languages, options);

    std::set<Person> people;
    for (const Label& label : labels) people.insert(label.filing.owners.begin(), label.filing.owners.end());
    Enrolment enrolment = enrol(people, options.roster, !options.site.empty());
    intake.rows = std::move(enrolment.rows);
    std::ranges::move(enrolment.notes, std::back_inserter(intake.notes));
    for (const auto& row : intake.rows) intake.students.try_emplace(row.first);

    Sorter sorter(intake, assignment, languages, options);
    for (std::size_t i = 0; i < entries.size(); ++i) {
        if (labels[i].filing.owners.empty()) sorter.add(entries[i], labels[i], "");
        for (const Person& owner : labels[i].filing.owners) {
            for (const std::string& student : enrolment.students_of.at(owner))
                sorter.add(entries[i], labels[i], student);
        }
    }
    sorter.choose();

    if (const std::string site = likely_site(intake.folder, entries);
        !site.empty() && (options.site.empty() || (people.empty() && site != options.site))) {
        intake.advice.push_back(fmt::format("This looks like a download from {0}: try --site {0}", site));
    }
    if (std::ranges::any_of(people, [](const Person& person) { return contains(person.name, "\\x"); }) &&
        options.encoding.empty()) {
        intake.advice.emplace_back("If a name with \\x in it is not UTF-8, give its encoding, as in --encoding GBK");
    }
    // If no file is anybody's, the names were misread, and a roster would give everyone a zero.
    if (intake.students.empty() || (people.empty() && !(options.site.empty() && intake.not_judged.empty())))
        refuse_empty_class(source, intake);

    std::sort(intake.not_judged.begin(), intake.not_judged.end());
    std::sort(intake.notes.begin(), intake.notes.end());
    intake.fingerprint = sha256_of_parts({intake.fingerprint, sha256_of_parts(intake.sheet.headings),
                                          sha256_of_parts(intake.sheet.items), sha256_of_parts(intake.sheet.maxima)});
    for (const auto& row : intake.rows) intake.fingerprint = sha256_of_parts({intake.fingerprint, row.first});
    return intake;
}

}  // namespace judge::classroom
