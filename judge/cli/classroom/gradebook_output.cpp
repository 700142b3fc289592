#include <fmt/format.h>

#include <fstream>
#include <map>

#include "cli/classroom/classroom.hpp"
#include "cli/flag_groups.hpp"

namespace judge {
namespace {

// A pipe, a device or a link is written through, not replaced.
void write_output_file(const fs::path& file, const std::string& text) {
    std::error_code ignored;
    const fs::file_status status = fs::symlink_status(file, ignored);
    if (!fs::exists(status) || fs::is_regular_file(status)) {
        write_file(file, text);
    } else if (!(std::ofstream(file, std::ios::binary) << text << std::flush)) {
        throw InputError(with_errno("cannot write " + file.string()));
    }
}

struct OutputFile {
    const char* flag;
    std::string path;
    std::string (*format)(const classroom::Gradebook&);
};

std::vector<OutputFile> output_files(const GradebookOutput& output) {
    std::vector<OutputFile> files;
    if (output.csv) files.push_back({"--csv", *output.csv, classroom::gradebook_csv});
    if (output.points) files.push_back({"--points", *output.points, classroom::points_csv});
    if (output.report) files.push_back({"--report", *output.report, classroom::gradebook_html});
    if (output.json) files.push_back({"--json", "-", classroom::gradebook_json});
    return files;
}

}  // namespace

Options GradebookOutput::options() {
    return {
        option("--csv", "FILE", csv, "Write the class's verdicts and scores as CSV (- for stdout)"),
        option("--points", "FILE", points, "Write each problem's points as CSV, with the columns of a site's roster"),
        option("--report", "FILE", report, "Write an HTML page: the spread of scores, and the common mistakes"),
        json_option(json)};
}

void GradebookOutput::check(const Texts& inputs) const {
    std::map<fs::path, const char*> taken;
    for (const auto& [flag, path, format] : output_files(*this)) {
        std::error_code ignored;
        if (path.empty() || fs::is_directory(path, ignored))
            throw InputError(fmt::format("{} takes a file's name, not a folder's", flag));
        const auto [other, added] =
            taken.emplace(path == "-" ? "-" : fs::weakly_canonical(fs::absolute(path), ignored), flag);
        if (!added)
            throw InputError(
                fmt::format("{} and {} cannot share {}", other->second, flag, path == "-" ? "stdout" : path));
        for (const std::string& input : inputs) {
            if (fs::equivalent(path, input, ignored))
                throw InputError(fmt::format("{} would overwrite {}", flag, input));
        }
    }
}

int GradebookOutput::write(const classroom::Gradebook& book) const {
    std::optional<std::string> printed;
    for (const OutputFile& file : output_files(*this)) {
        if (file.path == "-") {
            printed = file.format(book);
        } else {
            write_output_file(file.path, file.format(book));
        }
    }
    const std::vector<classroom::Remark> errors = book.judge_errors();
    print_result(printed ? *printed : classroom::gradebook_table(book, result_style()));
    if (printed) {
        for (const classroom::Remark& error : errors) print_notice(fmt::format("{}: JE: {}", error.file, error.text));
    }
    if (printed && !json) {
        for (const classroom::Copies& copies : book.copies)
            print_notice("copies of " + classroom::describe_copies(copies));
        for (const classroom::Remark& remark : book.not_judged) {
            print_notice(fmt::format("{}: not judged: {}", remark.file, remark.text));
        }
        for (const classroom::Remark& note : book.notes) print_notice(fmt::format("{}: {}", note.file, note.text));
    }
    return errors.empty() ? kExitOk : kExitJudgeFailed;
}

}  // namespace judge
