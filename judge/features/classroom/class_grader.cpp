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
        book.rows.push_back({student, {}, intake.rows.at(student).id, intake.rows.at(student).cells});
    }
    book.sheet = intake.sheet;
    for (const std::string& id : book.problems) book.max_scores.push_back(full_score(assignment.problem(id)));
    std::ranges::sort(book.rows, student_before, &Row::student);
    const auto ours = [&](const Remark& remark) {
        return remark.student.empty() ? shard.index == 1 : students.contains(remark.student);
    };
    std::ranges::copy_if(intake.not_judged, std::back_inserter(book.not_judged), ours);
    std::ranges::copy_if(intake.notes, std::back_inserter(book.notes), ours);
    return book;
}

struct Task {
    Row* row;
    std::size_t place;  // among the row's marks
    const HandIn* hand_in;
};

// Makes room in each row for its marks.
std::vector<Task> plan_tasks(Gradebook& book, const Intake& intake) {
    std::vector<Task> tasks;
    for (Row& row : book.rows) {
        const std::vector<HandIn>& files = intake.students.at(row.student);
        row.marks.resize(files.size());
        std::size_t place = 0;
        for (const std::string& problem : book.problems) {
            const auto file = std::ranges::find(files, problem, &HandIn::problem);
            if (file != files.end()) tasks.push_back({&row, place++, &*file});
        }
    }
    return tasks;
}

// Holds the sections of the few students who are being judged, until each file is complete.
class FeedbackWriter {
public:
    FeedbackWriter(const Gradebook& book, const ClassOptions& options) : book_(book), options_(options) {
        for (const Row& row : book.rows) require_own(row);
        for (const Row& row : book.rows) {
            if (row.marks.empty()) write(row, {});
        }
    }

    void add(const Task& task, const SavedResult& result) {
        std::vector<std::string>& sections = pending_[task.row];
        sections.resize(task.row->marks.size());
        sections[task.place] = feedback_section(result, options_.marking.explain, options_.marking.hints);
        if (std::ranges::any_of(sections, &std::string::empty)) return;
        write(*task.row, sections);
        pending_.erase(task.row);
    }

private:
    // Earlier feedback is replaced, but not another file that happens to have a student's name.
    void require_own(const Row& row) const {
        const fs::path file = options_.feedback / feedback_file_name(row.student);
        if (options_.feedback.empty() || !fs::exists(file)) return;
        if (decode_text(open_file(file).read(kMegabyte)).starts_with(row.student + "\nSolved ")) return;
        throw InputError(file.string() + " is not the judge's feedback, and is left as it is; name another folder");
    }

    void write(const Row& row, const std::vector<std::string>& sections) const {
        if (options_.feedback.empty()) return;
        write_file(options_.feedback / feedback_file_name(row.student), feedback_text(book_, row, sections));
    }

    const Gradebook& book_;
    const ClassOptions& options_;
    std::map<const Row*, std::vector<std::string>> pending_;
};

}  // namespace

Gradebook grade_class(const Workbench& workbench, const Assignment& assignment, const Intake& intake,
                      const ClassOptions& options) {
    Gradebook book = blank_gradebook(assignment, intake, options.shard);
    book.copies = find_copies(intake, assignment, workbench.languages());
    std::map<std::string, Marker> markers;
    for (const std::string& id : book.problems)
        markers.try_emplace(id, workbench, assignment.problem(id), options.marking);
    for (const auto& student : intake.students) {
        for (const HandIn& file : student.second) markers.at(file.problem).prepare(*file.language);
    }
    book.fingerprint = intake.fingerprint;
    for (const std::string& id : book.problems) {
        book.fingerprint = sha256_of_parts({book.fingerprint, markers.at(id).identity()});
    }

    const std::vector<Task> tasks = plan_tasks(book, intake);
    FeedbackWriter feedback(book, options);
    std::mutex mutex;
    std::size_t done = 0;
    if (options.on_progress) options.on_progress(done, tasks.size());
    parallel_for(tasks.size(), options.jobs, [&](std::size_t index, int) {
        check_interrupt();
        const Task& task = tasks[index];
        const SavedResult result =
            markers.at(task.hand_in->problem).mark(task.row->student, intake.folder, *task.hand_in);
        const std::lock_guard lock(mutex);
        task.row->marks[task.place] = result.mark;
        feedback.add(task, result);
        if (options.on_progress) options.on_progress(++done, tasks.size());
    });
    return book;
}

}  // namespace judge::classroom
