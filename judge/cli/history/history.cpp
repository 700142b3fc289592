#include "features/history/history.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cctype>
#include <ctime>
#include <nlohmann/json.hpp>

#include "cli/context.hpp"
#include "features/history/format.hpp"
#include "platform/support/text.hpp"

namespace judge {

namespace {

constexpr std::int64_t kHistoryTableRows = 30;

// The local midnight that starts a day given as YYYY-MM-DD.
std::int64_t history_day(const std::string& text) {
    std::tm day{};
    const char* end = strptime(text.c_str(), "%Y-%m-%d", &day);
    const int day_of_month = day.tm_mday;
    day.tm_isdst = -1;
    const std::time_t time = std::mktime(&day);
    if (end == nullptr || *end != '\0' || day.tm_mday != day_of_month) {
        throw InputError("--since: " + quote(text) + " is not a date such as 2025-01-31");
    }
    return time;
}

history::Filter history_filter(const Arguments& arguments) {
    history::Filter filter{.problem = arguments.text("PROBLEM"),
                           .verdict = arguments.text("--verdict"),
                           .language = arguments.text("--language"),
                           .limit = arguments.integer("--limit", 1, INT32_MAX).value_or(INT64_MAX)};
    std::ranges::transform(filter.verdict, filter.verdict.begin(), [](unsigned char c) { return std::toupper(c); });
    if (arguments.has("--verdict") && !parse_verdict(filter.verdict)) {
        throw InputError("--verdict: " + quote(filter.verdict) + " is not one of AC, WA, TLE, MLE, OLE, RE, CE, JE");
    }
    if (arguments.has("--since")) filter.since = history_day(arguments.text("--since"));
    return filter;
}

void history_print_source(const history::History& history, std::int64_t id, bool json) {
    const std::optional<history::Entry> entry = history.find(id);
    if (!entry) throw InputError(fmt::format("{}: there is no submission {}", history.file().string(), id));
    if (json) {
        Json object = history::entry_json(*entry);
        object["source"] = entry->source;
        print_result(dump_json(object, 2) + "\n");
    } else {
        print_result(isatty(STDOUT_FILENO) != 0 ? printable(entry->source) : entry->source);
    }
}

void history_print_table(const history::History& history, history::Filter filter) {
    const bool unlimited = filter.limit == INT64_MAX;
    if (unlimited) filter.limit = kHistoryTableRows + 1;
    std::vector<history::Entry> entries = history.list(filter);
    if (entries.empty()) {
        print_result(history.list({.limit = 1}).empty() ? "No submissions yet.\n" : "No submission matches.\n");
        return;
    }
    const bool more = unlimited && std::ssize(entries) > kHistoryTableRows;
    if (more) entries.pop_back();
    print_result(history::format_entries(entries, Style::for_fd(STDOUT_FILENO)));
    if (more) print_notice(fmt::format("these are the newest {}; --limit N shows more", kHistoryTableRows));
}

int history_main(const Arguments& arguments) {
    const history::History history;
    const history::Filter filter = history_filter(arguments);
    if (const auto id = arguments.integer("--source", 1, INT32_MAX)) {
        if (arguments.has("--export")) throw InputError("give either --source or --export");
        history_print_source(history, *id, arguments.has("--json"));
    } else if (arguments.has("--export")) {
        const std::string folder = arguments.text("--export");
        if (folder.empty()) throw InputError("--export: the folder's name is empty");
        const std::vector<history::Entry> entries = history.list(filter);
        history::export_entries(history, entries, load_settings(settings_file()).languages, folder);
        print_result(fmt::format("Exported {} submission{} to {}\n", entries.size(), entries.size() == 1 ? "" : "s",
                                 printable(folder)));
    } else if (arguments.has("--json")) {
        print_result(dump_json(history::entries_json(history.list(filter)), 2) + "\n");
    } else {
        history_print_table(history, filter);
    }
    return kExitOk;
}

}  // namespace

Subcommand history_command() {
    return {"history",
            "List past submissions, print one's source, or export them",
            {{"PROBLEM", "", "Only this problem"},
             {"--verdict", "CODE", "Only this verdict, such as WA"},
             {"--language", "ID", "Only this language"},
             {"--since", "DATE", "Only from this day on, as YYYY-MM-DD"},
             {"--limit", "N", "Only the newest N"},
             {"--source", "ID", "Print the source of one submission"},
             {"--export", "DIR", "Write the sources and an index into a new folder"},
             {"--json", "", "Print JSON"}},
            history_main};
}

}  // namespace judge
