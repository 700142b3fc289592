#include "features/formats/writer.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "core/problem/cases_file.hpp"
#include "core/problem/kit.hpp"
#include "core/problem/manifest.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/json.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/submission.hpp"

namespace judge::formats {
namespace {

// Short cases stand in the cases file, as long as that stays far below the limit for JSON.
constexpr std::int64_t kInlineCaseBytes = 1024;
constexpr std::int64_t kInlineTotalBytes = 16 * kMegabyte;

void write_kit_cases(std::vector<Case> cases, const fs::path& testdata, const std::string& id) {
    std::int64_t inlined = 0;
    for (Case& test : cases) {
        check_interrupt();
        if (!test.generator.empty()) {
            throw InputError("the case " + quote(test.name) + " is generated; write it out with `judge cases`");
        }
        for (const auto& [data, extension] : {std::pair{&test.input, ".in"}, {&test.answer, ".ans"}}) {
            const Fd file = data->open();
            *data = {file.read(kInlineCaseBytes)};
            if (file.size() <= kInlineCaseBytes && data->text == printable(data->text) &&
                (inlined += file.size()) <= kInlineTotalBytes)
                continue;
            *data = {.file = fs::path(id) / (test.name + extension)};
            fs::create_directories(testdata / id);
            file.copy_to(testdata / data->file);
        }
    }
    write_file(testdata / (id + ".json"), cases_file_text(Json::object(), cases));
}

// Copies a file with its local headers, or a folder, and returns its name in `folder`. Where its own name is
// taken, it goes one folder down.
std::string copy_program(const fs::path& source, const fs::path& folder, const fs::path& header_root) {
    check_interrupt();
    const Languages languages = Languages::shipped();
    std::map<fs::path, std::string> files;
    const fs::path name = source.filename();
    if (fs::is_directory(source)) {
        for (const std::string& file : list_files(source, source)) {
            files[name / file] = read_file(path_beneath(source, file), kMaxSourceBytes);
        }
    } else {
        Submission program{.text = read_text(source, kMaxSourceBytes)};
        std::vector<fs::path> roots = {source.parent_path()};
        if (!header_root.empty()) roots.push_back(header_root);
        add_local_headers(program, roots);
        if (const Language* language = languages.for_file(source)) add_own_files(program, *language, roots);
        files.insert(program.companions.begin(), program.companions.end());
        files[name] = program.text;
    }
    fs::path below;
    const auto clashes = [&](const auto& file) {
        const fs::path path = folder / below / file.first;
        return fs::exists(path) && (fs::is_directory(path) || read_file(path, 2 * kMaxSourceBytes) != file.second);
    };
    for (int number = 2; fs::exists(folder / below / name) || std::any_of(files.begin(), files.end(), clashes);) {
        below = std::to_string(number++);
    }
    for (const auto& [file, text] : files) write_file(path_beneath(folder, below / file), text);
    return below / name;
}

// Copies the problem's programs into the kit, and returns the problem with their paths as the manifest gives them.
Problem with_copied_programs(Problem copy, const fs::path& folder, const fs::path& solutions) {
    const auto place = [&](fs::path& program, const fs::path& subfolder) {
        if (!program.empty()) program = subfolder / copy_program(program, folder / subfolder, copy.header_root);
    };
    if (copy.checker) place(copy.checker->source, "checker");
    if (copy.interactor) place(copy.interactor->source, "interactor");
    for (fs::path& validator : copy.icpc_validators) place(validator, "validators");
    if (copy.icpc_validators.empty()) place(copy.validator, "validators");
    for (auto& [language, harness] : copy.harness) {
        place(harness.driver, "harness");
        place(harness.starter, "harness");
    }
    for (Solution& reference : copy.references)
        reference.file = copy_program(reference.file, solutions, copy.header_root);
    std::erase_if(copy.wrong, [](const Solution& wrong) { return wrong.verdicts.contains(Verdict::AC); });
    for (Solution& wrong : copy.wrong) wrong.file = copy_program(wrong.file, folder / "wrong", copy.header_root);
    return copy;
}

}  // namespace

void write_problem(const Problem& problem, const fs::path& root, const std::string& id) {
    add_to_kit(root, id, [&](const fs::path& draft) {
        const fs::path folder = draft / "problems" / id;
        write_kit_cases(problem.cases, draft / "testdata", id);
        write_file(folder / "problem.json",
                   manifest_text(with_copied_programs(problem, folder, draft / "solutions" / id)));
        write_kit_statement(problem, folder);
    });
}

std::vector<std::string> left_behind(const Problem& problem) {
    std::vector<std::string> notes = problem.unchecked;
    notes.insert(notes.end(), problem.unchecked_validators.begin(), problem.unchecked_validators.end());
    for (const Solution& wrong : problem.wrong) {
        const std::string name = wrong.file.filename().string();
        if (wrong.verdicts.contains(Verdict::AC))
            notes.push_back(name + ": it has no single expected verdict");
        else if (wrong.rules.size() > 1)  // the last rule is that of its folder
            notes.push_back("the rules of submissions.yaml for " + name + ", but for its verdicts");
    }
    return notes;
}

void write_new_problem(const fs::path& root, const std::string& id, const std::string& model_id) {
    const fs::path model = shipped_data() / "new";
    if (!Kit(model).has(model_id))
        throw InputError("--template must be " + join(Kit(model).ids(), " or ") + ", not " + quote(model_id));
    add_to_kit(root, id, [&](const fs::path& draft) {
        for (const std::string& name : list_files(model, model)) {
            // The templates are the problems of a kit, so the second part of a path is an id.
            const std::size_t start = name.find('/') + 1;
            if (name.substr(start, name.find_first_of("/.", start) - start) != model_id) continue;
            write_file(draft / std::string(name).replace(start, model_id.size(), id),
                       read_file(model / name, kMegabyte));
        }
    });
}

}  // namespace judge::formats
