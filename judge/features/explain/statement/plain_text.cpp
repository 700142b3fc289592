#include <utility>

#include "features/explain/statement/patterns.hpp"
#include "features/explain/statement/sentences.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

using PatternRewrite = std::pair<const char*, const char*>;  // a pattern and its replacement

constexpr PatternRewrite kMarkup[] = {
    {R"(^\s*(?:[-*+]|•)\s+|\*\*|\b(?:i\.e|e\.g)\.,?|(?:'|’)s\b)", ""},
    {R"((^|\W)\*([A-Za-z])\*)", "$1$2"},
    {R"(\\([_#*]))", "$1"},
    {R"(\\(?:hspace|phantom)\{[^}]*\}|\\(?:left|right|displaystyle|limits|q?quad)(?![a-z])|\\[,;:! ()\[\]]|~|\t|\xC2\xA0|\xE2\x80[\x80-\x8B\xAF])",
     " "},
    {R"(\\texttt\s*\{([^{}]*)\})", "\"$1\""},
    {R"(\\(?:text|math|operatorname)[a-z]*\s*\{([^{}]*)\})", "$1"},
    {R"(\b[Aa]n? (?!(?:and|or|is|are|of|to|in|on|for|from|with|has|where|that|consist\w*|contain\w*|denot\w*)\b)(?=[A-Za-z]{2}|\$|\d+-))",
     ""},
    {R"(\$)", ""},
    {R"(<sup>([^<]*)</sup>)", "^{$1}"},
    {R"(<sub>([^<]*)</sub>)", "_{$1}"},
    {R"(\\leq*(?:slant)?(?![a-z])|≤|⩽|≦|&le;)", "<="},
    {R"(\\geq*(?:slant)?(?![a-z])|≥|⩾|≧|&ge;)", ">="},
    {R"(\\neq?(?![a-z])|\\not ?=|≠)", "!="},
    {R"(\\lt|&lt;)", "<"},
    {R"(\\gt|&gt;)", ">"},
    {R"(\\[lcv]?dots[bc]?|…|⋯|⋮|︙|^\s*:\s*$|\.{3,})", "..."},
    {R"(\\cdot|\\times|×|⋅|·|∗)", "*"},
    {R"( (?:–|—|-+) (?=[A-Za-z]{2})|—)", ": "},
    {R"(−|–)", "-"},
    {R"(\\[lr]?vert|∣)", "|"},
    {R"(``|''|`|'|“|”|‘|’|«|»)", "\""},
    {R"(\\lbrace|\\\{)", "{"},
    {R"(\\rbrace|\\\})", "}"},
    {R"(\\sum|∑|Σ)", "SUM"},
    {R"(\\in(?![a-z])|∈)", " in "},
    {R"(\\(min|max)\s*)", "$1"},
    {R"((\d)(?:[, ]|\{,\})(?=\d{3}\b))", "$1"},
};

// These are applied twice, for a subscript or a power inside another.
constexpr PatternRewrite kScripts[] = {
    {R"(\s*_\s*(?:\{([^{}]*)\}|(\d+|ij|[A-Za-z])))", "[$1$2]"},
    {R"(\s*\^\s*\{([^{}]*)\})", "^($1)"},
    {R"(\\[dt]?frac\s*\{([^{}]*)\}\s*\{([^{}]*)\})", "($1)/($2)"},
};

constexpr PatternRewrite kFormulas[] = {
    {R"(\s+)", " "},
    {R"(\^\((\w+)\))", "^$1"},
    {R"((^|[^\w\[])([A-Za-z])(\d+|i,?j|i|j)\b)", "$1$2[$3]"},
    {R"((\.\.\.[ ,<=]*[A-Za-z])([A-Za-z])\b)", "$1[$2]"},
    {R"( ?(<=|>=|!=|[<>=/^+]) ?)", "$1"},
    {R"(([\w\])]) ?\* ?(?=[\w(]))", "$1*"},
    {R"((\b[A-Za-z]|[\d\])]) ?- ?(?=\w))", "$1-"},
    {R"(([(\[{]) | ([)\]},]))", "$1$2"},
    {R"(\(?\b\w(?:\+1\))?-?th\b)", ""},
    {R"(\[\w+\]\])", "]"},
    // Series, and the formulas that state a property of one.
    {R"(\b([A-Za-z])\[[^\]]*\](<=?|>=?)(?:\1\[[^\]]*\]\2)*\.\.\.\2\1\[[^\]]*\]([^ ;)]*))", "$1[i]$3; $1[i] order($2);"},
    {R"(\b([A-Za-z])\[i(?:-1)?\](<=?|>=?)\1\[i(?:\+1)?\])", "; $1[i] order($2);"},
    {R"(order\(<\))", "increasing"},
    {R"(order\(<=\))", "non-decreasing"},
    {R"(order\(>\))", "decreasing"},
    {R"(order\(>=\))", "non-increasing"},
    {R"(\b([A-Za-z])\[([^\]]*)\](?:[, ]*\1\[[^\]]*\])*[, ]*\.\.\.[, ]*\1\[([^\]]*)\](-1)?)", "$1[$2..$3$4]"},
    {R"(\b([A-Za-z])\[i\]!=\1\[j\])", "; $1[i] distinct;"},
    {R"(\([^()]*\[i\]\)!=\([^()]*\[j\]\))", "; pairs distinct;"},
    {R"(\{[^{}]*\[i\]\}!=\{[^{}]*\[j\]\})", "; no multiple edges;"},
    // Bounds that are given in words.
    {R"(({v}) in (?:\{(0), ?(1)\}|\{(1), ?(?:2, ?)?([23])\}))", "$2$4<=$1<=$3$5"},
    {R"(({v}) (?:is|are) (?:integers? )?between (-?\d\S*) and ([^ ,]+))", "$2<=$1<=$3"},
    {R"(\b(?:is|are|and|each|integers|numbers) between (-?\d\S*) and ([^ ,]+))", "; $1<=#<=$2"},
    {R"(\blength (?:of \w+ is )?between (\d\S*) and ([^ ,]+))", "; $1<=|#|<=$2"},
    {R"( (?:(?:does|do|will) not exceed|(?:doesn"t|won"t) exceed|(?:is|are) (?:at most|(?:no|not) (?:more|greater) than|less than or equal to)) (?=\d|{v}))",
     "<="},
    {R"( not exceeding (\d\S*))", "; #<=$1"},
    {R"(\blength of (?:the )?(?:string )?({v})<=)", "|$1|<="},
    {R"((?:[Ii]ts length|[Tt]he length of (?:the|each) \w+)<=)", "|#|<="},
    {R"(\b(?:at most|no more than|up to) (\d\S*) (?=(?:\w+ ){0,2}(?:characters|letters)))", "; |#|<=$1; "},
    {R"((?:total length|[Ss]um of (?:the )?lengths) of [\w\[\] ]*<=)", "sum(|#|)<="},
    {R"((?:SUM(?:\[[^\]]*\](?:\^\w+|\^\([^)]*\))?)? ?|\b[Ss]um of (?:(?:all|the|values|of) )*)([^ <=]+)(?:(?: (?:over|across|in|for) [a-z ]*?)? and (?:the sum of )?({v}))?(?: (?:over|across|in|for|among) [a-z ]*)?(?=[<=]))",
     "sum($1,$2)"},
    {R"(^ |(?:[ .]|．)+$)", ""},
};

// Unicode has italic letters, superscripts and subscripts of its own.
std::string without_unicode_scripts(std::string text) {
    for (int letter = 0; letter < 52; ++letter) {
        const int code = 0x434 + letter;  // from U+1D434
        const std::string italic = {'\xF0', '\x9D', static_cast<char>(0x80 + code / 64),
                                    static_cast<char>(0x80 + code % 64)};
        text = replace_all(text, italic,
                           std::string(1, static_cast<char>(letter < 26 ? 'A' + letter : 'a' + letter - 26)));
    }
    const std::vector<std::string> raised = split("⁰ ¹ ² ³ ⁴ ⁵ ⁶ ⁷ ⁸ ⁹ ⁱ ʲ ⁿ", ' ');
    const std::vector<std::string> lowered = split("₀ ₁ ₂ ₃ ₄ ₅ ₆ ₇ ₈ ₉ ᵢ ⱼ ₙ", ' ');
    for (std::size_t at = 0; at < raised.size(); ++at) {
        const char plain = "0123456789ijn"[at];
        text = replace_all(text, raised[at], std::string{'^', '{', plain, '}'});
        text = replace_all(text, lowered[at], std::string{'_', '{', plain, '}'});
    }
    return replace_matches(replace_all(text, "ℎ", "h"), R"(([_^])\{(\w)\}\1\{(\w)\})", "$1{$2$3}");
}

}  // namespace

std::string plain_text(std::string text, bool lost_exponents) {
    const auto apply = [&](const auto& rewrites) {
        for (const auto& [pattern, replacement] : rewrites) text = replace_matches(text, pattern, replacement);
    };
    text = without_unicode_scripts(text);
    apply(kMarkup);
    apply(kScripts);
    apply(kScripts);
    if (lost_exponents) text = replace_matches(text, R"(\b10([3-9]|1[0-8])\b)", "10^$1");
    apply(kFormulas);
    if (has_match(text, "^[A-Z][a-z]")) text[0] = lowercase(text)[0];
    return text;
}

}  // namespace judge::explain
