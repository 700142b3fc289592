// The readers of one file.
#include <algorithm>

#include "core/problem/manifest.hpp"
#include "features/essential/cases/companion.hpp"
#include "features/formats/names.hpp"
#include "features/formats/yaml.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/submission.hpp"
#include "platform/toolchain/workbench.hpp"
#include "tests/fuzz/properties.hpp"

namespace judge::fuzz {
namespace {

// Holds the files that the seeds name.
const fs::path& reader_folder() {
    static const TempDir folder = [] {
        TempDir made;
        for (const char* name : {"a.in", "a.py", "wrong/a.py", "a.h", "lib/b.h"}) write_file(made.path() / name, "\n");
        return made;
    }();
    return folder.path();
}

fs::path as_file(const char* name, std::string_view bytes) {
    create_file(reader_folder() / name).write(bytes);
    return reader_folder() / name;
}

void check_text(std::string_view bytes) {
    std::string text = decode_text(std::string(bytes));
    require(text.find('\r') == std::string::npos, "no carriage return is left");
    if (!text.empty() && text.back() != '\n') text += '\n';
    require(open_text(as_file("text", bytes)).read() == text, "streamed and whole decoding agree");
    const std::string shown = printable(bytes);
    require(valid_utf8(shown) == shown && printable(shown) == shown, "printable text is valid, and stays as it is");
    require(shown.find_first_of(std::string_view("\0\r\x1b\x7f", 4)) == std::string::npos, "no control is printed");
    const std::string title = formats::make_title(bytes);
    require(title.size() <= 200 && valid_utf8(title) == title, "a title is short and valid");
    require(formats::is_new_id(formats::make_id(bytes)), "any text gives a fit id");
}

void check_json(std::string_view bytes) {
    const std::string dumped = dump_json(JsonValue::parse(bytes, "fuzz").raw());
    const std::string again = dump_json(JsonValue::parse(dumped, "dump").raw());
    require(again == dumped, "a dump reads back as itself");
}

void check_yaml(std::string_view bytes) {
    require(formats::parse_yaml(std::string(bytes), "fuzz").is_object(), "settings are a map");
}

void check_cases(std::string_view bytes) {
    const fs::path file = as_file("cases.json", bytes);
    require_sound(load_cases_file(JsonValue::load(file), file), reader_folder());
}

void check_manifest(std::string_view bytes) {
    Problem problem;
    problem.folder = reader_folder();
    read_manifest(JsonValue::parse(bytes, "fuzz"), reader_folder(), problem);
    require_sound(problem, reader_folder());
}

void check_companion(std::string_view bytes) {
    const Problem problem = formats::read_companion(JsonValue::parse(decode_text(std::string(bytes)), "fuzz"));
    require(!problem.cases.empty() && formats::is_new_id(formats::make_id(problem.title)),
            "a page has cases and a fit id");
    require_sound(problem, reader_folder());
}

void check_settings(std::string_view bytes) {
    const Settings settings = load_settings(as_file("settings.json", bytes));
    for (const Language& language : settings.languages.all()) {
        require(!language.run.empty() && language.time_factor > 0, "every language can be run");
    }
}

void check_source(std::string_view bytes) {
    static const Languages languages = Languages::shipped();
    for (const auto& companion : read_program(as_file("source.cpp", bytes), languages).companions) {
        require(lies_beneath(reader_folder() / companion.first, reader_folder()),
                "headers come from beside the source");
    }
}

}  // namespace

std::vector<Target> reader_targets() {
    using namespace std::string_literals;
    return {
        {"text",
         check_text,
         {"a b\r\nc\r", "\xEF\xBB\xBFs\xC3\xBCm\n", "\xFF\xFEx\0\r\0\n\0\x3D\xD8\x00\xDE"s, "\xFE\xFF\0a\0\n"s}},
        {"json", check_json, {R"({"a": [1, -2.5e3, true, null, {"b": "\u00fc\n"}]} // note)"}},
        {"yaml",
         check_yaml,
         {"name: {en: A}\nlimits:\n  time_limit: 2\ntype: [a, 'b']\nx: &a [1]\ny: *a\nz: |\n  t\n"}},
        {"cases", check_cases, {R"({"time_limit_ms": "500", "checker": {"kind": "float", "absolute": 1e-6}, "cases": [
             {"name": "a", "group": "g", "input": "1\r\n", "output": "2", "checker": "lines"},
             {"name": "aa", "input_file": "a.in", "output_file": "lib/../a.in"}, {"input": "", "output": 3}]})"}},
        {"manifest",
         check_manifest,
         {R"({"title": "T", "memory_limit_mb": 64, "groups": [{"name": "g", "points": 1}], "validator": "a.py",
             "input": [{"name": "n", "type": "int"}, {"name": "w", "type": "lines", "count": "n"}],
             "checker": {"kind": "icpc", "program": "a.py", "args": ["x"]}, "time_factors": {"python": 2},
             "references": [{"file": "a.py", "groups": ["g"]}], "wrong": [{"file": "a.py", "verdicts": ["WA"]}]})"}},
        {"companion",
         check_companion,
         {R"({"name": "A. Sums", "timeLimit": 1000, "memoryLimit": 256, "interactive": false,
             "input": {"type": "stdin"}, "tests": [{"input": "1 2\n", "output": "3"}]})"}},
        {"settings",
         check_settings,
         {R"({"defines": ["A=1"], "cache_limit_mb": 100, "languages": {"python": {"time_factor": 2}},
             "include_dirs": ["~/contests/library/include", "../vendor/third-party/headers"]})"},
         150},
        {"source", check_source, {"#include \"a.h\"\n # include \"lib/b.h\" // x\n#include <map>\nint main() {}\n"}},
    };
}

}  // namespace judge::fuzz
