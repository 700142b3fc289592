#include "features/classroom/intake.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

#include "core/grader/fingerprint.hpp"
#include "features/classroom/class_files.hpp"
#include "features/classroom/enrolment.hpp"
#include "features/classroom/labels.hpp"
#include "features/classroom/sites.hpp"
#include "features/formats/archive.hpp"
#include "features/practice/starter.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/tokens.hpp"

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
    std::string source_key;
    bool is_starter;

    // The rule that picks one of two files for a problem. Of attempts and uploads, the later wins.
    bool beats(const Candidate& other) const {
        if (is_starter != other.is_starter) return other.is_starter;
        if (label->filing.attempt != other.label->filing.attempt)
            return label->filing.attempt > other.label->filing.attempt;
        const auto rank = [](const Candidate& one) {
            const fs::path name = one.hand_in.name;
            const bool zipped = fs::path(one.hand_in.file).is_absolute();
            const bool misspelt = one.label->spelling != one.hand_in.problem;
            return std::tuple(zipped, one.label->naming, std::distance(name.begin(), name.end()),
                              lowercase(name.stem().string()) != "main", -one.label->filing.upload, misspelt,
                              one.hand_in.name, one.hand_in.file);
        };
        return rank(*this) < rank(other);
    }

    // Whether `loser` is certainly not the file that the student wants marked.
    bool replaces(const Candidate& loser) const {
        const bool later_upload = label->naming == Label::Naming::File && loser.label->naming == Label::Naming::File &&
                                  hand_in.language == loser.hand_in.language &&
                                  label->filing.upload > loser.label->filing.upload;
        return loser.is_starter || source_key == loser.source_key || later_upload ||
               label->filing.attempt > loser.label->filing.attempt;
    }
};

// When a file that is not judged may be the student's answer, so that the marks are not settled.
enum class MayBeAnswer { Never, IfNothingIsJudged, IfAProblemLacksAFile, Always };

// A program's tokens, without its comments and spacing.
std::vector<std::string> bare_code(const std::string& source, const Language& language) {
    std::vector<std::string_view> tokens = code_tokens(source, language.family == "python");
    std::erase(tokens, "\n");
    return {tokens.begin(), tokens.end()};
}

class Sorter {
public:
    Sorter(Intake& intake, Assignment& assignment, const Languages& languages, const IntakeOptions& options)
        : intake_(intake), assignment_(assignment), languages_(languages), options_(options) {}

    // Makes the file a candidate, or records why it is none. `label` must outlive `choose`.
    void add(const ClassEntry& entry, const Label& label, const std::string& student) {
        if (label.filing.receipt || (entry.is_folder && entry.fault.empty())) return;
        const fs::path& file = entry.path;
        const std::string name = plain_name(entry.name.string()) + (entry.is_folder ? "/" : "");
        const std::string id = assignment_.names().find(label.spelling.substr(0, label.spelling.find('.')));
        const auto skip = [&](const std::string& reason, std::optional<MayBeAnswer> doubt = std::nullopt) {
            skipped_.push_back({{student, name, reason},
                                doubt.value_or(doubt_by_kind(entry)),
                                label.naming == Label::Naming::File && assignment_.includes(id) ? id : ""});
        };
        if (!entry.fault.empty()) return skip(entry.fault);
        if (student.empty()) return skip(why_nobodys(entry.name));
        if (formats::is_archive(intake_.folder / file))
            return skip("an archive inside a student's archive, which is not unpacked");
        const Language* language = languages_.for_file(file);
        if (has_extension(file, ".h .hpp"))
            return skip("a header; each submission is one file without --several-files");
        if (language == nullptr)
            return skip("unknown language: " +
                        plain_name(file.has_extension() ? file.extension().string() : "no extension"));
        const std::string problem = assignment_.names().find(label.spelling);
        if (problem.empty())
            return skip("its name matches no problem" +
                        did_you_mean(lowercase(label.spelling), assignment_.names().ids()));
        if (!assignment_.includes(problem))
            return skip(problem + " is not in this assignment", MayBeAnswer::IfAProblemLacksAFile);
        if (!label.other_problem.empty())
            return skip(fmt::format("it is for {}, or for {} if its name was changed on upload; rename it", problem,
                                    label.other_problem));
        for (const char* part : {"checker", "interactor", "harness"}) {
            if (contains(name, fmt::format("problems/{}/{}/", problem, part)))
                return skip("a part of the handout", MayBeAnswer::IfNothingIsJudged);
        }
        if (!assignment_.use(problem).takes(*language))
            return skip(fmt::format("{} does not take {}", problem, language->name));

        HandIn hand_in{problem, file.string(), language, name, "", options_.several_files && label.in_own_folder};
        open_file(intake_.folder / file);  // a file that cannot be opened stops the run, as it must not earn a zero
        Submission source;
        try {
            source = read_hand_in(intake_.folder, hand_in);
        } catch (const InputError& error) {
            return skip(plain_name(replace_all(error.what(), (intake_.folder / file).string(), "the file")));
        }
        if (trim(source.text).empty()) return skip("empty", MayBeAnswer::Never);
        if (looks_binary(source.text)) return skip("binary, not source code");
        const std::string key = fingerprint(source);
        intake_.book.fingerprint = sha256_of_parts({intake_.book.fingerprint, student, name, problem, key});
        const bool is_starter = is_untouched_starter(hand_in, source.text);
        if (!is_starter) hand_in.outline = outline(source.text, *language);
        candidates_[student].push_back({hand_in, &label, key, is_starter});
    }

    // Keeps the best file of each student for each problem, and makes the gradebook's rows.
    void choose(Enrolment& enrolment) {
        for (auto& [student, candidates] : candidates_) choose_for(student, std::exchange(candidates, {}));
        std::string unowned = enrolment.unmatched;
        const std::size_t problems = assignment_.columns().size();
        for (const auto& [remark, doubt, problem] : skipped_) {
            if (parts_.contains(remark.file)) continue;
            intake_.book.not_judged.push_back(remark);
            if (remark.student.empty() && doubt == MayBeAnswer::Always)
                unowned = remark.file + ", which is nobody's, may be theirs";
            if (remark.student.empty() || doubt == MayBeAnswer::Never) continue;
            const std::set<std::string>& answered = answered_[remark.student];
            if (doubt == MayBeAnswer::Always || answered.empty() || (!problem.empty() && !answered.contains(problem)) ||
                (doubt == MayBeAnswer::IfAProblemLacksAFile && answered.size() < problems))
                enrolment.rows.at(remark.student).unsettled.push_back(remark.file + " was not judged");
        }
        for (auto& [student, row] : enrolment.rows) {
            if (!unowned.empty() && answered_[student].size() < problems) row.unsettled.push_back(unowned);
            intake_.book.fingerprint = sha256_of_parts({intake_.book.fingerprint, student});
            intake_.book.rows.push_back(std::move(row));
            intake_.students.try_emplace(student);
        }
    }

private:
    struct Skipped {
        Remark remark;
        MayBeAnswer doubt;
        std::string problem;  // that of the assignment for which the file is named, if any
    };

    MayBeAnswer doubt_by_kind(const ClassEntry& entry) const {
        const fs::path& name = entry.name;
        if (std::any_of(name.begin(), name.end(), is_class_litter) || has_extension(name, ".json .in .out .ans"))
            return MayBeAnswer::Never;
        if (entry.is_folder || languages_.for_file(name) != nullptr ||
            has_extension(name, ".h .hpp .zip .tar .gz .tgz .bz2 .xz .rar .7z"))
            return MayBeAnswer::Always;
        const bool is_document = has_extension(name, ".txt .md .pdf .doc .docx .odt .png .jpg .jpeg .csv");
        return is_document ? MayBeAnswer::IfNothingIsJudged : MayBeAnswer::IfAProblemLacksAFile;
    }

    std::string why_nobodys(const fs::path& name) const {
        for (const std::string site : {"moodle", "blackboard", "canvas"}) {
            if (site != options_.site && read_site_name(name, site))
                return "its name is that of a download: try --site " + site;
        }
        if (!options_.site.empty()) return "its name does not fit --site " + options_.site;
        return options_.pattern ? "its name does not fit --pattern" : "in no student's folder (see --pattern)";
    }

    bool is_untouched_starter(const HandIn& hand_in, const std::string& source) {
        const Problem& problem = assignment_.problem(hand_in.problem);
        const Language& language = *hand_in.language;
        return practice::has_starter(problem, language) &&
               bare_code(source, language) == bare_code(practice::starter_text(problem, language), language);
    }

    void choose_for(const std::string& student, std::vector<Candidate> candidates) {
        std::ranges::sort(candidates, &Candidate::beats);
        std::map<std::string, const Candidate*> best;  // by problem
        for (const Candidate& candidate : candidates) {
            const HandIn& hand_in = candidate.hand_in;
            const Candidate& winner = *best.try_emplace(hand_in.problem, &candidate).first->second;
            if (&winner != &candidate) {
                const std::string reason = fmt::format("{} for {}; {} is judged instead",
                                                       candidate.is_starter ? "the starter" : "a second file",
                                                       hand_in.problem, winner.hand_in.name);
                skipped_.push_back({{student, hand_in.name, reason},
                                    winner.replaces(candidate) ? MayBeAnswer::Never : MayBeAnswer::Always});
                continue;
            }
            if (candidate.label->spelling != hand_in.problem || candidate.label->naming != Label::Naming::File)
                intake_.book.notes.push_back({student, hand_in.name, "taken as " + hand_in.problem});
            if (candidate.label->filing.late) intake_.book.notes.push_back({student, hand_in.name, "handed in late"});
            if (hand_in.with_own_files) {
                for (const auto& part : read_hand_in(intake_.folder, hand_in).companions)
                    parts_.insert(
                        plain_name((fs::path(hand_in.name).parent_path() / part.first).lexically_normal().string()));
            }
            if (!candidate.is_starter) answered_[student].insert(hand_in.problem);
            intake_.students[student].push_back(hand_in);
        }
    }

    Intake& intake_;
    Assignment& assignment_;
    const Languages& languages_;
    const IntakeOptions& options_;
    std::map<std::string, std::vector<Candidate>> candidates_;  // by student
    std::map<std::string, std::set<std::string>> answered_;     // each student's problems that have more than a starter
    std::vector<Skipped> skipped_;
    std::set<std::string> parts_;  // the headers and modules of the chosen programs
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
        intake.book.notes.push_back({"", plain_name(wrapper) + "/", "taken as the class folder"});
        for (const fs::directory_entry& entry : fs::directory_iterator(top)) {
            const std::string name = entry.path().filename().string();
            if (name != wrapper) intake.book.not_judged.push_back({"", plain_name(name), "outside the class folder"});
        }
    }
    std::vector<ClassEntry> inside;
    for (ClassEntry& entry : left_out) {
        const fs::path path = (top / entry.path).lexically_normal().lexically_relative(intake.folder);
        if (path.empty() || *path.begin() == ".." || is_class_litter(path.begin()->string())) {
            intake.book.not_judged.push_back({"", plain_name(entry.path.string()), entry.fault});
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
        intake.book.notes.push_back({"", plain_name(entry.path.string()), "unpacked"});
    }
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
    Intake intake{.folder = source, .book = {.sheet = options.roster.sheet(), .problems_named = assignment.is_named()}};
    std::vector<ClassEntry> entries;
    if (formats::is_archive(source)) entries = unpack_class(source, assignment, options, intake);
    walk_class(intake.folder, options.own_files, [&](const ClassEntry& entry) { entries.push_back(entry); });
    unpack_students(entries, intake);
    decode_names(entries, options.encoding, options.roster);
    const std::vector<Label> labels = label_class(intake.folder, entries, assignment, languages, options);

    std::set<Person> people;
    for (const Label& label : labels) people.insert(label.filing.owners.begin(), label.filing.owners.end());
    Enrolment enrolment = enrol(people, options.roster, !options.site.empty(), intake.book.notes);

    Sorter sorter(intake, assignment, languages, options);
    for (std::size_t i = 0; i < entries.size(); ++i) {
        if (labels[i].filing.owners.empty()) sorter.add(entries[i], labels[i], "");
        for (const Person& owner : labels[i].filing.owners) {
            for (const std::string& student : enrolment.students_of.at(owner))
                sorter.add(entries[i], labels[i], student);
        }
    }
    sorter.choose(enrolment);

    // If no file is anybody's, the names were misread, and a roster would give everyone a zero.
    Gradebook& book = intake.book;
    if (book.rows.empty() || (people.empty() && !(options.site.empty() && book.not_judged.empty()))) {
        book.not_judged.resize(std::min<std::size_t>(book.not_judged.size(), 5));
        throw InputError(source.string() + ": no student's work is here" +
                         gradebook_remarks({.not_judged = book.not_judged}, {}));
    }
    std::ranges::sort(book.rows, student_before, &Row::student);
    std::sort(book.not_judged.begin(), book.not_judged.end());
    std::sort(book.notes.begin(), book.notes.end());
    book.fingerprint =
        sha256_of_parts({book.fingerprint, sha256_of_parts(book.sheet.headings), sha256_of_parts(book.sheet.items),
                         sha256_of_parts(book.sheet.maxima), book.problems_named ? "named" : ""});
    return intake;
}

}  // namespace judge::classroom
