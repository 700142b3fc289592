#include "features/essential/cases/plain_source.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "features/essential/cases/companion.hpp"
#include "features/essential/cases/reading.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

// The files named check, checker and the like, or interactor, that are in `folder` or in its files/.
std::vector<fs::path> programs_named(const fs::path& folder, std::string_view stems) {
    std::vector<fs::path> found;
    for (const char* below : {"files", ""}) {
        std::error_code missing;
        for (const fs::directory_entry& entry : fs::directory_iterator(folder / below, missing)) {
            if (!is_among(lowercase(entry.path().stem().native()), stems)) continue;
            if (has_extension(entry.path(), ".in .out")) continue;
            found.push_back(path_beneath(folder, entry.path().lexically_relative(folder)));
        }
    }
    return found;
}

// Contest archives keep a checker or an interactor beside the cases. One that is written with testlib says how it is
// called; any other is only named.
std::optional<JuryProgram> find_testlib_program(const fs::path& folder, std::string_view stems, const char* flag,
                                                const ReadOptions& options) {
    const std::vector<fs::path> found = programs_named(folder, stems);
    for (const fs::path& file : found) {
        if (!has_extension(file, ".cpp .cc")) continue;
        if (!contains(open_text(file).read(kMegabyte), "testlib.h")) continue;
        options.notify(fmt::format("judging with {}; {} chooses another", file.string(), flag));
        return JuryProgram{JuryProgram::Convention::Testlib, file};
    }
    if (!found.empty()) options.notify(fmt::format("{} is not used unless {} names it", found.front().string(), flag));
    return std::nullopt;
}

Problem load_series(const fs::path& input, const ReadOptions& options) {
    const fs::path folder = fs::weakly_canonical(fs::absolute(input).parent_path());
    const fs::path sources = is_test_folder(folder) ? folder.parent_path() : folder;
    for (const auto& [name, cases] : series_in(folder, source_names_in(list_folder(sources), Languages::shipped()))) {
        if (std::ranges::count(cases, input.filename().string(), &CasePair::input) > 0)
            return load_case_folder(folder, options, &cases);
    }
    throw InputError((folder / input.filename()).string() + ": there is no answer file beside it");
}

}  // namespace

Problem load_loose_cases(const fs::path& folder, ReadOptions options) {
    std::optional<JuryProgram> interactor;
    if (!options.has_interactor) {
        interactor = find_testlib_program(folder, "interactor interact", "--interactor", options);
    }
    options.has_interactor = options.has_interactor || interactor;
    Problem problem = load_case_folder(folder, options);
    problem.interactor = interactor;
    // atcoder-cli records the contest, but not its problems' limits.
    if (is_test_folder(folder) && fs::exists(folder / "../../contest.acc.json")) problem.limits = kUsualAtcoderLimits;
    if (!options.declared.contains("shape") && fs::exists(folder / "shape.txt")) {
        problem.shape = trim(read_text(path_beneath(folder, "shape.txt"), kMegabyte));
        problem.unstated.erase("shape");
    }
    if (!options.declared.contains("checker")) {
        problem.checker = find_testlib_program(folder, "check checker chk spj", "--checker", options);
    }
    if (problem.interactor) problem.unstated.erase("interactor");
    if (problem.checker) problem.unstated.erase("checker");
    return problem;
}

bool names_series(const fs::path& path) {
    return looks_like_case_file(path.filename()) && !trim(decode_text(open_file(path).read(4096))).starts_with('{');
}

Problem load_plain_file(const fs::path& path, const ReadOptions& options) {
    if (names_series(path)) return load_series(path, options);
    const JsonValue document = JsonValue::load(path);
    if (has_extension(path, ".prob") || is_companion(document)) return read_companion(document);
    Problem problem = load_cases_file(document, path, options.answers, options.has_interactor);
    for (const std::string& field : kDeclarableFields) {
        if (!document.find(field)) problem.unstated.insert(field);
    }
    return problem;
}

Problem load_plain_source(const fs::path& path, const ReadOptions& options) {
    const bool is_folder = fs::is_directory(path);
    if (is_folder) notify_of_unread_settings(path, false, options);
    Problem problem = is_folder ? load_loose_cases(fs::canonical(path), options) : load_plain_file(path, options);
    if (problem.origin.kit.empty()) problem.origin.path = fs::absolute(path);
    return problem;
}

}  // namespace judge::formats
