#include <fmt/format.h>

#include <cstdio>
#include <fstream>
#include <map>

#include "cli/flag_groups.hpp"
#include "features/classroom/commands/classroom.hpp"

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

}  // namespace

Options GradebookOutput::options() {
    return {
        option("--csv", "FILE", csv, "Write the class's verdicts and scores as CSV (- for stdout)"),
        option("--points", "FILE", points, "Write each problem's points as CSV, with the columns of a site's roster"),
        option("--upload", "FILE", upload, "Write only the marks as CSV, scaled to the columns of a site's roster"),
        option("--column", "TITLE", column, "With --upload: the Canvas or Blackboard column that takes the total"),
        option("--report", "FILE", report, "Write an HTML page: the spread of scores, and the common mistakes"),
        json_option(json)};
}

void GradebookOutput::check(const Texts& inputs) const {
    if (column && !upload) throw InputError("--column chooses a column for --upload: give --upload FILE too");
    std::map<fs::path, const char*> taken;
    if (json) taken["-"] = "--json";
    for (const auto& [flag, given] :
         {std::pair{"--csv", csv}, {"--points", points}, {"--upload", upload}, {"--report", report}}) {
        if (!given) continue;
        const std::string& path = *given;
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

std::map<std::string, std::string> GradebookOutput::render(const classroom::Gradebook& book) const {
    std::map<std::string, std::string> texts;
    if (csv) texts[*csv] = classroom::gradebook_csv(book);
    if (points) texts[*points] = classroom::points_csv(book);
    if (upload) texts[*upload] = classroom::upload_csv(book, column.value_or(""));
    if (report) texts[*report] = classroom::gradebook_html(book);
    if (json) texts["-"] = classroom::gradebook_json(book);
    return texts;
}

int GradebookOutput::write(const classroom::Gradebook& book) const {
    const std::map<std::string, std::string> texts = render(book);
    for (const auto& [path, text] : texts) {
        if (path != "-") write_output_file(path, text);
    }
    const bool printed = texts.contains("-");
    const std::vector<classroom::Remark> errors = book.judge_errors();
    print_result(printed ? texts.at("-") : classroom::gradebook_table(book, result_style()));
    if (printed && (!json || !errors.empty())) std::fputs(classroom::gradebook_remarks(book, {}).c_str(), stderr);
    for (const std::string& line : upload || points ? classroom::withheld_marks(book, column.value_or("")) : Texts())
        print_notice("no mark goes to the site for " + line);
    if (!errors.empty()) print_notice(fmt::format("files with no mark after a judge error (JE): {}", errors.size()));
    return errors.empty() ? kExitOk : kExitJudgeFailed;
}

}  // namespace judge
