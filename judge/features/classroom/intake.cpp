#include "features/classroom/intake.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <tuple>

#include "features/classroom/class_files.hpp"
#include "features/classroom/fingerprint.hpp"
#include "features/formats/archive.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {
namespace {

// A larger entry of an archive cannot be source code, so it is not worth its disk space.
constexpr std::int64_t kMaxUnpackedFileBytes = kMaxSourceBytes;

// What a path says about a file.
struct Label {
    std::string student;
    std::string spelling;  // of the problem
    bool by_folder = false;
};

struct Candidate {
    HandIn hand_in;
    bool by_folder;
    std::ptrdiff_t depth;
    bool misspelt;

    // The rule that picks one of two files for a problem: the lower rank wins.
    auto rank() const { return std::tie(by_folder, depth, misspelt, hand_in.file); }
};

std::string why_no_language(const fs::path& file) {
    const std::string extension = lowercase(file.extension().string());
    if (extension == ".h" || extension == ".hpp") return "a header; each submission is one file";
    return "unknown language: " + (extension.empty() ? "no extension" : plain_name(extension));
}

class Sorter {
public:
    Sorter(Intake& intake, Assignment& assignment, const Languages& languages, const IntakeOptions& options)
        : intake_(intake), assignment_(assignment), languages_(languages), options_(options) {}

    void add(const ClassEntry& entry) {
        const Label label = options_.pattern ? label_by_pattern(entry) : label_by_folder(entry);
        const std::string student = label.student.empty() ? "" : enrol(label.student);
        std::string reason = entry.fault;
        if (reason.empty() && !entry.is_folder) reason = accept(entry.path, student, label);
        if (!reason.empty()) {
            intake_.not_judged.push_back(
                {student, plain_name(entry.path.string()) + (entry.is_folder ? "/" : ""), reason});
        }
    }

    // Keeps the best file of each student for each problem.
    void choose() {
        for (auto& [student, candidates] : candidates_) {
            std::ranges::sort(candidates, {}, &Candidate::rank);
            std::vector<HandIn>& chosen = intake_.students.at(student);
            for (Candidate& candidate : candidates) {
                HandIn& hand_in = candidate.hand_in;
                const auto better = std::ranges::find(chosen, hand_in.problem, &HandIn::problem);
                if (better != chosen.end()) {
                    intake_.not_judged.push_back({student, plain_name(hand_in.file),
                                                  fmt::format("a second file for {}; {} is judged instead",
                                                              hand_in.problem, plain_name(better->file))});
                    continue;
                }
                if (candidate.misspelt || candidate.by_folder) {
                    intake_.notes.push_back({student, plain_name(hand_in.file), "taken as " + hand_in.problem});
                }
                chosen.push_back(std::move(hand_in));
            }
            candidates = std::vector<Candidate>();
        }
    }

private:
    Label label_by_folder(const ClassEntry& entry) const {
        const bool at_top = !entry.path.has_parent_path();
        if (at_top && (!entry.is_folder || entry.is_litter)) return {};
        Label label{entry.path.begin()->string(), entry.path.stem().string()};
        if (!assignment_.names().find(label.spelling).empty()) return label;
        for (fs::path folder = entry.path.parent_path(); folder.has_parent_path(); folder = folder.parent_path()) {
            const std::string name = folder.filename().string();
            if (!assignment_.names().find(name).empty()) return {label.student, name, true};
        }
        return label;
    }

    Label label_by_pattern(const ClassEntry& entry) const {
        if (entry.is_folder || entry.is_litter) return {};
        const NamePattern::Test anything;
        const NamePattern::Test known = [&](std::string_view part) { return !assignment_.names().find(part).empty(); };
        const NamePattern::Test listed = [&](std::string_view part) {
            return !options_.roster.find(plain_name(part)).empty();
        };
        const NamePattern& pattern = *options_.pattern;
        auto match = pattern.match(entry.path, listed, known);
        if (!match) match = pattern.match(entry.path, anything, known);
        // A program for an unknown problem still tells who its student is.
        if (!match) match = pattern.match(entry.path, listed, anything);
        if (!match && languages_.for_file(entry.path) != nullptr) match = pattern.match(entry.path, anything, anything);
        if (!match) return {};
        return {match->student, pattern.names_problem() ? match->problem : assignment_.only_problem()};
    }

    // Gives the student a row, under the roster's spelling if it has one.
    std::string enrol(const std::string& written) {
        const std::string name = plain_name(written);
        const std::string listed = options_.roster.find(name);
        const std::string& student = listed.empty() ? name : listed;
        intake_.students.try_emplace(student);
        if (!options_.roster.names().empty() && listed != name && remarked_.insert(name).second) {
            intake_.notes.push_back({student, name, listed.empty() ? "not on the roster" : "taken as " + listed});
        }
        return student;
    }

    std::string unknown_problem(const std::string& spelling) const {
        const std::vector<std::string> near = nearest(lowercase(spelling), assignment_.names().ids());
        const bool hint = !near.empty() && assignment_.includes(near.front());
        return "its name is no problem's" + (hint ? "; the nearest is " + near.front() : "");
    }

    // Makes the file a candidate, or returns why it is none.
    std::string accept(const fs::path& file, const std::string& student, const Label& label) {
        if (student.empty()) {
            return options_.pattern ? "its name does not fit --pattern" : "in no student's folder (see --pattern)";
        }
        if (formats::is_archive(intake_.folder / file)) return "an archive, which is not unpacked here";
        const Language* language = languages_.for_file(file);
        if (language == nullptr) return why_no_language(file);
        const std::string id = assignment_.names().find(label.spelling);
        if (id.empty()) return unknown_problem(label.spelling);
        if (!assignment_.includes(id)) return id + " is not in this assignment";
        const Problem& problem = assignment_.use(id);
        if (!problem.takes(*language)) return fmt::format("{} does not take {}", id, language->name);
        try {
            add_candidate(student, label, {id, file.string(), language});
        } catch (const InputError& error) {
            return plain_name(replace_all(error.what(), (intake_.folder / file).string(), "the file"));
        }
        return "";
    }

    void add_candidate(const std::string& student, const Label& label, const HandIn& hand_in) {
        const Submission source = read_hand_in(intake_.folder, hand_in);
        require_source_code(source.text);
        intake_.fingerprint =
            sha256_of_parts({intake_.fingerprint, student, hand_in.file, hand_in.problem, fingerprint(source)});
        const fs::path file = hand_in.file;
        Candidate candidate{hand_in, label.by_folder, std::distance(file.begin(), file.end()),
                            label.spelling != hand_in.problem};
        candidates_[student].push_back(std::move(candidate));
    }

    Intake& intake_;
    Assignment& assignment_;
    const Languages& languages_;
    const IntakeOptions& options_;
    std::map<std::string, std::vector<Candidate>> candidates_;
    std::set<std::string> remarked_;
};

// The one folder that an archive holds, if that is the class rather than a student: it has subfolders, and nothing
// directly in it is named for a problem. Else "".
std::string wrapping_folder(const fs::path& folder, const Assignment& assignment, const Roster& roster) {
    std::vector<fs::path> tops;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
        if (entry.is_directory() && !is_class_litter(entry.path().filename().string())) tops.push_back(entry.path());
    }
    if (tops.size() != 1 || !roster.find(plain_name(tops.front().filename().string())).empty()) return "";
    int subfolders = 0;
    int answers = 0;
    for (const fs::directory_entry& entry : fs::directory_iterator(tops.front())) {
        if (is_class_litter(entry.path().filename().string())) continue;
        if (!assignment.names().find(entry.path().stem().string()).empty()) {
            ++answers;
        } else if (entry.is_directory()) {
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
    formats::unpack_archive(archive, top, {.file_bytes = kMaxUnpackedFileBytes}, leave_out);
    const std::string wrapper = options.pattern ? "" : wrapping_folder(top, assignment, options.roster);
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

[[noreturn]] void refuse_empty_class(const fs::path& source, const Intake& intake) {
    std::string message = fmt::format("{}: no student's work is here", source.string());
    const std::size_t shown = std::min<std::size_t>(intake.not_judged.size(), 5);
    for (std::size_t i = 0; i < shown; ++i) {
        message += fmt::format("\n  {}: {}", intake.not_judged[i].file, intake.not_judged[i].text);
    }
    if (shown < intake.not_judged.size()) message += fmt::format("\n  and {} more", intake.not_judged.size() - shown);
    throw InputError(message);
}

}  // namespace

Submission read_hand_in(const fs::path& folder, const HandIn& hand_in) {
    const fs::path file = folder / hand_in.file;
    return {.name = plain_name(file.filename().string()),
            .language = hand_in.language->id,
            .text = read_text(file, kMaxSourceBytes)};
}

Intake take_in(const fs::path& source, Assignment& assignment, const Languages& languages,
               const IntakeOptions& options) {
    if (options.pattern && !options.pattern->names_problem() && assignment.only_problem().empty()) {
        throw InputError("--pattern without {problem} needs exactly one --problem");
    }
    Intake intake{.folder = source};
    Sorter sorter(intake, assignment, languages, options);
    if (formats::is_archive(source)) {
        for (const ClassEntry& entry : unpack_class(source, assignment, options, intake)) sorter.add(entry);
    }
    walk_class(intake.folder, options.own_files, [&](const ClassEntry& entry) { sorter.add(entry); });
    sorter.choose();
    for (const std::string& name : options.roster.names()) intake.students.try_emplace(name);
    if (intake.students.empty()) refuse_empty_class(source, intake);

    std::sort(intake.not_judged.begin(), intake.not_judged.end());
    std::sort(intake.notes.begin(), intake.notes.end());
    for (const auto& student : intake.students)
        intake.fingerprint = sha256_of_parts({intake.fingerprint, student.first});
    return intake;
}

}  // namespace judge::classroom
