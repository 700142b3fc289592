#include "features/history/commands/history.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cctype>
#include <ctime>
#include <nlohmann/json.hpp>

#include "cli/commands/submit.hpp"
#include "features/history/history.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// The local midnight that starts a day given as YYYY-MM-DD.
std::int64_t start_of_day(const std::string& text) {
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

struct HistoryCommand : Subcommand {
    Text problem;
    Text verdict;
    Text language;
    Text since;
    Integer limit;
    Integer source;
    Text folder;
    bool json = false;
    history::History history;

    Options options() override {
        return {option("PROBLEM", "", problem, "Only this problem"),
                option("--verdict", "CODE", verdict, "Only this verdict, such as WA"),
                option("--language", "ID", language, "Only this language"),
                option("--since", "DATE", since, "Only from this day on, as YYYY-MM-DD"),
                option("--limit", "N", limit, 1, INT32_MAX, "Only the newest N"),
                option("--source", "ID", source, 1, INT32_MAX, "Print the source of one submission"),
                option("--export", "DIR", folder, "Write the sources and an index into a new folder"),
                json_option(json)};
    }

    history::Filter filter() const {
        std::string code = verdict.value_or("");
        std::ranges::transform(code, code.begin(), [](unsigned char letter) { return std::toupper(letter); });
        if (verdict && !parse_verdict(code)) {
            throw InputError("--verdict: " + quote(code) + " is not one of AC, WA, TLE, MLE, OLE, RE, CE, JE");
        }
        return {.problem = problem.value_or(""),
                .verdict = code,
                .language = language.value_or(""),
                .since = since ? start_of_day(*since) : 0,
                .limit = limit.value_or(INT64_MAX)};
    }

    void print_source() const {
        const std::optional<history::Entry> entry = history.find(*source);
        if (!entry) throw InputError(fmt::format("{}: there is no submission {}", history.file().string(), *source));
        if (json) return print_result(dump_json(history::entry_json(*entry, /*with_source=*/true), 2) + "\n");
        print_result(isatty(STDOUT_FILENO) != 0 ? printable(entry->source) : entry->source);
    }

    void print_table(history::Filter wanted) const {
        constexpr std::int64_t kUsualRows = 30;
        wanted.limit = limit.value_or(kUsualRows + 1);
        std::vector<history::Entry> entries = history.list(wanted);
        if (entries.empty()) {
            return print_result(history.list({.limit = 1}).empty() ? "No submissions yet.\n"
                                                                   : "No submission matches.\n");
        }
        const bool more = !limit && std::ssize(entries) > kUsualRows;
        if (more) entries.pop_back();
        print_text(history::format_entries(entries, result_style()));
        if (more) print_notice(fmt::format("these are the newest {}; --limit N shows more", kUsualRows));
    }

    int run(const Context& /*context*/) override {
        const history::Filter wanted = filter();
        if (source) {
            if (folder) throw InputError("give either --source or --export");
            print_source();
        } else if (folder) {
            if (folder->empty()) throw InputError("--export: the folder's name is empty");
            const std::vector<history::Entry> entries = history.list(wanted);
            history::export_entries(history, entries, load_settings().languages, *folder);
            print_result(fmt::format("Exported {} to {}\n", counted(entries.size(), "submission"), printable(*folder)));
        } else if (json) {
            print_result(dump_json(history::entries_json(history.list(wanted)), 2) + "\n");
        } else {
            print_table(wanted);
        }
        return kExitOk;
    }
};

}  // namespace

const CommandFactory kHistoryCommand = make_command<HistoryCommand>;

study::ProgressById recorded_progress(const Kit& kit) {
    try {
        return history::History().progress(history::origin_of(kit));
    } catch (const InputError& error) {
        print_notice(std::string("warning: the history cannot be read: ") + error.what());
        return {};
    }
}

Step history_step(const SubmitCommand& submit) {
    return submit.no_history ? Step() : history::recording({.as_set = submit.is_as_set()});
}

}  // namespace judge
