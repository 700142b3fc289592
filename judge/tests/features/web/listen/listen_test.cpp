#include "features/web/listen/listen.hpp"

#include <fmt/format.h>
#include <httplib.h>

#include "features/web/loopback.hpp"
#include "tests/features/practice/loop_testing.hpp"

namespace judge::testing {
namespace {

constexpr const char* kExtension = "chrome-extension://abcdefghijklmnopabcdefghijklmnop";

// A problem in the form that Competitive Companion posts.
std::string companion_post(const std::string& name, const std::string& group = "Practice - Round 7",
                           bool interactive = false) {
    return fmt::format(R"({{"name": "{0}", "group": "{1}", "url": "https://example.com/7", "interactive": {2},
        "memoryLimit": 128, "timeLimit": 2000, "testType": "single", "input": {{"type": "stdin"}}, "output": {{"type": "stdout"}},
        "tests": [{{"input": "1 2\n", "output": "3\n"}}, {{"input": "-1 5\n", "output": "4\n"}}],
        "languages": {{"java": {{"mainClass": "Main", "taskClass": "Task"}}}}, "batch": {{"id": "7", "size": 3}}}})",
                       name, group, interactive);
}

class Listen : public LoopTest {
protected:
    Listen() {
        write_file(settings_path().parent_path() / "mine.py", "# my template\n");
        write_file(settings_path(), R"({"default_language": "python", "templates": {"python": "mine.py"}})");
    }

    static int port_of(const Process& listener) {
        if (!eventually([&] { return contains(listener.out(), "\n"); })) throw JudgeError(listener.err());
        const std::string out = listener.out();
        return std::stoi(out.substr(out.find("127.0.0.1:") + 10));
    }

    // Returns the status of the answer, or 0 if the connection was closed before one could be read.
    static int post(const Process& listener, const std::string& body,
                    const httplib::Headers& headers = {{"Origin", kExtension}}, const char* type = "application/json") {
        httplib::Client client("127.0.0.1", port_of(listener));
        client.set_read_timeout(60);
        const httplib::Result result = client.Post("/", headers, body, type);
        return result ? result->status : 0;
    }

    Process start_listener() const { return start_judge({"listen", "--port", "0"}); }
};

TEST_F(Listen, AContestFromTheBrowserToAnAcceptedSave) {
    Process listener = start_listener();
    for (const char* name : {"A. Sum", "B. Another Sum", "C. Last Sum"})
        ASSERT_EQ(post(listener, companion_post(name)), 200);
    for (const fs::path folder : {"a-sum", "b-another-sum", "c-last-sum"}) {
        EXPECT_EQ(text_of("practice-round-7" / folder / "main.py"), "# my template\n");
    }
    const std::string file = "practice-round-7/b-another-sum/main.py";
    EXPECT_TRUE(contains(listener.out(), "judge submit " + file)) << listener.out();
    listener.signal(SIGINT);
    EXPECT_EQ(listener.wait().status, 128 + SIGINT);

    write(file, kUnsignedSum);
    const Outcome wrong = judge({"submit", file, "--json"});
    ASSERT_TRUE(ended(1, wrong, "b-another-sum/cases.json"));
    EXPECT_EQ(wrong.json().at("verdict").text(), "WA");
    EXPECT_EQ(wrong.json().at("memory_limit_mb").text(), "128");
    EXPECT_EQ(wrong.json().at("time_limit_ms").text(), "2000");  // a site's limit holds for Python too

    ASSERT_TRUE(ended(0, judge({"case", "add", file, "--answer", "-7"}, "-3 -4\n"), "kept-1"));
    const Process watcher = start_judge({"submit", file, "--watch", "--json"});
    ASSERT_EQ(verdict_number(1, watcher), "WA");
    EXPECT_EQ(reports_so_far(watcher)[0].at("cases").items().at(0).at("name").text(), "kept-1");

    write(file, kRightSum);
    ASSERT_EQ(verdict_number(2, watcher), "AC");
    EXPECT_EQ(reports_so_far(watcher)[1].at("passed").text(), "3");
}

TEST_F(Listen, WorkIsNeverOverwritten) {
    const Process listener = start_listener();
    ASSERT_EQ(post(listener, companion_post("A. Sum")), 200);
    write("practice-round-7/a-sum/main.py", "my work");
    write("practice-round-7/a-sum/cases.json", "my cases");
    ASSERT_EQ(post(listener, companion_post("A. Sum")), 200);
    EXPECT_EQ(text_of("practice-round-7/a-sum/main.py"), "my work");
    EXPECT_EQ(text_of("practice-round-7/a-sum/cases.json"), "my cases");

    ASSERT_EQ(post(listener, companion_post("A: sum?")), 200);
    EXPECT_EQ(text_of("practice-round-7/a-sum-2/main.py"), "# my template\n");
}

TEST_F(Listen, NamesKeepTheirLettersInAnyScript) {
    const Process listener = start_listener();
    ASSERT_EQ(post(listener, companion_post("Б. «Сумма» — 2", "第７回")), 200);
    EXPECT_EQ(text_of("第７回/б-сумма-2/main.py"), "# my template\n");
}

TEST_F(Listen, NamesCannotLeaveTheFolderOrReachTheTerminal) {
    const Process listener = start_judge({"listen", "inner/root", "--port", "0"});
    ASSERT_EQ(post(listener, companion_post("../up\\u001b[2J", "../..")), 200);
    int files = 0;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(dir())) {
        if (entry.is_directory()) continue;
        EXPECT_TRUE(contains(entry.path().string(), "/inner/root/")) << entry.path();
        ++files;
    }
    EXPECT_EQ(files, 3);
    EXPECT_FALSE(contains(listener.out(), "\x1b"));
}

TEST_F(Listen, AnInteractiveProblemGetsASourceFileButNoCases) {
    const Process listener = start_listener();
    ASSERT_EQ(post(listener, companion_post("Guess", "", true)), 200);
    EXPECT_TRUE(fs::exists(dir() / "guess/main.py"));
    EXPECT_FALSE(fs::exists(dir() / "guess/cases.json"));
    EXPECT_TRUE(contains(listener.out(), "judge run guess/main.py")) << listener.out();
}

TEST_F(Listen, ExtensionsAndLocalProgramsAreServed) {
    const Process listener = start_listener();
    EXPECT_EQ(post(listener, companion_post("A"), {{"Origin", "moz-extension://7"}, {"Host", "localhost:10043"}}), 200);
    EXPECT_EQ(post(listener, companion_post("B"), {{"Origin", kExtension}}, "text/plain;charset=UTF-8"), 200);
    EXPECT_EQ(post(listener, companion_post("C"), {}), 200);
}

TEST_F(Listen, WebPagesAndBadBodiesLeaveNothingBehind) {
    const Process listener = start_listener();
    const std::string body = companion_post("A");
    EXPECT_EQ(post(listener, body, {{"Origin", "https://example.com"}}), 403);
    EXPECT_EQ(post(listener, body, {{"Origin", "null"}}), 403);
    EXPECT_EQ(post(listener, body, {{"Host", "rebound.example.com"}}), 403);
    EXPECT_EQ(post(listener, body, {}, "text/plain"), 415);
    EXPECT_EQ(post(listener, "{"), 400);
    EXPECT_EQ(post(listener, R"({"name": "A", "tests": [{"input": []}]})"), 400);
    // With an empty body, a new cpp-httplib would send a second Content-Length.
    EXPECT_EQ(post(listener, "{", {{"Content-Length", std::to_string(listen::kMaxRequestBytes + 1)}}), 413);
    EXPECT_TRUE(fs::is_empty(dir()));
    EXPECT_EQ(post(listener, body), 200);
}

TEST_F(Listen, APortInUseIsPassedOverForTheNext) {
    const web::LoopbackServer first({.ports = {0}});
    const web::LoopbackServer second({.ports = {first.port(), 0}});
    EXPECT_GT(second.port(), 0);
    EXPECT_NE(second.port(), first.port());
}

TEST_F(Listen, APortInUseIsRefused) {
    const Process listener = start_listener();
    EXPECT_TRUE(ended(2, judge({"listen", "--port", std::to_string(port_of(listener))}), "in use"));
}

}  // namespace
}  // namespace judge::testing
