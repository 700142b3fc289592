
#include <archive.h>
#include <archive_entry.h>
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "features/formats/export_parts.hpp"
#include "features/formats/statement.hpp"
#include "features/formats/writer.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

void export_statement(Export& package) {
    const Problem& problem = package.problem;
    const fs::path folder = package.root / "problem_statement";
    const std::string text = statement_outside_kit(problem.statement);
    const fs::path original = has_extension(problem.statement, ".tex")
                                  ? problem.statement
                                  : problem.statement.parent_path() / "statement.tex";
    std::string latex = !text.empty() && fs::is_regular_file(original)
                            ? read_text(path_beneath(original.parent_path(), original.filename()), 16 * kMegabyte)
                            : "";
    if (!contains(latex, "\\problemname")) {
        latex = "\\problemname{" + latex_text(problem.title) + "}\n\n" +
                latex_of(has_extension(problem.statement, ".tex") ? "````\n" + text + "\n````" : text);
    }
    write_file(folder / "problem.en.tex", latex);
    if (text.empty()) package.note("the statement, as the problem has none in Markdown or LaTeX");
    if (!text.empty()) copy_pictures(problem.statement, folder);
    if (!text.empty() && !has_extension(problem.statement, ".tex")) write_file(folder / "problem.en.md", text);
    // DOMjudge compiles no LaTeX, and shows one of these.
    if (!problem.pdf.empty()) open_file(problem.pdf).copy_to(package.root / "problem.pdf");
    if (problem.pdf.empty() && !text.empty()) write_file(package.root / "problem.txt", text);
    if (!problem.editorial.empty()) package.note("the editorial");
}

void export_settings(Export& package) {
    const Problem& problem = package.problem;
    const JuryProgram* program = problem.first_judge();
    const std::string hash = sha256_of_parts({problem.id, problem.title});
    std::string yaml = fmt::format("name: {}\nuuid: {}-{}-4{}-8{}-{}\n", dump_json(problem.title), hash.substr(0, 8),
                                   hash.substr(8, 4), hash.substr(12, 3), hash.substr(15, 3), hash.substr(18, 12));
    if (package.scoring) yaml += "type: scoring\ngrading:\n  show_test_data_groups: true\n";
    if (package.own_validator) {
        yaml += fmt::format("validation: custom{}{}\n", problem.interactor ? " interactive" : "",
                            package.gives_scores ? " score" : "");
    }
    std::vector<std::string> flags;
    if (program && !package.wrapped) flags = program->args;
    const bool uniform =
        std::ranges::none_of(problem.cases, [](const Case& test) { return test.checking.comparison.has_value(); });
    if (!program && uniform) flags = comparison_flags(problem.comparison, package.own_validator);
    if (!flags.empty()) yaml += "validator_flags: " + dump_json(join(flags, " ")) + '\n';
    yaml += fmt::format("limits:\n  memory: {}\n  output: {}\n", problem.limits.memory_mb, problem.limits.output_mb);
    if (problem.limits.code_kb > 0) yaml += fmt::format("  code: {}\n", problem.limits.code_kb);
    if (program && program->time_ms)
        yaml += fmt::format("  validation_time: {}\n", (static_cast<std::int64_t>(*program->time_ms) + 999) / 1000);
    if (program && program->memory_mb != JuryProgram().memory_mb)
        yaml += fmt::format("  validation_memory: {}\n", program->memory_mb);
    write_file(package.root / "problem.yaml", yaml);

    const std::string seconds = fmt::format("{}", static_cast<double>(problem.limits.time_ms) / 1000);
    write_file(package.root / ".timelimit", seconds + '\n');
    write_file(package.root / "domjudge-problem.ini", "timelimit='" + seconds + "'\n");

    Json own = Json::object();
    for (const Language& language : package.jury.workbench().languages().all()) {
        const double factor = problem.time_factor_for(language);
        if (factor != 1) own["time_factors"][language.id] = factor;
    }
    if (!own.empty()) package.note("more time for slower languages; only this judge reads it, from judge.yaml");
    if (!problem.languages.empty()) {
        own["languages"] = problem.languages;
        package.note("the choice of languages; only this judge reads it, from judge.yaml");
    }
    if (!own.empty()) write_file(package.root / "judge.yaml", dump_json(own, 2) + '\n');
    if (problem.files.any()) package.note("the named input and output files: programs there use stdin and stdout");
    if (problem.limits.read_only) package.note("the ban on writing files");
    if (!problem.generator.empty()) package.note("the generator; its cases are written out");
    if (!problem.brute_force.empty()) package.note("the brute force");
}

// Links become copies, since few programs unpack them. Folders get entries, by which DOMjudge finds submissions of
// several files.
void write_zip(const fs::path& folder, const fs::path& target) {
    const std::unique_ptr<archive, int (*)(archive*)> zip(archive_write_new(), archive_write_free);
    const auto expect = [&](bool done) {
        if (!done) throw InputError(with_errno("cannot write the archive"));
    };
    archive_write_set_format_zip(zip.get());
    expect(archive_write_open_filename(zip.get(), target.c_str()) == ARCHIVE_OK);
    std::vector<fs::path> files(fs::recursive_directory_iterator(folder), {});
    std::ranges::sort(files);
    std::vector<char> block(1 << 16);
    for (const fs::path& path : files) {
        const bool is_folder = fs::is_directory(path);
        const Fd file = is_folder ? memory_file("") : open_file(path);
        const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(), archive_entry_free);
        archive_entry_set_pathname(entry.get(), path.lexically_relative(folder).c_str());
        archive_entry_set_size(entry.get(), file.size());
        const bool executable = (fs::status(path).permissions() & fs::perms::owner_exec) != fs::perms::none;
        archive_entry_set_mode(entry.get(), (is_folder ? AE_IFDIR : AE_IFREG) | (executable ? 0755 : 0644));
        expect(archive_write_header(zip.get(), entry.get()) >= ARCHIVE_WARN);
        for (ssize_t got = 0; (got = read(file.get(), block.data(), block.size())) != 0;) {
            check_interrupt();
            expect(got > 0 && archive_write_data(zip.get(), block.data(), got) == got);
        }
    }
    expect(archive_write_close(zip.get()) == ARCHIVE_OK);
}

}  // namespace

void Export::note(const std::string& text) {
    if (std::ranges::count(notes, text) == 0) notes.push_back(text);
}

std::string package_name(std::string_view text) {
    std::string name(text.substr(0, 200));
    std::ranges::replace_if(
        name, [](unsigned char byte) { return !is_word_byte(byte) && byte != '.'; }, '_');
    return name.empty() || name[0] == '.' || name[0] == '-' ? '_' + name : name;
}

std::vector<std::string> export_package(Jury& jury, const fs::path& target,
                                        const std::function<void(std::string_view)>& progress) {
    const Problem& problem = jury.problem();
    if (!problem.harness.empty()) {
        throw InputError(problem.id + " is judged inside a harness, which an ICPC package cannot hold");
    }
    const fs::path place = (fs::absolute(target) / "").lexically_normal().parent_path();
    const bool zipped = has_extension(place, ".zip");
    const fs::file_status found = fs::symlink_status(place);
    const bool empty_folder = !zipped && fs::is_directory(found) && fs::is_empty(place);
    if (fs::exists(found) && !empty_folder) throw InputError(target.string() + " already exists, and is left as it is");

    const TempDir draft = draft_folder(place.parent_path());
    Export package{jury, problem, draft.path() / "package"};
    package.scoring = std::ranges::any_of(problem.groups, [](const Group& group) { return group.points > 0; });
    fs::create_directory(package.root);
    export_statement(package);
    export_validators(package);
    export_settings(package);
    export_data(package);
    export_solutions(package, progress);
    if (zipped) write_zip(package.root, draft.path() / "package.zip");
    check_interrupt();
    // A rename replaces a folder only if that is empty.
    if (empty_folder && rename(package.root.c_str(), place.c_str()) == 0) return package.notes;
    move_in(zipped ? draft.path() / "package.zip" : package.root, place);
    return package.notes;
}

}  // namespace judge::formats
