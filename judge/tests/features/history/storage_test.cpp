#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <set>

#include "features/history/database.hpp"
#include "features/history/history.hpp"
#include "platform/support/text.hpp"
#include "tests/common/testing.hpp"

namespace judge::history {
namespace {

Entry sample_entry(const std::string& problem, const std::string& verdict, const std::string& source = "code") {
    return {.time = 1000, .problem = problem, .language = "cpp", .verdict = verdict, .source = source};
}

// Runs `work` in a child process, which ends by itself within a minute.
pid_t in_child(const std::function<void()>& work) {
    const pid_t child = fork();
    if (child < 0) throw JudgeError(with_errno("fork"));
    if (child > 0) return child;
    alarm(60);
    try {
        work();
    } catch (const std::exception&) {
        _exit(1);
    }
    _exit(0);
}

int wait_status(pid_t child) {
    int status = -1;
    waitpid(child, &status, 0);
    return status;
}

class HistoryStorage : public ::testing::Test {
protected:
    std::string bytes() const { return read_file(history.file(), 64 * kMegabyte); }
    Database connect() const { return Database(history.file()); }

    void expect_refused_untouched(const std::string& cause) const {
        const std::string before = bytes();
        try {
            history.record(sample_entry("a", "AC"));
            ADD_FAILURE() << "it was recorded";
        } catch (const InputError& error) {
            EXPECT_TRUE(contains(error.what(), history.file().string() + ": " + cause)) << error.what();
        }
        EXPECT_TRUE(bytes() == before);
        EXPECT_EQ(std::distance(fs::directory_iterator(dir.path()), {}), 1);
    }

    TempDir dir;
    History history{dir.path() / "history.sqlite"};
};

TEST_F(HistoryStorage, ReadingCreatesNothing) {
    EXPECT_TRUE(history.list().empty());
    EXPECT_FALSE(history.find(1));
    EXPECT_TRUE(history.progress("").empty());
    EXPECT_TRUE(fs::is_empty(dir.path()));
}

TEST_F(HistoryStorage, KeepsAnyBytesAsData) {
    const std::string text("'); DROP TABLE submissions; --\0\xff\r\n", 34);
    const std::int64_t id = history.record(sample_entry(text, "WA", text));
    EXPECT_EQ(history.find(id)->source, text);
    EXPECT_EQ(history.list({.problem = text}).size(), 1U);
}

TEST_F(HistoryStorage, FiltersNewestFirst) {
    history.record(sample_entry("a", "WA"));
    history.record(sample_entry("b", "AC"));
    history.record({.time = 2000, .problem = "a", .language = "python", .verdict = "AC"});
    const auto ids = [this](const Filter& filter) {
        std::string digits;
        for (const Entry& entry : history.list(filter)) digits += std::to_string(entry.id);
        return digits;
    };
    EXPECT_EQ(ids({}), "321");
    EXPECT_EQ(ids({.problem = "a"}), "31");
    EXPECT_EQ(ids({.verdict = "AC"}), "32");
    EXPECT_EQ(ids({.language = "cpp"}), "21");
    EXPECT_EQ(ids({.since = 2000}), "3");
    EXPECT_EQ(ids({.before_id = 3, .limit = 1}), "2");
}

TEST_F(HistoryStorage, OnlyACompleteAcceptedRunOfTheSameKitSolves) {
    history.record(sample_entry("solved", "AC"));
    history.record(sample_entry("solved", "WA"));
    history.record({.problem = "partly", .verdict = "AC", .complete = false, .score = 100, .max_score = 100});
    history.record({.problem = "partly", .verdict = "TLE", .score = 30, .max_score = 100});
    history.record({.problem = "foreign", .origin = "/another/kit", .verdict = "AC"});
    const auto progress = history.progress("");
    EXPECT_TRUE(progress.at("solved").solved);
    EXPECT_EQ(progress.at("solved").attempts, 2);
    EXPECT_FALSE(progress.at("partly").solved);
    EXPECT_EQ(progress.at("partly").score, 30);
    EXPECT_FALSE(progress.contains("foreign"));
}

TEST_F(HistoryStorage, OpensTheStoredFileOfSchemaOne) {
    fs::copy_file(testing::source_root() / "judge/tests/features/history/fixtures/schema-1.sqlite", history.file());
    fs::permissions(history.file(), fs::perms::owner_all);
    ASSERT_EQ(history.list().size(), 2U);
    const Entry wrong = *history.find(1);
    EXPECT_EQ(wrong.problem, "count-occurrences");
    EXPECT_EQ(wrong.verdict, "WA");
    EXPECT_EQ(wrong.language, "python");
    EXPECT_EQ(wrong.source, "print(input().count(input()))\n");
    EXPECT_GT(wrong.cpu_ms, 0);
    EXPECT_TRUE(history.progress("").at("count-occurrences").solved);
    EXPECT_EQ(history.record(sample_entry("a", "AC")), 3);
}

TEST_F(HistoryStorage, ProcessesWriteAtOnceFromTheFirstEntryOn) {
    std::vector<pid_t> writers(4);
    for (std::size_t writer = 0; writer < writers.size(); ++writer) {
        writers[writer] = in_child([&] {
            for (int i = 0; i < 10; ++i) history.record(sample_entry(std::to_string(writer * 10 + i), "AC"));
        });
    }
    for (const pid_t writer : writers) EXPECT_EQ(wait_status(writer), 0);
    EXPECT_EQ(history.list().size(), 40U);
    EXPECT_EQ(history.progress("").size(), 40U);
}

TEST_F(HistoryStorage, AKillWithHalfAWriteOnDiskLosesNothing) {
    const std::string source(300'000, 'a');
    history.record(sample_entry("kept", "AC", source));
    const std::string before = bytes();
    wait_status(in_child([this] {
        const Database database = connect();
        database.execute("PRAGMA cache_size = 1; BEGIN; UPDATE submissions SET source = zeroblob(900000)");
        raise(SIGKILL);
    }));
    ASSERT_TRUE(bytes() != before);
    EXPECT_TRUE(history.find(1)->source == source);
    EXPECT_EQ(history.record(sample_entry("next", "AC")), 2);
}

TEST_F(HistoryStorage, WhatWasAcknowledgedSurvivesAKillAtAnyMoment) {
    const std::string source(20'000, 'a');
    const Fd acknowledged = temporary_file();
    for (int round = 0; round < 12; ++round) {
        const std::int64_t size = acknowledged.size();
        const pid_t writer = in_child([&] {
            for (int i = 0; i < 200; ++i) {
                acknowledged.write(std::to_string(history.record(sample_entry("a", "AC", source))) + "\n");
            }
        });
        EXPECT_TRUE(testing::eventually([&] { return acknowledged.size() > size; }));
        usleep(round * 300);
        kill(writer, SIGKILL);
        wait_status(writer);
    }
    const std::vector<std::string> ids = split(acknowledged.read(), '\n');
    EXPECT_EQ(std::set(ids.begin(), ids.end()).size(), ids.size());
    for (const std::string& id : ids)
        EXPECT_TRUE(history.find(std::stoll(id)).value_or(Entry{}).source == source) << id;
}

TEST_F(HistoryStorage, LeavesADamagedFileUntouched) {
    history.record(sample_entry("a", "AC", std::string(50'000, 'a')));
    const std::string whole = bytes();
    const std::string scribbled = std::string(whole).replace(whole.size() / 2, 8192, 8192, '\xff');
    for (const std::string& damaged :
         {std::string("x"), std::string(5000, 'x'), whole.substr(0, whole.size() / 2), scribbled}) {
        write_file(history.file(), damaged);
        expect_refused_untouched("it is damaged");
    }
}

TEST_F(HistoryStorage, LeavesANewerFileUntouched) {
    history.record(sample_entry("a", "AC"));
    connect().execute("PRAGMA user_version = " + std::to_string(kSchemaVersion + 1));
    expect_refused_untouched("it was written by a newer judge");
    EXPECT_THROW(history.list(), InputError);
}

TEST_F(HistoryStorage, LeavesAnotherProgramsDatabaseUntouched) {
    connect().execute("CREATE TABLE recipes (name TEXT)");
    expect_refused_untouched("it is another program's database");
}

TEST_F(HistoryStorage, ReadsAReadOnlyFileAndLeavesItUntouched) {
    history.record(sample_entry("a", "AC"));
    fs::permissions(history.file(), fs::perms::owner_read);
    expect_refused_untouched("it is read-only");
    EXPECT_EQ(history.list().size(), 1U);
}

TEST_F(HistoryStorage, DoesNotWaitOnAFifo) {
    ASSERT_EQ(mkfifo(history.file().c_str(), 0600), 0);
    EXPECT_THROW(history.list(), InputError);
    EXPECT_THROW(history.record(sample_entry("a", "AC")), InputError);
}

}  // namespace
}  // namespace judge::history
