#include "platform/support/text.hpp"
#include "tests/features/formats/fixture.hpp"

namespace judge::testing {
namespace {

// For ASCII text.
std::string as_utf16(const std::string& text, bool little) {
    std::string bytes = little ? "\xFF\xFE" : "\xFE\xFF";
    for (const char letter : text) bytes += little ? std::string{letter, '\0'} : std::string{'\0', letter};
    return bytes;
}

std::string saved_as(const std::string& form, const std::string& text) {
    if (form == "Bom") return "\xEF\xBB\xBF" + text;
    if (form == "Crlf") return replace_all(text, "\n", "\r\n");
    if (form == "NoFinalNewline") return text.substr(0, text.size() - 1);
    return as_utf16(replace_all(text, "\n", "\r\n"), form == "Utf16Little");
}

class SavedFiles : public ImportTest, public ::testing::WithParamInterface<const char*> {
protected:
    void save(const Files& files) const {
        for (const auto& [name, text] : files) write(name, saved_as(GetParam(), text));
    }
};

TEST_P(SavedFiles, GiveTheSameResultAsCleanOnes) {
    save({{"STRICT.PY", "import sys\nprint('clean' if sys.stdin.buffer.read() == b'a b\\nc\\n' else 'stray bytes')\n"},
          {"folder/1.IN", "a b\nc\n"},
          {"folder/1.OUT", "clean\n"},
          {"CASES.JSON",
           "// by hand\n{\"time_limit_ms\": \"4000\", /* one */\n"
           "\"cases\": [{\"input\": \"a b\\r\\nc\\r\\n\", \"output\": \"clean\"}]}\n"},
          {"problems/own/problem.json", "{\n\"time_limit_ms\": \"4000\" // ample\n}\n"},
          {"testdata/own.json", "{\"cases\": [{\"input_file\": \"1.in\",\n\"output_file\": \"1.ans\"}]}\n"},
          {"testdata/1.in", "a b\nc\n"},
          {"testdata/1.ans", "clean\n"},
          {"package/problem.yaml", "name: Lines\nvalidator_flags: space_change_sensitive\n"},
          {"package/.timelimit", "4\n"},
          {"package/data/secret/1.IN", "a b\nc\n"},
          {"package/data/secret/1.ANS", "clean\n"}});
    EXPECT_EQ(verdict("folder", "STRICT.PY", {"--checker", "exact"}), "AC");
    for (const char* problem : {"CASES.JSON", "own", "package"})
        EXPECT_EQ(verdict(problem, "STRICT.PY"), "AC") << problem;
    EXPECT_EQ(load("CASES.JSON").limits.time_ms, 4000);
    EXPECT_EQ(load("package").limits.time_ms, 4000);
}

INSTANTIATE_TEST_SUITE_P(, SavedFiles, ::testing::Values("Bom", "Crlf", "NoFinalNewline", "Utf16Little", "Utf16Big"),
                         [](const auto& form) { return form.param; });

}  // namespace
}  // namespace judge::testing
