#include <algorithm>
#include <mutex>
#include <set>

#include "features/classroom/gradebook.hpp"
#include "features/classroom/intake.hpp"
#include "features/classroom/marker.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/parallel.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {
namespace {

// Report::max_score, which a problem that nobody handed in has too.
double full_score(const Problem& problem) {
    std::set<std::string> used;
    for (const Case& test : problem.cases) used.insert(test.group);
    double sum = 0;
    for (const Group& group : problem.groups) sum += used.contains(group.name) ? group.points : 0;
    return sum > 0 ? sum : 100;
}

// Earlier feedback is replaced, but not another file that happens to have a student's name.
void require_own_feedback(const fs::path& folder, const std::string& student) {
    const fs::path file = folder / feedback_file_name(student);
    if (folder.empty() || !fs::exists(file)) return;
    if (decode_text(open_file(file).read(kMegabyte)).starts_with(student + "\nSolved ")) return;
    throw InputError(file.string() + " is not the judge's feedback, and is left as it is; name another folder");
}

}  // namespace

// A student is never split, so each feedback file has one writer.
void plan_shard(Gradebook& book, const Assignment& assignment, const Shard& shard) {
    book.shard = shard;
    book.class_size = book.rows.size();
    book.problems = assignment.columns();
    for (const std::string& id : book.problems) book.max_scores.push_back(full_score(assignment.problem(id)));
    std::set<std::string> others;             // the students of other shards
    if (shard.index != 1) others.insert("");  // remarks on nobody's files go to the first
    for (std::size_t i = 0; i < book.rows.size(); ++i) {
        if (!shard.contains(i)) others.insert(book.rows[i].student);
    }
    const auto is_others = [&](const auto& item) { return others.contains(item.student); };
    std::erase_if(book.rows, is_others);
    std::erase_if(book.not_judged, is_others);
    std::erase_if(book.notes, is_others);
}

void grade_class(const Workbench& workbench, const Assignment& assignment, Intake& intake,
                 const MarkingOptions& options, const Progress& on_progress) {
    Gradebook& book = intake.book;
    book.copies = find_copies(intake, assignment, workbench.languages());
    std::map<std::string, Marker> markers;
    for (const std::string& id : book.problems) {
        const Marker& marker = markers.try_emplace(id, workbench, assignment.problem(id), options).first->second;
        book.fingerprint = sha256_of_parts({book.fingerprint, marker.identity()});
    }

    std::vector<std::pair<Row*, const HandIn*>> tasks;
    for (Row& row : book.rows) {
        require_own_feedback(options.feedback, row.student);
        for (const HandIn& file : intake.students.at(row.student)) tasks.emplace_back(&row, &file);
    }
    // A row is finished as soon as it has all its marks, so only the few students being judged have feedback in memory.
    std::map<std::string, FeedbackSections> sections;
    const auto finish_if_complete = [&](Row& row) {
        if (row.marks.size() < intake.students.at(row.student).size()) return;
        std::ranges::sort(row.marks, {},
                          [&](const Mark& mark) { return std::ranges::find(book.problems, mark.problem); });
        if (!options.feedback.empty())
            write_file(options.feedback / feedback_file_name(row.student),
                       feedback_text(book, row, sections[row.student]));
        sections.erase(row.student);
    };
    std::ranges::for_each(book.rows, finish_if_complete);

    std::mutex mutex;
    std::size_t done = 0;
    on_progress(done, tasks.size());
    parallel_for(tasks.size(), options.jobs, [&](std::size_t index, int) {
        check_interrupt();
        const auto [row, file] = tasks[index];
        auto [mark, feedback] = markers.at(file->problem).mark(row->student, intake.folder, *file);
        const std::lock_guard lock(mutex);
        row->marks.push_back(std::move(mark));
        sections[row->student][file->problem] = std::move(feedback);
        finish_if_complete(*row);
        on_progress(++done, tasks.size());
    });
}

}  // namespace judge::classroom
