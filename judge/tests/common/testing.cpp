#include "tests/common/testing.hpp"

#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <map>
#include <sstream>
#include <thread>

#include "platform/support/stopwatch.hpp"

namespace judge::testing {
namespace {

std::vector<char*> c_strings(const std::vector<std::string>& texts) {
    std::vector<char*> pointers;
    pointers.reserve(texts.size() + 1);
    for (const std::string& text : texts) pointers.push_back(const_cast<char*>(text.c_str()));
    pointers.push_back(nullptr);
    return pointers;
}

std::vector<std::string> environment_with(const std::vector<std::string>& additions) {
    std::map<std::string, std::string> by_name;
    const auto add = [&](const std::string& entry) { by_name[entry.substr(0, entry.find('='))] = entry; };
    for (char** entry = environ; *entry != nullptr; ++entry) add(*entry);
    for (const std::string& entry : additions) add(entry);
    std::vector<std::string> entries;
    entries.reserve(by_name.size());
    for (const auto& [name, entry] : by_name) entries.push_back(entry);
    return entries;
}

// Set where the tests have been copied for another user, who may not be able to reach the checkout.
fs::path copied_to() {
    return environment_value("JUDGE_TESTS_COPIED_TO");
}

fs::path test_cache() {
    return copied_to().empty() ? JUDGE_TEST_CACHE : copied_to() / "cache";
}

}  // namespace

fs::path source_root() {
    return copied_to().empty() ? JUDGE_SOURCE_ROOT : copied_to();
}

const Workbench& shared_workbench() {
    static const Workbench workbench{{.precompiled_headers = false}, Cache(test_cache() / "judge", 1024 * kMegabyte)};
    return workbench;
}

bool eventually(const std::function<bool()>& condition) {
    for (const Stopwatch clock; clock.ms() < 60'000; std::this_thread::sleep_for(std::chrono::milliseconds(10))) {
        if (condition()) return true;
    }
    return false;
}

std::string why_unusable(const std::string& language, std::pair<int, int> oldest) {
    const Language& row = shared_workbench().languages().by_id(language);
    for (const std::string& tool : row.tool) {
        // The judge's own search is under test, so it is not asked.
        if (Process({"/bin/sh", "-c", "command -v \"$0\"", tool}, "/", {}).wait().status != 0) continue;
        if (oldest == std::pair(0, 0)) return "";
        const std::string said = Process({tool, language == "go" ? "version" : "--version"}, "/", {}).wait().out;
        std::istringstream digits(said.substr(std::min(said.find_first_of("0123456789"), said.size())));
        std::pair version(0, 0);
        char dot = 0;
        digits >> version.first >> dot >> version.second;
        if (version >= oldest) return "";
        return fmt::format("{} {}.{} is older than {}.{}", tool, version.first, version.second, oldest.first,
                           oldest.second);
    }
    return row.name + " is not installed";
}

bool skips_are_forbidden() {
    return environment_value("JUDGE_NO_SKIPS") == "1";
}

Process::Process(const std::vector<std::string>& argv, const fs::path& folder, const std::vector<std::string>& env,
                 const std::string& input)
    : out_(temporary_file()), err_(temporary_file()) {
    const Fd in = memory_file(input);
    const std::vector<std::string> environment = environment_with(env);
    const std::vector<char*> arguments = c_strings(argv);
    const std::vector<char*> variables = c_strings(environment);
    pid_ = fork();
    if (pid_ < 0) throw JudgeError(with_errno("fork"));
    if (pid_ > 0) return;
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, nullptr);
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) std::signal(number, SIG_DFL);
    dup2(in.get(), STDIN_FILENO);
    dup2(out_.get(), STDOUT_FILENO);
    dup2(err_.get(), STDERR_FILENO);
    if (chdir(folder.c_str()) == 0) execvpe(arguments[0], arguments.data(), variables.data());
    _exit(127);
}

Process::~Process() {
    if (pid_ <= 0) return;
    kill(pid_, SIGKILL);
    waitpid(pid_, nullptr, 0);
}

void Process::signal(int number) const {
    if (pid_ > 0) kill(pid_, number);
}

Outcome Process::wait() {
    int status = 0;
    rusage usage{};
    if (pid_ <= 0 || wait4(std::exchange(pid_, 0), &status, 0, &usage) < 0) throw JudgeError("no process to wait for");
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), out(), err(), usage.ru_maxrss};
}

JudgeTest::JudgeTest()
    : env{"XDG_CACHE_HOME=" + test_cache().string(), "XDG_DATA_HOME=" + (home_.path() / "data").string(),
          "XDG_CONFIG_HOME=" + (home_.path() / "config").string()} {
    // No test waits for a precompiled header, unless it asks for one.
    write_file(settings_path(), R"({"precompiled_headers": false})");
}

fs::path JudgeTest::write(const fs::path& name, std::string_view content) const {
    write_file(dir() / name, content);
    return dir() / name;
}

Process JudgeTest::start_judge(const std::vector<std::string>& args, const std::string& input) const {
    std::vector<std::string> argv = {install_prefix() / "bin/judge"};
    argv.insert(argv.end(), args.begin(), args.end());
    return {argv, dir(), env, input};
}

Outcome JudgeTest::judge(const std::vector<std::string>& args, const std::string& input) const {
    return start_judge(args, input).wait();
}

}  // namespace judge::testing
