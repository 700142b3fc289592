#include "features/classroom/roster.hpp"

#include <csv.h>
#include <fmt/format.h>

#include <algorithm>
#include <memory>
#include <optional>

#include "features/classroom/names.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {
namespace {

constexpr std::int64_t kMaxRosterBytes = 16 * kMegabyte;

using Table = std::vector<std::vector<std::string>>;

Table parse_table(std::string_view text, char separator, const fs::path& file, bool strict) {
    csv_parser parser{};
    csv_init(&parser, strict ? CSV_STRICT | CSV_STRICT_FINI : 0);
    const std::unique_ptr<csv_parser, decltype(&csv_free)> owner(&parser, &csv_free);
    csv_set_delim(&parser, separator);
    csv_set_space_func(&parser, [](unsigned char byte) { return static_cast<int>(byte == ' '); });

    Table rows(1);
    const auto on_field = [](void* field, std::size_t length, void* table) {
        static_cast<Table*>(table)->back().emplace_back(length == 0 ? "" : static_cast<const char*>(field), length);
    };
    const auto on_row = [](int, void* table) { static_cast<Table*>(table)->emplace_back(); };
    if (csv_parse(&parser, text.data(), text.size(), on_field, on_row, &rows) != text.size() ||
        csv_fini(&parser, on_field, on_row, &rows) != 0) {
        throw InputError(fmt::format("{}: row {} has a stray or unclosed quote", file.string(), rows.size()));
    }
    rows.pop_back();
    return rows;
}

std::vector<std::string> read_column(const Table& rows, std::size_t first_row, std::size_t column,
                                     const fs::path& file) {
    std::vector<std::string> names;
    for (std::size_t row = first_row; row < rows.size(); ++row) {
        const std::vector<std::string>& fields = rows[row];
        if (std::ranges::all_of(fields, &std::string::empty)) continue;
        if (column >= fields.size() || trim(fields[column]).empty()) {
            throw InputError(fmt::format("{}: row {} names no student", file.string(), row + 1));
        }
        names.push_back(fields[column]);
    }
    return names;
}

// The heading may follow a few lines of titles.
std::optional<std::vector<std::string>> student_column(const std::string& text, const fs::path& file) {
    constexpr std::size_t kHeadingBytes = 4096;
    for (const char separator : {',', ';', '\t'}) {
        const Table start = parse_table(std::string_view(text).substr(0, kHeadingBytes), separator, file, false);
        for (std::size_t row = 0; row < start.size(); ++row) {
            const auto column = std::ranges::find(start[row], "student", lowercase);
            if (column == start[row].end()) continue;
            return read_column(parse_table(text, separator, file, true), row + 1, column - start[row].begin(), file);
        }
    }
    return std::nullopt;
}

std::vector<std::string> only_column(const std::string& text, const fs::path& file) {
    const std::string extension = lowercase(file.extension().string());
    if (extension != ".csv" && extension != ".tsv") return split(text, '\n');

    const char separator = extension == ".tsv" ? '\t' : text.find(';') != std::string::npos ? ';' : ',';
    const Table rows = parse_table(text, separator, file, true);
    if (std::ranges::any_of(rows, [](const auto& fields) { return fields.size() > 1; })) {
        throw InputError(fmt::format("{}: one of its columns must have the heading \"student\"", file.string()));
    }
    return read_column(rows, 0, 0, file);
}

std::vector<std::string> listed_names(const std::string& text, const fs::path& file) {
    if (auto names = student_column(text, file)) return std::move(*names);
    std::vector<std::string> names = only_column(text, file);
    const std::set<std::string> headings = {"name", "names", "students", "id", "username", "login"};
    if (!names.empty() && headings.contains(lowercase(trim(names.front())))) names.erase(names.begin());
    return names;
}

}  // namespace

Roster::Roster(const fs::path& file) {
    const std::string text = read_text(file, kMaxRosterBytes);
    if (valid_utf8(text) != text || text.find('\0') != std::string::npos) {
        throw InputError(fmt::format("{}: not UTF-8 or UTF-16 text; save it as \"CSV UTF-8\"", file.string()));
    }
    for (const std::string& listed : listed_names(text, file)) {
        const std::string name = plain_name(trim(listed));
        if (name.empty()) continue;
        if (!names_.insert(name).second) {
            throw InputError(fmt::format("{}: \"{}\" is listed twice", file.string(), name));
        }
        by_folded_name_.emplace(fold_case(name), name);
    }
    if (names_.empty()) throw InputError(fmt::format("{}: names no student", file.string()));
}

std::string Roster::find(const std::string& name) const {
    if (names_.contains(name)) return name;
    const auto [first, last] = by_folded_name_.equal_range(fold_case(name));
    return std::distance(first, last) == 1 ? first->second : "";
}

}  // namespace judge::classroom
