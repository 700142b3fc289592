#include "platform/toolchain/tokens.hpp"

#include "platform/support/text_decoder.hpp"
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

TEST(Utf16, ACharacterMayBeCutBetweenPiecesAndHalfOfOneIsReplaced) {
    using namespace std::string_literals;
    TextDecoder decoder("\xFF\xFE");
    EXPECT_EQ(decoder.decode("\xFF\xFEx\0\x3D\xD8"s), "x");
    EXPECT_EQ(decoder.decode("\x00\xDE\x00\xDEy\0"s), "\U0001F600\uFFFDy");
}

}  // namespace
}  // namespace judge::testing
