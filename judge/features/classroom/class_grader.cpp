#include "features/classroom/class_grader.hpp"

#include <algorithm>
#include <mutex>
#include <set>

#include "features/classroom/copies.hpp"
#include "features/classroom/feedback.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/parallel.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {
namespace {

// Students are dealt in turn, those with the most files first, so that shards get as many students and nearly as many
// files as each other. A student is never split, so each feedback file has one writer.
std::set<std::string> students_of(const Shard& shard, const Intake& intake) {
    std::vector<const decltype(intake.students)::value_type*> order;
    order.reserve(intake.students.size());
    for (const auto& student : intake.students) order.push_back(&student);
    std::ranges::stable_sort(order, std::greater(), [](const auto* student) { return student->second.size(); });
    std::set<std::string> names;
    for (std::size_t position = 0; position < order.size(); ++position) {
        if (shard.contains(position)) names.insert(order[position]->first);
    }
    return names;
}

// Report::max_score, which a problem that nobody handed in has too.
double full_score(const Problem& problem) {
    std::set<std::string> used;
    for (const Case& test : problem.cases) used.insert(test.group);
    double sum = 0;
    for (const Group& group : problem.groups) sum += used.contains(group.name) ? group.points : 0;
    return sum > 0 ? sum : 100;
}

// The shard's rows, still without marks, and its remarks. Those on nobody's files go to the first shard.
Gradebook blank_gradebook(const Assignment& assignment, const Intake& intake, const Shard& shard) {
    Gradebook book{.shard = shard, .class_size = intake.students.size(), .problems = assignment.columns()};
    const std::set<std::string> students = students_of(shard, intake);
    for (const std::string& student : students) {
        const Roster::Entry& entry = intake.rows.at(student);
        book.rows.push_back({student, {}, entry.id, entry.cells, entry.excused, entry.site_marks});
        if (intake.unsettled.contains(student)) book.rows.back().unsettled = intake.unsettled.at(student);
    }
    book.sheet = intake.sheet;
    book.problems_named = assignment.is_named();
    for (const std::string& id : book.problems) book.max_scores.push_back(full_score(assignment.problem(id)));
    std::ranges::sort(book.rows, student_before, &Row::student);
    const auto ours = [&](const Remark& remark) {
        return remark.student.empty() ? shard.index == 1 : students.contains(remark.student);
    };
    std::ranges::copy_if(intake.not_judged, std::back_inserter(book.not_judged), ours);
    std::ranges::copy_if(intake.notes, std::back_inserter(book.notes), ours);
    return book;
}

// Earlier feedback is replaced, but not another file that happens to have a student's name.
void require_own_feedback(const fs::path& folder, const std::string& student) {
    const fs::path file = folder / feedback_file_name(student);
    if (folder.empty() || !fs::exists(file)) return;
    if (decode_text(open_file(file).read(kMegabyte)).starts_with(student + "\nSolved ")) return;
    throw InputError(file.string() + " is not the judge's feedback, and is left as it is; name another folder");
}

}  // namespace

Gradebook grade_class(const Workbench& workbench, const Assignment& assignment, const Intake& intake,
                      const ClassOptions& options) {
    Gradebook book = blank_gradebook(assignment, intake, options.shard);
    options.check_plan(book);
    book.copies = find_copies(intake, assignment, workbench.languages());
    std::map<std::string, Marker> markers;
    for (const std::string& id : book.problems)
        markers.try_emplace(id, workbench, assignment.problem(id), options.marking);
    book.fingerprint = sha256_of_parts({intake.fingerprint, book.problems_named ? "named" : ""});
    for (const std::string& id : book.problems) {
        book.fingerprint = sha256_of_parts({book.fingerprint, markers.at(id).identity()});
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
    options.on_progress(done, tasks.size());
    parallel_for(tasks.size(), options.jobs, [&](std::size_t index, int) {
        check_interrupt();
        const auto [row, file] = tasks[index];
        auto [mark, feedback] = markers.at(file->problem).mark(row->student, intake.folder, *file);
        const std::lock_guard lock(mutex);
        row->marks.push_back(std::move(mark));
        sections[row->student][file->problem] = std::move(feedback);
        finish_if_complete(*row);
        options.on_progress(++done, tasks.size());
    });
    return book;
}

}  // namespace judge::classroom
