#include "platform/toolchain/tokens.hpp"

#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

std::string spaced(std::string_view source, bool python = false) {
    const std::vector<std::string_view> tokens = code_tokens(source, python);
    return join({tokens.begin(), tokens.end() - 1}, " ");
}

TEST(Tokens, OperatorsAndNumbersAreWhole) {
    EXPECT_EQ(spaced("for(i=0;i<=1e9;++i)x>>=p->y+.5-1'000LL*0.5e-3f;"),
              "for ( i = 0 ; i <= 1e9 ; ++ i ) x >>= p -> y + .5 - 1'000LL * 0.5e-3f ;");
    EXPECT_EQ(spaced("0xe+1 a&&b||c::d!=e 0..n"), "0xe + 1 a && b || c :: d != e 0 . . n");
    EXPECT_EQ(spaced("a//=b**2//1_000 # c\nd[::-1]--e", true), "a //= b ** 2 // 1_000 \n d [ : : - 1 ] - - e");
}

TEST(Tokens, CommentsAndLiteralsHideWhatTheyContain) {
    EXPECT_EQ(spaced("a/* \" */'\"'// b\n\"//\\\"\"c"), "a '\"' \"//\\\"\" c");
    EXPECT_EQ(spaced("R\"x()\"\n//)x\"y"), "R \"x()\"\n//)x\" y");
    EXPECT_EQ(spaced("f'''a'\n#'''b", true), "f '''a'\n#''' b");
}

TEST(Tokens, AreViewsIntoASourceThatMayEndAnywhere) {
    const std::string whole = "#include <a> x<<=1e+5; R\"(a)\" '\\'' \"\"\"b\"\"\" /* c */ `d` .5 #include \"e\"\\\n";
    for (std::size_t size = 0; size <= whole.size(); ++size) {
        const std::string_view source = std::string_view(whole).substr(0, size);
        const char* done = source.data();
        for (const std::string_view token : code_tokens(source)) {
            ASSERT_GE(token.data(), done) << source;
            done = token.data() + token.size();
        }
        EXPECT_EQ(done, source.data() + size);
        EXPECT_LE(includes_in(source).size(), 2U);
    }
}

TEST(Tokens, IncludesAreFoundOnlyInCode) {
    std::string names;
    for (const Include& include :
         includes_in("/* a\n*/ # include /**/ <b/c.h>\n/*\n#include <no>\n*/\n#include \"d.h\"\n#include MACRO\n")) {
        names += include.name + (include.quoted ? "\"" : ">");
    }
    EXPECT_EQ(names, "b/c.h>d.h\">");
}

TEST(Decoding, Utf16NeedsItsMarkAndMayBeInEitherByteOrder) {
    using namespace std::string_literals;
    EXPECT_EQ(decode_text("\xFF\xFEx\0\x3D\xD8\x00\xDE\r\0\n\0"s), "x\U0001F600\n");
    EXPECT_EQ(decode_text("\xFE\xFF\0x\xD8\x3D\xDE\x00"s), "x\U0001F600");
    EXPECT_THROW(decode_file("\0a\0b"s, "a.txt"), InputError);
    EXPECT_THROW(require_utf8(decode_text("\xFF\xFE\x00\xDEy\0"s), "half-a-pair.txt"), InputError);
}

TEST(Decoding, ALineEndMayBeCutBetweenThePiecesOfALargeFile) {
    const TempDir folder;
    const std::string line((1 << 16) - 1, 'x');
    write_file(folder.path() / "case", line + "\r\ny\r");
    EXPECT_TRUE(open_text(folder.path() / "case").read() == line + "\ny\n");
}

}  // namespace
}  // namespace judge::testing
