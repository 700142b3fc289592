#include "features/explain/output/save.hpp"

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "core/problem/cases_file.hpp"
#include "features/essential/attempt/open_problem.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr std::size_t kExamplesKept = 100;

// Letters and digits, so that the path needs no quotes.
std::string stem_for(const Problem& problem, const Example& example) {
    return safe_name(problem.id, 40, '-', is_word_byte) + '-' +
           sha256_of_parts({example.input, example.expected.value_or("")}).substr(0, 8);
}

// Another judge may be doing the same, so a file that has gone is no error.
void drop_old_examples(const fs::path& folder) {
    std::error_code ignored;
    std::map<fs::path, fs::file_time_type> times;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored)) {
        times[fs::path(entry.path()).replace_extension()] = entry.last_write_time(ignored);
    }
    while (times.size() > kExamplesKept) {
        const auto oldest = std::ranges::min_element(times, {}, [](const auto& entry) { return entry.second; });
        for (const char* extension : {".json", ".in", ".ans", ".out"})
            fs::remove(oldest->first.string() + extension, ignored);
        times.erase(oldest);
    }
}

bool fits_inline(const std::string& text) {
    return text.size() <= kShortInput && valid_utf8(text) == text;
}

// A name that starts with a dash would be taken for an option.
std::string as_argument(const std::string& path) {
    return path.starts_with('-') ? "./" + path : path;
}

void write_example(Explanation& explanation, const Example& example, const Case& model, const Problem& problem,
                   const SaveOptions& options, bool is_known_case) {
    SavedExample& saved = explanation.saved;
    const fs::path folder = data_home() / "counterexamples";
    const bool named = !options.file.empty();
    const fs::path file = named ? options.file : folder / (stem_for(problem, example) + ".json");
    const auto write_beside = [&](const char* extension, const std::string& text) {
        fs::path path = fs::path(file).replace_extension(extension);
        // Beside a file that the user named, nothing is replaced.
        for (int copy = 2; named && !write_new_file(path, text); ++copy)
            path = fs::path(file).replace_extension().string() + '-' + std::to_string(copy) + extension;
        if (!named) write_file(path, text);
        return path;
    };
    if (!fits_inline(example.input) || !example.expected) saved.input = write_beside(".in", example.input);
    if (example.verdict == Verdict::WA && example.output.size() > kShortInput)
        saved.output = write_beside(".out", example.output);

    if (example.expected) {
        Case test{.name = "counterexample",
                  .input = {example.input, saved.input.filename()},
                  .answer = {*example.expected},
                  .checking = model.checking};
        if (!fits_inline(*example.expected)) test.answer.file = write_beside(".ans", *example.expected).filename();
        // The limits go along, so that the file can stand in for a problem.
        Json limits = {{"time_limit_ms", problem.limits.time_ms}, {"memory_limit_mb", problem.limits.memory_mb}};
        if (problem.limits.exact) limits["exact_limits"] = true;
        if (problem.limits.read_only) limits["read_only"] = true;
        write_file(file, cases_file_text(with_named_files(limits, problem.files), {test}));
        saved.cases = file;

        const std::string name = as_argument(options.problem_argument.empty() ? problem.id : options.problem_argument);
        const bool stands_alone = problem.origin.kit.empty() && problem.origin.path.empty();
        const std::string code = file.stem().string().substr(file.stem().string().rfind('-') + 1);
        const std::string cases =
            !named && !stands_alone && cases_file_named(code) == file ? code : as_argument(file.string());
        std::vector<std::string> replay = {"submit", name, as_argument(explanation.file), "--cases", cases};
        if (stands_alone) {
            replay = {"submit", cases, as_argument(explanation.file)};
        } else if (!is_known_case) {
            saved.keep_command = options.command({"case", "add", name, "--from", cases});
        }
        if (example.needs_sanitizers) replay.emplace_back("--debug");
        replay.insert(replay.end(), options.run_options.begin(), options.run_options.end());
        saved.replay_command = options.command(replay);
    }
    if (!named) drop_old_examples(folder);
}

}  // namespace

std::string SaveOptions::command(std::vector<std::string> words) const {
    words.insert(words.end(), kit_options.begin(), kit_options.end());
    std::string line = command_name;
    for (const std::string& word : words) line += ' ' + shell_word(word);
    return line;
}

void save_example(Explanation& explanation, const Example& example, const Case& model, const Problem& problem,
                  const SaveOptions& options, bool is_known_case) {
    if (problem.interactor) return;
    try {
        write_example(explanation, example, model, problem, options, is_known_case);
    } catch (const std::runtime_error& error) {
        explanation.saved.error = error.what();
    }
}

}  // namespace judge::explain
