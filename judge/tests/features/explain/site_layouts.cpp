// Inputs written by hand in the styles of contest sites, with the layouts that must be learnt from them.

#include <gtest/gtest.h>

#include <algorithm>
#include <atomic>
#include <stdexcept>

#include "features/explain/shape/learn.hpp"
#include "features/explain/shape/repair.hpp"
#include "platform/support/text.hpp"

namespace judge::testing {
namespace {

using namespace explain;

Shape learnt_shape(const Evidence& evidence) {
    std::vector<Draft> drafts;
    Shape shape = learn_layout(evidence, drafts).value();
    learn_ranges(shape, drafts, evidence);
    name_nodes(shape);
    return shape;
}

// The shape's text without the ranges of its numbers, and without the properties of anything but a graph.
std::string layout_text(Shape shape) {
    for (Node& node : shape.nodes) {
        if (node.is_number() || node.length() == nullptr) node.high.clear();
        if (node.is_word()) node.letters = "x";
        node.traits &= trait::kTree;
        node.conditions.clear();
        node.once.clear();
    }
    return replace_all(shape_text(shape), ":[x]", ":word");
}

TEST(SiteLayouts, AreLearnt) {
    struct Row {
        const char* layout;
        std::vector<std::string> inputs;
    };
    for (const auto& [layout, inputs] : std::vector<Row>{
             {"n x; a[n]",
              {"1 40\n17\n", "3 11\n25 5 70\n", "6 90\n8 31 2 77 14 9\n", "4 7\n60 12 12 3\n", "2 55\n100 4\n"}},
             {"n m; a[n]; b[m]",
              {"1 2\n70\n18 9\n", "3 1\n25 5 70\n33\n", "4 5\n60 12 12 3\n9 80 41 7 7\n", "2 3\n9 40\n5 61 8\n",
               "5 2\n11 90 3 8 20\n64 7\n"}},
             {"t; {n; a[n]}[t]",
              {"1\n2\n40 17\n", "3\n1\n25\n4\n9 8 70 6\n2\n13 13\n", "2\n5\n10 2 33 4 50\n3\n7 90 7\n"}},
             {"t; {n; s:word{n}}[t]", {"1\n2\nab\n", "3\n1\nz\n4\nabca\n2\nqq\n", "2\n5\nhello\n3\nxyz\n"}},
             {"n m; {s:word{m}}[n]", {"1 3\n.#.\n", "3 2\n..\n#.\n##\n", "2 5\n..#..\n#...#\n", "4 1\n.\n#\n.\n.\n"}},
             {"n m; {a[m]}[n]", {"1 3\n15 6 70\n", "3 2\n11 20\n3 45\n50 6\n", "2 5\n9 81 7 60 5\n14 3 22 1 90\n"}},
             {"n; {u v}[n-1] tree",
              {"2\n2 1\n", "4\n1 2\n4 2\n3 1\n", "7\n5 1\n1 2\n7 2\n3 6\n2 3\n4 7\n", "5\n3 5\n1 3\n2 1\n3 4\n"}},
             {"n m; {u v x}[m]",
              {"2 1\n1 2 50\n", "4 3\n1 2 70\n4 2 15\n3 1 900\n",
               "5 6\n5 1 8\n1 2 33\n4 2 100\n3 5 61\n2 3 7\n4 1 12\n", "6 2\n6 1 44\n2 5 19\n"}},
             {"n; {m a[m]}[n]",
              {"1\n2 40 17\n", "3\n1 25\n4 9 8 70 6\n2 13 13\n", "4\n5 10 2 33 4 50\n3 7 90 7\n0\n1 66\n"}},
             {"n m; a[n]; {1 k x | 2 k}[m]",
              {"2 3\n40 17\n1 2 90\n2 2\n2 1\n", "4 2\n9 8 70 6\n2 4\n1 1 35\n",
               "3 5\n7 90 7\n1 3 12\n2 3\n1 1 800\n2 1\n2 2\n"}},
             {"{n; a[n]}[]; 0",
              {"2\n40 17\n0\n", "1\n25\n4\n9 8 70 6\n2\n13 13\n0\n", "5\n10 2 33 4 50\n3\n7 90 7\n0\n"}},
             {"s:word+; w:word+", {"abc\nb\n", "hello\nlow\n", "z\nzebra\n"}},
         }) {
        EXPECT_EQ(layout_text(learnt_shape({inputs})), layout);
    }
}

TEST(SiteLayouts, ARealNumberStaysANumber) {
    for (const char* third :
         {"3.5\n", "1e-5\n", "+2.25\n", "-123456789012.123456789\n", "12345678901234567890123.5\n"}) {
        const Shape shape = learnt_shape({{"-12\n", "0.0536\n", third}});
        for (const char* broken : {".\n", "-\n", "-.\n", "1-2\n"}) EXPECT_TRUE(find_misfit(shape, broken)) << third;
        for (std::uint64_t seed = 1; seed <= 20; ++seed)
            EXPECT_TRUE(parse_number(trim(random_input(shape, "wide", 5, seed).value()))) << third;
    }
}

TEST(Learning, CallsPaceThroughoutAndEndsWhenItThrows) {
    constexpr int kTests = 10'000;
    std::string input = std::to_string(kTests) + '\n';
    for (int test = 0; test < kTests; ++test) input += test % 2 == 0 ? "2\n5 70\n" : "3\n18 9 4\n";
    std::atomic<int> calls = 0;
    Evidence evidence{.inputs = {input}, .pace = [&] { ++calls; }};
    std::vector<Draft> drafts;
    Shape shape = learn_layout(evidence, drafts).value();
    EXPECT_GT(calls.exchange(0), 20);
    read_drafts(shape, evidence, drafts);
    EXPECT_GT(calls.exchange(0), 10);
    learn_ranges(shape, drafts, evidence);
    EXPECT_GT(calls, 20);

    evidence.pace = [] { throw std::range_error("out of time"); };
    EXPECT_THROW(learn_ranges(shape, drafts, evidence), std::range_error);
    EXPECT_THROW(learn_layout(evidence, drafts), std::range_error);
}

TEST(Generating, RefusesAnInputThatIsTooLargeBeforeMakingIt) {
    for (const char* text : {"n:1e9..2e9; a[n]:1..9", "n:1e9..2e9; s:[ab]{n}"}) {
        const Shape shape = parse_shape(text);
        std::string reason;
        EXPECT_FALSE(random_input(shape, "small", 5, 1, &reason));
        EXPECT_TRUE(contains(reason, "too many to generate")) << reason;
        EXPECT_LT(write_draft(shape, repair(shape, read_draft(shape, "1\n1\n").value())).size(), 100U);
    }
}

}  // namespace
}  // namespace judge::testing
