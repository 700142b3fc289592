#include <fmt/chrono.h>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <ctime>
#include <nlohmann/json.hpp>

#include "features/history/history.hpp"
#include "platform/support/text.hpp"

namespace judge::history {

namespace {

std::tm local_time(std::time_t time) {
    std::tm parts{};
    localtime_r(&time, &parts);
    return parts;
}

std::string cell(const std::string& text) {
    return one_line(text, "\\n", "\\t");
}

std::string exported_name(const Entry& entry, const Languages& languages) {
    const std::string name =
        safe_name(fmt::format("{:04}-{:.100}-{:.3}", entry.id, entry.problem, entry.verdict), 200, '_', is_word_byte);
    const auto language = std::ranges::find(languages.all(), entry.language, &Language::id);
    return name + (language != languages.all().end() ? language->extensions.front() : ".txt");
}

}  // namespace

Json entry_json(const Entry& entry, bool with_source) {
    Json json = entry;
    json["time"] = fmt::format("{:%Y-%m-%dT%H:%M:%SZ}", fmt::gmtime(entry.time));
    for (const char* key : {"compile_ms", "cpu_ms", "wall_ms"})
        json[key] = std::round(json[key].get<double>() * 10) / 10;
    if (with_source) json["source"] = entry.source;
    return json;
}

Json entries_json(const std::vector<Entry>& entries) {
    Json array = Json::array();
    for (const Entry& entry : entries) array.push_back(entry_json(entry));
    return array;
}

std::string format_entries(const std::vector<Entry>& entries, const Style& style) {
    std::size_t problem_width = 7;
    std::size_t language_width = 8;
    for (const Entry& entry : entries) {
        problem_width = std::max(problem_width, cell(entry.problem).size());
        language_width = std::max(language_width, cell(entry.language).size());
    }
    std::string table =
        style.dim(fmt::format("{:<3} {:16} {:{}} {:{}} verdict {:>7} {:>7} {:>8}", "id", "when", "problem",
                              problem_width, "language", language_width, "cases", "time", "memory")) +
        "\n";
    for (const Entry& entry : entries) {
        const std::string verdict = fmt::format("{:7}", cell(entry.verdict) + (entry.complete ? "" : "*"));
        const bool ran = entry.memory_kib > 0;
        table += fmt::format("{:<3} {:%Y-%m-%d %H:%M} {:{}} {:{}} {} {:>7} {:>7} {:>8}\n", entry.id,
                             local_time(entry.time), cell(entry.problem), problem_width, cell(entry.language),
                             language_width, style.verdict(parse_verdict(entry.verdict).value_or(Verdict::JE), verdict),
                             fmt::format("{}/{}", entry.passed, entry.total),
                             ran ? fmt::format("{:.0f} ms", entry.cpu_ms) : "-",
                             ran ? fmt::format("{:.1f} MB", entry.memory_kib / 1024.0) : "-");
    }
    if (!std::ranges::all_of(entries, &Entry::complete)) {
        table += style.dim("* judged on some of the cases, or under other limits") + "\n";
    }
    return table;
}

void export_entries(const History& history, const std::vector<Entry>& entries, const Languages& languages,
                    const fs::path& folder) {
    std::error_code error;
    if (fs::exists(folder, error) && !(fs::is_directory(folder, error) && fs::is_empty(folder, error))) {
        throw InputError(folder.string() + ": exists already; export into a new or empty folder");
    }
    Json index = Json::array();
    for (const Entry& listed : entries) {
        const std::optional<Entry> entry = history.find(listed.id);
        if (!entry) continue;
        const std::string name = exported_name(*entry, languages);
        write_file(folder / name, entry->source);
        index.push_back(entry_json(*entry));
        index.back()["source_file"] = name;
    }
    write_file(folder / "history.json", dump_json(index, 2) + "\n");
}

}  // namespace judge::history
