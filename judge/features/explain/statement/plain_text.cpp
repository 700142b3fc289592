
#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <utility>

#include "features/explain/statement/tokens.hpp"
#include "platform/support/text.hpp"

namespace judge::explain::prose {
namespace {

// What each spelling becomes, and the spellings, with "|" between them.
using Spellings = std::pair<std::string_view, std::string_view>;

constexpr Spellings kSymbols[] = {
    // clang-format off
    {"<=", "≤|⩽|≦"}, {">=", "≥|⩾|≧"}, {"!=", "≠|\\not="}, {"=>", "⇒|⟹"}, {"*", "×|⋅|·|∗"}, {"...", "…|⋯|⋮|︙"},
    {" : ", "—| – "}, {"` to `", "`–`"}, {"-", "−|–"}, {" in ", "∈"}, {" sum ", "∑|Σ"}, {"|", "∣"}, {"h", "ℎ"},
    {"\"", "“|”|«|»"}, {"'", "‘|’"}, {"$", "$$$"}, {"_", "\\_"}, {",", "i.e.,|i.e."}, {"", "**|{,}"}, {"^{", "<sup>"},
    {"_{", "<sub>"}, {"}", "</sup>|</sub>"}, {" ", "\t|\u00a0|\u2002|\u2003|\u2005|\u2009|\u202f"},
    // clang-format on
};

constexpr Spellings kCommands[] = {
    {"<=", "le|leq|leqq|leqslant"},
    {">=", "ge|geq|geqq|geqslant"},
    {"!=", "ne|neq"},
    {"<", "lt"},
    {">", "gt"},
    {"=>", "implies|Rightarrow"},
    {"*", "cdot|times"},
    {"%", "bmod|mod"},

    {"l", "ell"},
    {"...", "dots|ldots|cdots|vdots|ddots|dotsb|dotsc"},
    {"|", "vert|lvert|rvert"},
    {"{", "lbrace|{"},
    {"}", "rbrace|}"},

    {" ", ",|;|:|!| |\\|quad|qquad|enspace|forall"},
    {"", "left|right|big|Big|displaystyle|limits|rm|it|bf|mathrm|mathbf|mathit|mathsf|operatorname"}};

bool is_letter(char byte) {
    return std::isalpha(byte & 0xFF) != 0;
}

// Rewrites markup in one pass. It recurses once for each open brace, of which a sentence has few.
class MarkupReader {
public:
    MarkupReader(std::string_view text, bool has_math) : text_(text), has_math_(has_math) {}

    std::string read(bool in_braces = false) {
        std::string out;
        while (at_ < text_.size() && !(in_braces && take("}"))) add_piece(out);
        return out;
    }

private:
    bool take(std::string_view word) { return text_.substr(at_).starts_with(word) && (at_ += word.size()) > 0; }
    std::string_view take_all(int (*belongs)(int)) {
        const std::size_t start = at_;
        while (at_ < text_.size() && belongs(text_[at_] & 0xFF) != 0) ++at_;
        return text_.substr(start, at_ - start);
    }

    // The argument of a command, a subscript or a power. The letters of a verbatim one are taken as they are.
    std::string argument(bool is_verbatim = true) {
        take_all(std::isspace);
        const bool was_verbatim = std::exchange(is_verbatim_, is_verbatim || is_verbatim_);
        std::string out(take("ij") ? "ij" : take_all(std::isdigit));
        if (out.empty() && at_ < text_.size() && is_letter(text_[at_])) out = text_[at_++];
        if (out.empty() && at_ < text_.size() && text_[at_] != '{') add_piece(out);
        if (out.empty() && take("{")) out = read(true);
        is_verbatim_ = was_verbatim;
        return out;
    }

    void add_command(std::string& out) {
        std::string_view name = take_all(std::isalpha);
        if (name.empty() && at_ < text_.size()) name = text_.substr(at_++, 1);
        if (name.ends_with("frac")) {
            out += "((" + argument(false);
            out += ")/(" + argument(false) + "))";
        } else if (name == "texttt" || name == "mathtt") {
            out += out.ends_with('"') ? argument() : '"' + argument() + '"';
        } else if (name.starts_with("text")) {
            out += argument();
        } else if (name == "hspace" || name == "color" || name == "phantom") {
            argument();
            out += ' ';
        } else if (name == "(" || name == ")") {
            in_math_ = name == "(";
        } else {
            // Any other command stands for its name, as \min and \sum do.
            const auto* known = std::ranges::find_if(
                kCommands, [&](const Spellings& one) { return is_listed(name, one.second, false); });
            out += known == std::end(kCommands) ? ' ' + std::string(name) + ' ' : std::string(known->first);
        }
    }

    // A name of several letters is marked by empty brackets. Without dollar signs, a1 and ai have subscripts.
    void add_word(std::string& out) {
        const std::string word(take_all(std::isalpha));
        const std::string_view rest = trim(text_.substr(at_, 12));
        const std::string next = lowercase(rest.substr(0, rest.find_first_of(" ,")));
        const bool ends_series =
            trim(out).ends_with("...") || trim(out).ends_with("...,") || trim(out).ends_with("...<");
        const bool is_article =
            (word == "a" || word == "A") && next.size() > 1 && std::isalnum(next[0] & 0xFF) != 0 &&
            !is_listed(next, "and|or|is|are|of|to|in|for|from|with|has|where|consist|consisting|contain|denote") &&
            !contains(next, "_");
        const bool is_bare = has_math_ ? in_math_ : word.size() == 2 && std::isupper(word[1] & 0xFF) != 0;
        if (is_verbatim_ || is_listed(word, "min|max|gcd|and|or")) {
            out += word;
        } else if (!in_math_ && (is_article || (has_math_ && word == "a" && rest.starts_with('$')))) {
            out += "an";
        } else if (word.size() == 1 && at_ < text_.size() && std::isdigit(text_[at_] & 0xFF) != 0) {
            out += word + '[' + std::string(take_all(std::isdigit)) + ']';
        } else if (!has_math_ && (is_listed(word.substr(1), "i|j|ij", false) || (ends_series && word.size() == 2))) {
            out += word.substr(0, 1) + '[' + word.substr(1) + ']';
        } else {
            out += word + (is_bare && word.size() > 1 && !rest.starts_with('_') ? "[]" : "");
        }
    }

    // Returns whether a quotation starts here. An apostrophe follows a letter.
    bool add_quotation(std::string& out) {
        const char mark = text_[at_];
        const std::size_t end = text_.find(mark, at_ + 2);
        if (!contains("`\"'", {&mark, 1}) || end == text_.npos ||
            (mark == '\'' && at_ > 0 && is_letter(text_[at_ - 1])))
            return false;
        std::string inner(text_.substr(at_ + 1, end - at_ - 1));
        if (inner.size() > 1)
            inner = replace_all(contains(inner, "$") ? MarkupReader(inner, true).read() : inner, "\"", "");
        out += '"' + std::string(inner.size() > 1 ? trim(inner) : inner) + '"';
        at_ = end + 1;
        return true;
    }

    void add_piece(std::string& out) {
        if (is_letter(text_[at_])) return add_word(out);
        if (add_quotation(out)) return;
        if (take("\\")) return add_command(out);
        if (take("$")) {
            in_math_ = !in_math_;
            out += take(",") ? ',' : ' ';
        } else if ((in_math_ || is_verbatim_) && take("{")) {
            out += read(true);
        } else if (text_[at_] == '_' || text_[at_] == '^') {
            out.erase(out.find_last_not_of(' ') + 1);
            const bool is_power = text_[at_++] == '^';
            const std::string script = replace_all(argument(), " ", "");
            // The limits of a sum are those of its list.
            out += out.ends_with(" sum") ? " " : is_power ? "^(" + script + ')' : '[' + script + ']';
        } else if (take("'s ") || take("'t ")) {
            out += text_[at_ - 2] == 't' ? " not " : " ";
        } else {
            out += take("~") ? ' ' : text_[at_++];
        }
    }

    std::string_view text_;
    bool has_math_;
    std::size_t at_ = 0;
    bool in_math_ = false;
    bool is_verbatim_ = false;
};

// Joins "a[1], a[2], ..., a[n]" into "a[1..n]", and the same with plus signs into "sum(a[1..n])".
std::string with_series(std::string text) {
    for (std::size_t dots = text.find("..."); dots != text.npos; dots = text.find("...", dots + 3)) {
        std::size_t end = std::min(text.find_first_not_of(" ,;+.", dots), text.size());
        const std::string name = text.substr(end, text.find('[', end) + 1 - end);
        if (name.size() < 2 || !std::all_of(name.begin(), name.end() - 1, is_letter)) continue;
        const std::size_t last_start = end;
        std::string first, last;
        for (std::size_t at = end; text.compare(at, name.size(), name) == 0;
             at = std::min(text.find_first_not_of(" ,;", end), text.size())) {
            end = at;
            const std::optional<Formula> item = parse_atom(text, end);
            last = item ? subscript_of(item->text) : "";
            if (!item) break;
        }
        std::size_t start = dots;
        while (start > 0) {
            const std::size_t close = text.find_last_not_of(" ,+", start - 1);
            std::size_t open = close == text.npos ? close : text.rfind(name, close), after = open;
            const std::optional<Formula> item = open == text.npos ? std::nullopt : parse_atom(text, after);
            if (!item || after != close + 1) break;
            first = subscript_of(item->text);
            start = open;
        }
        if (first.empty() || last.empty()) continue;
        std::string series = fmt::format("{}{}..{}]", name, first, last);
        if (text.find('+', dots) < last_start) series = fmt::format("sum({})", series);
        text.replace(start, end - start, series);
        dots = start;
    }
    return text;
}

// Removes the separators in 200,000 and 998 244 353, but not in min(100,200).
std::string without_separators(std::string text) {
    const auto is_group = [&](std::size_t at) {
        return at < text.size() && contains(", ", text.substr(at, 1)) &&
               std::min(text.find_first_not_of("0123456789", at + 1), text.size()) == at + 4;
    };
    for (std::size_t at = 1; at < text.size(); ++at) {
        if (std::isdigit(text[at - 1] & 0xFF) == 0 || !is_group(at) ||
            !(text.substr(at + 1, 3) == "000" || is_group(at + 4)))
            continue;
        for (; is_group(at); at += 3) text.erase(at, 1);
    }
    return text;
}

std::string in_ascii(std::string text) {
    for (const auto& [plain, spellings] : kSymbols) {
        for (const std::string& spelling : split(spellings, '|')) text = replace_all(text, spelling, plain);
    }
    // Unicode has italic letters, from U+1D434 on, and superscripts and subscripts of its own.
    for (int letter = 0; letter < 52 && contains(text, "\xF0\x9D"); ++letter) {
        const std::string italic = {'\xF0', '\x9D', static_cast<char>(0x90 + (52 + letter) / 64),
                                    static_cast<char>(0x80 + (52 + letter) % 64)};
        text = replace_all(text, italic,
                           std::string(1, static_cast<char>(letter < 26 ? 'A' + letter : 'a' + letter - 26)));
    }
    const std::vector<std::string> scripts = split("⁰ ¹ ² ³ ⁴ ⁵ ⁶ ⁷ ⁸ ⁹ ⁱ ʲ ⁿ ₀ ₁ ₂ ₃ ₄ ₅ ₆ ₇ ₈ ₉ ᵢ ⱼ ₙ", ' ');
    for (std::size_t at = 0; at < scripts.size(); ++at)
        text = replace_all(text, scripts[at],
                           std::string{'\1', at < 13 ? '^' : '_', '{', "0123456789ijn"[at % 13], '}', '\2'});
    for (const char* mark : {"}\2\1^{", "}\2\1_{", "\1", "\2"}) text = replace_all(text, mark, "");
    return text;
}

}  // namespace

std::string plain_text(std::string_view sentence, bool has_math) {
    std::string text = replace_all(MarkupReader(in_ascii(std::string(sentence)), has_math).read(), "][", ",");
    text.erase(std::unique(text.begin(), text.end(), [](char one, char next) { return one == ' ' && next == ' '; }),
               text.end());
    return with_series(without_separators(text));
}

}  // namespace judge::explain::prose
