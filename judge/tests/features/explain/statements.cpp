// Statements in the styles of contest sites, with the shapes that must be read from them.

#include <gtest/gtest.h>

#include <algorithm>

#include "features/explain/shape/repair.hpp"
#include "features/explain/statement/statement.hpp"
#include "platform/support/error.hpp"
#include "platform/support/text.hpp"

namespace judge::testing {
namespace {

// The shape, and then each warning on a line of its own.
std::string read_from(const std::string& statement, const std::string& sample) {
    const explain::StatementShape found = explain::shape_from_statement(statement, {{sample}});
    std::vector<std::string> lines = found.warnings;
    lines.insert(lines.begin(), found.shape ? explain::shape_text(*found.shape) : "none");
    return join(lines, "\n");
}

TEST(Statements, ProseInLatex) {
    EXPECT_EQ(read_from(R"(Input

Each test contains multiple test cases. The first line contains the number of test cases $$$t$$$ ($$$1 \le t \le 10^4$$$). The description of the test cases follows.

The first line of each test case contains two integers $$$n$$$ and $$$q$$$ ($$$2 \le n \le 2 \cdot 10^5$$$, $$$1 \le q \le 10^5$$$) — the length of the array $$$a$$$ and the number of queries.

The second line contains $$$n$$$ integers $$$a_1, a_2, \ldots, a_n$$$ ($$$-10^9 \le a_i \le 10^9$$$).

The $$$i$$$-th of the next $$$q$$$ lines contains two integers $$$l_i$$$ and $$$r_i$$$ ($$$1 \le l_i < r_i \le n$$$).

It is guaranteed that the sum of $$$n$$$ and the sum of $$$q$$$ over all test cases do not exceed $$$2 \cdot 10^5$$$.

Output

Print $$$q$$$ lines.)",
                        "1\n2 2\n5 -3\n1 2\n1 2\n"),
              "t:1..1e4; {n:2..2e5 q:1..1e5; a[n]:-1e9..1e9; {l:1..n-1 r:l+1..n}[q]}[t]; sum(n)<=2e5; sum(q)<=2e5");
}

TEST(Statements, ProseCopiedFromAPageThatLosesPowersAndSubscripts) {
    EXPECT_EQ(
        read_from("B. Lamps\ntime limit per test\n2 seconds\ninput\nstandard input\noutput\nstandard output\n"
                  "There are some lamps.\n\nInput\nThe first line contains two integers 𝑛\n and 𝑘\n (1≤𝑘≤𝑛≤2⋅105\n"
                  ") — the number of lamps and of moves.\n\nThe second line contains 𝑛\n distinct integers "
                  "𝑥1,𝑥2,…,𝑥𝑛\n (0≤𝑥𝑖≤1018\n).\n\nThe third line contains a string 𝑠\n of length 𝑛\n, consisting "
                  "of the characters 'L', 'R' and '?'.\n\nOutput\nPrint one number.\n",
                  "3 2\n7 0 4\nLLR\n"),
        "n:1..2e5 k:1..n; x[n]:0..1e18 distinct; s:[?LR]{n}\n"
        "a copied statement can lose its exponents; the judge read 1018 as 10^18, and 105 as 10^5");
}

TEST(Statements, WrappedPlainText) {
    EXPECT_EQ(read_from("Input\n\nThe first line contains two integers n (2 <= n <= 100 000), the number of towns,\n"
                        "and m (1 <= m <= 200,000), the number of roads. Then m lines follow. Each of them\n"
                        "contains three integers u, v and w (1 <= u, v <= n, u != v, 1 <= w <= 10^6). It is\n"
                        "guaranteed that the graph is connected.\n\nOutput\n\nOne number.\n",
                        "3 3\n1 2 5\n3 2 1\n1 3 9\n"),
              "n:2..1e5 m:1..2e5; {u:1..n v:1..n require(u!=v) w:1..1e6}[m] connected");
    EXPECT_EQ(read_from("Input: The first line has an even integer n (2 ≤ n ≤ 10⁵). The second line has a permutation "
                        "p₁, p₂, …, pₙ. The last line has a string s of lowercase letters (1 ≤ |s| ≤ 50).",
                        "4\n2 4 1 3\nabba\n"),
              "n:2..1e5 even; p[n] permutation; s:[a-z]{1..50}");
}

TEST(Statements, UnnamedStringsShareTheAlphabetThatIsGivenForBoth) {
    const std::string lines =
        "Input\nThe first line has a text of length $n$. The second line has a pattern of length $m$. ";
    for (const char* alphabet :
         {"Both of them consist of the letters a–f.", "The text and the pattern consist of characters `a`–`f`."}) {
        EXPECT_EQ(
            read_from(lines + alphabet + "\nConstraints\n$1 \\le m \\le 50$\n$1 \\le n \\le 900$\n", "abab\nab\n"),
            "s:[a-f]{1..900}; w:[a-f]{1..50}");
    }
}

TEST(Statements, AFormatBlockInMarkdown) {
    EXPECT_EQ(read_from(R"(### Problem Statement
You are given a tree. Process $Q$ queries:
- `1 v x`: add $x$ to vertex $v$.
- `2 v`: print the value of vertex $v$.

### Constraints
- $2 \leq N, Q \leq 2^{17}$
- $1 \leq U_i, V_i, v \leq N$
- $|x| \leq 10^9$
- $0 \leq A_1 < A_2 < \dots < A_N \leq 998{,}244{,}352$
- All input values are integers.

### Input
The input is given from Standard Input in the following format:
```
$N$ $Q$
$A_1$ $A_2$ $\ldots$ $A_N$
$U_1$ $V_1$
$\vdots$
$U_{N-1}$ $V_{N-1}$
$\mathrm{query}_1$
$\vdots$
$\mathrm{query}_Q$
```
### Sample Input 1
3 2)",
                        "3 2\n0 4 9\n1 2\n3 1\n2 1\n2 3\n"),
              "N:2..131072 Q:2..131072; A[N]:0..998244352 sorted distinct; {U:1..N V:1..N}[N-1] tree; "
              "{1 v:1..N x:-1e9..1e9 | 2 v:1..N}[Q]");
}

TEST(Statements, AFormatBlockCopiedFromKatex) {
    EXPECT_EQ(read_from("Constraints\n1≤H,W≤10 \n3\n \nH×W≤2×10 \n5\n \nS \ni\n\u200b\n  is a string of length W "
                        "consisting of # and ..\nInput\nThe input is given in the following format:\n\nH W\n"
                        "S \n1\n\u200b\n \n⋮\nS \nH\n\u200b\n \nOutput\nPrint the answer.\n",
                        "2 2\n#.\n..\n"),
              "H:1..1000 W:1..1000 require(H*W<=2e5); {S:[#.]{W}}[H]");
}

TEST(Statements, ConstraintsAfterProse) {
    EXPECT_EQ(
        read_from("# Input\nThe first line has an integer $n$: the number of boxes.\n\nThe next line has $n-1$ "
                  "integers $p\\_2,p\\_3,\\dots,p\\_n$: the box that each box is in.\n\nThe last line has a binary "
                  "string of length $m$.\n# Output\nA number.\n# Constraints\n* $2 \\le n \\le 500$\n"
                  "* $1 \\le p\\_i < i$\n* $1 \\le m \\le \\frac{n(n-1)}{2}$\n# Example\nInput:\n3",
                  "3\n1 1\n101\n"),
        "n:2..500; p[n-1]:1..i; s:[01]{1..n*(n-1)/2}");
}

TEST(Statements, WhatIsNotUnderstoodIsQuoted) {
    const std::string start =
        "Input\nThe first line contains n (1 ≤ n ≤ 9). The second line contains n integers a_1, "
        "..., a_n (1 ≤ a_i ≤ 99). ";
    const std::string shape = "n:1..9; a[n]:1..99";
    const std::string warned = shape + "\nthis constraint was not understood: ";
    for (const std::string odd :
         {"It is guaranteed that the answer exists.", "The array has a majority.", "The value n occurs in it.",
          "It is guaranteed that lcm(a_1, a_2) = 10.", "All the a_i are distinct."})
        EXPECT_EQ(read_from(start + odd, "3\n5 2 2\n"), warned + odd);
    EXPECT_EQ(read_from(start + "\nOutput\nPrint it. It is guaranteed that it is small.", "1\n5\n"),
              shape + "\nthis constraint was not understood: It is guaranteed that it is small.");
    EXPECT_EQ(read_from(start + "The a_i are not necessarily distinct.", "2\n5 2\n"), shape);
}

TEST(Statements, ABoundThatASampleBreaksIsNotUsed) {
    EXPECT_EQ(read_from("Input\nThe only line contains x (1 ≤ x ≤ 10).", "70\n"),
              "x:1..100\nthis constraint was not understood: The only line contains x (1 ≤ x ≤ 10).\n"
              "no bounds were found in the statement for x, so they are guessed");
}

TEST(Statements, BoundsAloneAreMatchedToTheSamplesInOrder) {
    const std::string found = read_from("Constraints\n1 <= N <= 50\n0 <= h_i <= 7", "4\n7 0 3 3\n");
    EXPECT_TRUE(found.starts_with("N:1..50; h[N]:0..7\nthe statement's description of the input was not")) << found;
}

// A statement with these constraints and this format block, quoted as some sites do.
std::string with_format(const std::string& constraints, const std::string& format) {
    return "## Constraints\n- " + replace_all(constraints, "\n", "\n- ") + "\n## Input\n> " +
           replace_all(format, "\n", "\n>\n> ") + "\n## Output\nPrint the answer.\n";
}

TEST(Statements, FormulasBecomeBoundsPropertiesOrConditions) {
    struct Row {
        const char *constraints, *format, *sample, *shape;
    };
    for (const auto& [constraints, format, sample, shape] : {
             Row{"0 ≤ A, B ≤ 9\n(A,B) ≠ (0,0)", "A B", "0 4\n", "A:0..9 B:0..9 require(A!=0 or B!=0)"},
             {"1 ≤ N ≤ 9\n1 ≤ D_i ≤ L_i ≤ 99", "N\nL_1 ... L_N\nD_1 ... D_N", "2\n5 7\n5 1\n",
              "N:1..9; L[N]:1..99; D[N]:1..99 require(D<=L[i])"},
             {"1 ≤ N ≤ 9\nT_i ∈ {0,1}\n|X_i| ≤ 10^9", "N\nT_1 X_1\n:\nT_N X_N", "1\n0 -5\n",
              "N:1..9; {T:0..1 X:-1e9..1e9}[N]"},
             {"1 ≤ N ≤ 9\n1 ≤ A_i ≤ 99\ni ≠ j ⇒ A_i ≠ A_j", "N\nA_1 A_2 ... A_N", "2\n4 9\n",
              "N:1..9; A[N]:1..99 distinct"},
             {"1 ≤ H, W\nHW ≤ 10^6", "H W", "3 4\n", "H:1..1e6 W:1..1e6 require(H*W<=1e6)"},
             {"2 ≤ N ≤ 50\n1 ≤ A, B\nA + B ≤ N", "N A B", "9 3 4\n", "N:2..50 A:1..N-1 B:1..N-A"},
             {"K is 1, 5 or 7.\nS is `up` or `down`.", "K\nS", "5\nup\n",
              R"(K:1..7 require(K==1 or K==5 or K==7); S:[dnopuw]{2..4} require(S=="up" or S=="down"))"},
             {"C is a character (a lowercase English letter).", "C", "q\n", "C:[a-z]{1}"},
             {"1 ≤ |S| ≤ 40\nS consists of digits.", "S", "31\n", "S:[0-9]{1..40}"},
             {"1 ≤ |S| ≤ 40\nS consists of characters 0 and/or 1.", "S", "11\n", "S:[01]{1..40}"},
             {"H and W are integers between 2 and 30 (inclusive).", "H W", "2 3\n", "H:2..30 W:2..30"},
             {"1 ≤ P, Q, N ≤ 50\n0 ≤ x_{i,1}, x_{i,2} ≤ P\n0 ≤ y_{i,1}, y_{i,2} ≤ Q (1 ≤ i ≤ N)",
              "P Q N\nx_{1,1} y_{1,1} x_{1,2} y_{1,2}\n:\nx_{N,1} y_{N,1} x_{N,2} y_{N,2}", "9 9 1\n0 1 3 1\n",
              "P:1..50 Q:1..50 N:1..50; {x1:0..P y1:0..Q x2:0..P y2:0..Q}[N]"},
             {"1 ≤ M ≤ 9\n1 ≤ C_i ≤ 5\n0 ≤ a_{i,j} ≤ 7", "M\nC_1\na_{1,1} ... a_{1,C_1}\n:\nC_M\na_{M,1} ... a_{M,C_M}",
              "2\n1\n4\n2\n0 7\n", "M:1..9; {C:1..5; a[C]:0..7}[M]"},
         })
        EXPECT_EQ(read_from(with_format(constraints, format), sample), shape);
}

TEST(Statements, ARuleInTheInputSectionIsFollowedOrQuoted) {
    EXPECT_EQ(read_from("Input\nThe only line contains two non-zero integers p and q (-9 ≤ p, q ≤ 9).", "3 -2\n"),
              "p:-9..9 require(p!=0) q:-9..9 require(q!=0)");
    EXPECT_EQ(
        read_from("Input\nThe only line contains a string s of digits (1 ≤ |s| ≤ 70) with no leading zeros.", "40\n"),
        "s:[0-9]{1..70} numeral");
    for (const std::string line : {"The second line contains a balanced sequence s of length n.",
                                   "The second line contains a string s of length n — a regular bracket sequence."})
        EXPECT_EQ(read_from("Input\nThe first line contains n (2 ≤ n ≤ 50). " + line, "4\n(())\n"),
                  "n:2..50; s:[()]{n}\nthis constraint was not understood: " + line);
}

TEST(Statements, ARuleMadeOfOrdinaryWordsIsQuoted) {
    for (const std::string rule : {"S contains all of `x`, `y` and `z`.", "S is a string that represents a path."})
        EXPECT_EQ(read_from(with_format("1 ≤ |S| ≤ 9\n" + rule, "S"), "xyz\n"),
                  "S:[xyz]{1..9}\nthis constraint was not understood: " + rule);
    const std::string start = "Input\nThe only line contains n (1 ≤ n ≤ 9).\nAdditional constraint on the input: ";
    EXPECT_EQ(read_from(start + "n is odd.", "3\n"), "n:1..9 odd");
    EXPECT_TRUE(contains(read_from(start + "the answer exists.", "3\n"), "not understood: Additional"));
}

TEST(Statements, HtmlEntitiesAreText) {
    EXPECT_EQ(read_from("Input\nThe line contains an integer n (1 &lt; n ≤ 70)&nbsp;— the number of cars.", "3\n"),
              "n:2..70");
}

TEST(Statements, ABoundUnderNoteIsRead) {
    EXPECT_EQ(
        read_from("Input\nThe first line contains t (1 ≤ t ≤ 99), the number of test cases. Each test case "
                  "contains an integer n (1 ≤ n ≤ 70).\nOutput\nPrint k (0 ≤ k ≤ n).\nNote\nThe sum of n over all "
                  "test cases does not exceed 500. In the first test case, n ≤ 4.",
                  "2\n3\n4\n"),
        "t:1..99; {n:1..70}[t]; sum(n)<=500");
}

TEST(Statements, ANumberThatMayBeAPowerGetsAWarningWithItsReading) {
    const auto read = [](const std::string& first, const std::string& second) {
        return read_from(
            "Here ^ is a sign.\nInput\nThe line has x (1 <= x <= " + first + ") and y (1 <= y <= " + second + ").",
            "3 4\n");
    };
    const std::string warning = "\na copied statement can lose its exponents; the judge read ";
    EXPECT_EQ(read("104", "109"), "x:1..1e4 y:1..1e9" + warning + "104 as 10^4, and 109 as 10^9");
    EXPECT_EQ(read("3·105", "7"), "x:1..3e5 y:1..7" + warning + "105 as 10^5");
    EXPECT_EQ(read("1012", "7"), "x:1..1012 y:1..7" + warning + "1012 as it stands, not as 10^12");
    EXPECT_EQ(read("105", "10^9"), "x:1..105 y:1..1e9" + warning + "105 as it stands, not as 10^5");
    EXPECT_EQ(read("100", "1000"), "x:1..100 y:1..1000");
}

TEST(Statements, ARowThatAlternatesGivesNoShape) {
    EXPECT_EQ(read_from(with_format("1 ≤ K ≤ 9\n0 ≤ X_i ≤ 9", "K\nX_1 c_1 X_2 ... c_{K-1} X_K"), "3\n4 * 2 / 8\n"),
              "none");
}

// The work is counted in calls of `pace`, which is also how an interrupt gets through.
TEST(Statements, LongAndNestedTextTakesBoundedWork) {
    EXPECT_THROW(read_from(std::string(explain::kLongestStatement + 1, 'x'), "1\n"), InputError);
    for (const char* piece : {"(", "1", " ", "\n", "*", "min(", "{", "1<x,(", "x_1,...,", "|x", "\\frac", "x<9. X"}) {
        std::string line;
        while (line.size() < 600) line += piece;
        std::string text = "Input\nThe line has " + line + ".\nThe line has ";
        while (text.size() < 50'000) text += line;
        int steps = 0;
        EXPECT_TRUE(explain::shape_from_statement(text, {.inputs = {"1\n"}, .pace = [&] { ++steps; }}).shape) << piece;
        EXPECT_LT(steps, 30'000) << piece;
    }
}

TEST(Conditions, TellValidInputsFromOthers) {
    struct Row {
        const char *shape, *valid, *invalid;
    };
    for (const auto& [text, valid, invalid] : {
             Row{"n:1..9; {s:1..9 f:1..9}[n]; require(s[i]<f[i])", "2\n1 2\n4 9\n", "2\n1 2\n4 4\n"},
             {"n:1..9; s[n]:1..9; f[n]:1..9; require(s[i]<f[i])", "2\n1 4\n2 9\n", "2\n1 4\n2 4\n"},
             {"x:-1..1 y:-1..1 require(x!=0 or y!=0)", "0 -1\n", "0 0\n"},
             {"n:2..9; a[n]:1..3 require(a[i]!=a[i+1] and a[1]==1)", "3\n1 2 1\n", "3\n1 2 2\n"},
             {"n:1..9; a[n]:1..9; x:1..9 require(a[i]!=x)", "2\n1 4\n2\n", "2\n1 4\n4\n"},
             {"n:1..9 k:0..4; a[n]:0..9 require(sum(a)%5==k)", "2 3\n4 4\n", "2 3\n4 5\n"},
             {"a:1..99 b:1..99 require(not a==b => gcd(a,b)==1 and abs(a-b)>=2)", "4 9\n", "4 6\n"},
             {R"(s:[a-z]{1..3} require(s in {"on", "off"}))", "off\n", "of\n"},
             {"x:0.0..9.9 y:0.00..9.99 require(x+0.5<y)", "1.5 2.01\n", "1.5 2.00\n"},
             {"n:2..9; {u:1..n v:1..n !=u}[n]", "2\n1 2\n2 1\n", "2\n1 2\n2 2\n"},
         }) {
        const explain::Shape shape = explain::parse_shape(explain::shape_text(explain::parse_shape(text)));
        EXPECT_FALSE(explain::find_misfit(shape, valid)) << text;
        EXPECT_TRUE(contains(explain::find_misfit(shape, invalid).value_or(explain::Misfit{}).cause, "require("))
            << text;
        const explain::Draft mended = explain::repair(shape, explain::read_draft(shape, invalid).value());
        EXPECT_FALSE(explain::find_misfit(shape, explain::write_draft(shape, mended))) << text;
        for (const char* family : explain::kShapeFamilies)
            EXPECT_TRUE(explain::random_input(shape, family, 5, 1)) << text;
    }
}

TEST(Conditions, HoldInTheLargestInputs) {
    const explain::Shape rows = explain::parse_shape("n:1..1500; {s:1..1e9 f:1..1e9}[n]; require(s[i]<f[i])");
    for (const std::string& family : explain::families_for(rows))
        EXPECT_TRUE(explain::random_input(rows, family, 1500, 1)) << family;
    const explain::Shape grid = explain::parse_shape("h:1..500 w:1..500 require(h*w<=1000); {s:[.]{w}}[h]");
    EXPECT_TRUE(explain::random_input(grid, "largest", explain::largest_size(grid), 1).value().starts_with("500 2\n"));
}

TEST(Conditions, ThatCannotBeCheckedAreRefused) {
    for (const char* text : {"n require(n)", "n require(m<1)", "n require(n[1]<2)", "n require(n<)", "n require(1<2)",
                             "n; a[n] require(a[i]!=a[j])", "q; {1 x | 2 y require(x<y)}[q]", "n require((n,n)!=1)"})
        EXPECT_THROW(explain::parse_shape(text), InputError) << text;
}

TEST(Notation, TakesNumbersAsStatementsWriteThem) {
    const auto printed = [](const char* text) { return explain::shape_text(explain::parse_shape(text)); };
    EXPECT_EQ(printed("n:2^17..2*10^5 m:0..n(n-1)/2 x:-10^9..2^63-1 y:1..2.5*10^5"),
              "n:131072..2e5 m:0..n*(n-1)/2 x:-1e9..9223372036854775807 y:1..25e4");
    for (const char* text :
         {"t; {n; a[n]}[t]; sum(n)<=2e5", "t; {n; a[n]}[t] sum(n) <= 2*10^5", "t; {n sum(n)<=2e5; a[n]}[t]"})
        EXPECT_EQ(printed(text), "t; {n; a[n]}[t]; sum(n)<=2e5");
    for (const char* text : {"n:1..2^64", "n; sum(m)<=5", "n; sum(n)<=n", "n:1..7/2"})
        EXPECT_THROW(printed(text), InputError) << text;
}

std::vector<std::int64_t> values_in(const explain::Shape& shape, const char* family, std::int64_t size,
                                    const char* name) {
    const std::string input = explain::random_input(shape, family, size, 1).value();
    const auto node = std::ranges::find(shape.nodes, name, &explain::Node::name);
    return explain::read_draft(shape, input).value()[node - shape.nodes.begin()].numbers;
}

TEST(Families, ReachTheBoundsAndKeepToTheTotals) {
    const explain::Shape shape = explain::parse_shape("t:1..500; {n:1..2000; a[n]:-5..10^9}[t]; sum(n)<=2000");
    EXPECT_TRUE(explain::find_misfit(explain::parse_shape("t; {n}[t]; sum(n)<=9"), "2\n5\n5\n"));
    ASSERT_EQ(explain::largest_size(shape), 2000);
    EXPECT_EQ(values_in(shape, "largest", 2000, "a"), std::vector<std::int64_t>(2000, 1'000'000'000));
    EXPECT_EQ(values_in(shape, "many-tests", 2000, "n").size(), 500U);
    const auto equal = values_in(shape, "equal", 2000, "a");
    EXPECT_EQ(std::ranges::count(equal, equal[0]), std::ssize(equal));
    const auto sorted = values_in(shape, "sorted", 2000, "a");
    const auto reversed = values_in(shape, "reversed", 2000, "a");
    EXPECT_TRUE(std::ranges::is_sorted(sorted) && sorted[0] < sorted.back());
    EXPECT_TRUE(std::is_sorted(reversed.rbegin(), reversed.rend()) && reversed[0] > reversed.back());
}

TEST(Families, MakePathsStarsAndCaterpillars) {
    for (const char* text : {"n:200..200; {p:1..n v:1..n}[n-1] tree", "n:200..200; p[n-1]:1..i"}) {
        const auto depth = [&](const char* family) {
            std::vector<int> depths = {0, 0};
            for (const std::int64_t parent : values_in(explain::parse_shape(text), family, 200, "p"))
                depths.push_back(depths.at(parent) + 1);
            return std::ranges::max(depths);
        };
        EXPECT_EQ(depth("path"), 199) << text;
        EXPECT_EQ(depth("star"), 1) << text;
        EXPECT_NEAR(depth("caterpillar"), 100, 1) << text;
    }
}

TEST(FewSamples, GiveConventionalLayoutsAndNoAccidents) {
    for (const auto& [sample, expected] : std::vector<std::pair<std::string, std::string>>{
             {"3 11\n1 5 7\n", "n:1..100 x:1..100; a[n]:1..100"},
             {"3\n4\n0101\n5\n11100\n3\n000\n", "t:1..100; {n:1..100; s:[01]{n}}[t]"},
             {"3\n1 2 30\n4 5 600\n", "n:1..100; a[n]:1..100; b[n]:1..1000"},
             {"2 3\n.#.\n#..\n", "n:1..100 m:1..100; {s:[#.]{m}}[n]"},
             {"5\n1 2\n1 3\n3 4\n3 5\n", "n:1..100; {u:1..n v:1..n}[n-1] tree"},
             {"5\n2 5 1 4 3\n", "n:1..100; a[n] permutation"},
         }) {
        const explain::Evidence evidence{{sample}};
        std::vector<explain::Draft> drafts;
        explain::Shape shape = explain::learn_layout(evidence, drafts).value();
        explain::learn_ranges(shape, drafts, evidence);
        explain::name_nodes(shape);
        EXPECT_EQ(explain::shape_text(shape), expected);
    }
}

}  // namespace
}  // namespace judge::testing
