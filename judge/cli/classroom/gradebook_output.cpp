#include <fmt/format.h>

#include <fstream>

#include "cli/classroom/classroom.hpp"
#include "cli/flag_groups.hpp"

namespace judge {
namespace {

// A pipe, a device or a link is written through, not replaced.
void write_csv_file(const fs::path& file, const std::string& text) {
    std::error_code ignored;
    const fs::file_status status = fs::symlink_status(file, ignored);
    if (!fs::exists(status) || fs::is_regular_file(status)) {
        write_file(file, text);
    } else if (!(std::ofstream(file, std::ios::binary) << text << std::flush)) {
        throw InputError(with_errno("cannot write " + file.string()));
    }
}

}  // namespace

Options GradebookOutput::options() {
    return {option("--csv", "FILE", csv, "Write the class's verdicts and scores as CSV (- for stdout)"),
            json_option(json)};
}

void GradebookOutput::check(const Texts& inputs) const {
    if (!csv) return;
    if (csv == "-" && json) throw InputError("--csv - and --json cannot share stdout");
    std::error_code ignored;
    if (csv->empty() || fs::is_directory(*csv, ignored)) throw InputError("--csv takes a file's name, not a folder's");
    for (const std::string& input : inputs) {
        if (fs::equivalent(*csv, input, ignored)) throw InputError(fmt::format("--csv would overwrite {}", input));
    }
}

int GradebookOutput::write(const classroom::Gradebook& book) const {
    if (csv && csv != "-") write_csv_file(*csv, classroom::gradebook_csv(book));
    const std::vector<classroom::Remark> errors = book.judge_errors();
    if (csv != "-" && !json) {
        print_result(classroom::gradebook_table(book, result_style()));
    } else {
        print_result(csv == "-" ? classroom::gradebook_csv(book) : classroom::gradebook_json(book));
        for (const classroom::Remark& error : errors) print_notice(fmt::format("{}: JE: {}", error.file, error.text));
    }
    if (csv == "-") {
        for (const classroom::Remark& remark : book.not_judged) {
            print_notice(fmt::format("{}: not judged: {}", remark.file, remark.text));
        }
        for (const classroom::Remark& note : book.notes) print_notice(fmt::format("{}: {}", note.file, note.text));
    }
    return errors.empty() ? kExitOk : kExitJudgeFailed;
}

}  // namespace judge
