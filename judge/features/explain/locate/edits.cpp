#include "features/explain/locate/edits.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <tuple>

#include "platform/support/text.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge::explain {
namespace {

// The ranks in this file follow how often people make each slip.
struct TokenRewrite {
    int rank;
    const char* tokens;         // any of these may be written...
    const char* replacements;   // ...in place of any of these; "_" stands for nothing
    const char* families = "";  // the languages in which it applies; empty for all
};
constexpr TokenRewrite kTokenRewrites[] = {
    {1, "< >=", "<= >"},
    {1, "<= >", "< >="},
    {1, "==", "!= <= >="},
    {3, "< <= > >= !=", "< <= > >= == !="},
    {1, "&& ||", "&& ||"},
    {1, "and or", "and or"},
    {2, "+ -", "+ -"},
    {2, "+ * / %", "* / %"},
    {2, "/ // %", "//", "python"},
    {2, "++ --", "++ --"},
    {2, "+= -= *=", "= += -="},
    {2, "! not", "_"},
    {3, "else", "_", "c cpp java"},
    {1, "if", "while", "python rust"},
    {2, "while elif", "if"},
    {2, "break continue", "break continue"},
    {2, "true false", "true false"},
    {2, "True False", "True False"},
    {1, "min max", "min max"},
    {2, "floor ceil", "floor ceil"},
    {2, "first second", "first second", "cpp"},
    {2, "lower_bound upper_bound", "lower_bound upper_bound"},
    {2, "bisect_left bisect_right", "bisect_left bisect_right"},
    {2, "int", "long", "c cpp java"},
    {3, "int float", "double", "c cpp java"},
};

// Parts of a format that are written in place of others.
constexpr std::pair<const char*, const char*> kFormatRewrites[] = {
    {"%d", "%lld"}, {"%d", "%f"}, {"%f", "%lf"}, {"%lf", "%f"}, {"%f", "%d"},
    {"%c", " %c"},  {",", " "},   {"\\n", " "},  {" ", ""},     {" ", "\\n"},
};

constexpr std::string_view kAssignments = "= += -= *= /= %= ++ --";
constexpr std::string_view kNumericFunctions = "len strlen pow sqrt abs max min sum int ord";
// What may follow a value to which 1 can be added.
constexpr std::string_view kAfterValues = "; ) ] , : \n < <= > >= == != && || and or";

class EditMaker {
public:
    EditMaker(const Outline& code, const Language& language, const std::vector<WrongOutput>& outputs)
        : code_(code), language_(language), outputs_(outputs) {
        for (int token = 0; token < code.size(); ++token) {
            if (is_among(code[token], "% %=") && code.ends_operand(token + 1)) moduli_.insert(code[token + 1]);
        }
        for (int token = 0; token < code.size(); ++token) {
            rewrite_token(token);
            if (is_number_token(code[token])) change_number(token);
            if (code[token].size() > 1 && is_among(code[token].substr(0, 1), "\" '")) change_text(token);
            if (code.declares(token) && !code.python) initialise(token);
            if (code.variable(token) != nullptr && !code.declares(token)) change_variable(token);
            if (is_among(code[token], "if while for") && !code.python) change_control(token);
            if (code[token] == "scanf") take_addresses(token + 1);
            change_operand(token);
        }
        for (const TokenSpan& statement : code.statements) change_statement(statement);
    }

    std::vector<Edit> edits;

private:
    void replace(int rank, TokenSpan span, std::string text) {
        if (span.first < 0 || span.last >= code_.size() || contains(code_.text(span), "\n") || text == code_.text(span))
            return;
        if (!made_.emplace(span.first, span.last, text).second) return;
        edits.push_back(
            {code_.begin_of(span.first), code_.end_of(span.last), std::move(text), code_.line(span.first), rank});
    }
    void replace_token(int rank, int token, std::string_view text) { replace(rank, {token, token}, std::string(text)); }
    void append(int rank, int token, const std::string& text) {
        replace(rank, {token, token}, std::string(code_[token]) + text);
    }

    void rewrite_token(int token) {
        const bool is_angle_bracket = code_.is_in_type_arguments(token) && !is_name_token(code_[token]);
        const bool is_about_pointers = code_[token] == "*" && !code_.ends_operand(token - 1);
        if (is_angle_bracket || is_about_pointers || code_[token + 1] == "main") return;
        for (const auto& [rank, tokens, replacements, families] : kTokenRewrites) {
            if (!is_among(code_[token], tokens) || (*families != '\0' && !is_among(language_.family, families)))
                continue;
            for (const std::string& text : split(replacements, ' '))
                replace_token(rank, token, text == "_" ? "" : text);
        }
        if (is_among(code_[token], "+ -") && code_[token + 1] == "1")
            replace(1, {token - 1, token + 1}, std::string(code_[token - 1]));
    }

    void change_number(int token) {
        const std::optional<std::int64_t> value = parse_integer(code_[token]);
        if (!value || *value > INT64_MAX / 10) return;
        const auto try_values = [&](int rank, std::initializer_list<std::int64_t> values) {
            for (const std::int64_t other : values)
                replace_token(rank, token, fmt::format(fmt::runtime(other < 0 ? "({})" : "{}"), other));
        };
        try_values(2, {*value + 1, *value - 1});
        if (*value > 2) try_values(2, {*value * 2, *value * 10});
        if (*value > 100'000'000) try_values(2, {1'000'000'007, 998'244'353, 1'000'000'000'000'000'000});
        if (*value == 0 && code_[token - 1] == "=") try_values(3, {-1'000'000'000, 1'000'000'000});
        if (language_.c_family && is_among(code_[token + 1], "<< *")) append(2, token, "LL");
        for (const SourceVariable* other : code_.visible(token)) {
            if (!other->is_container) replace(4, {token, token}, std::string(other->name));
        }
    }

    void change_text(int token) {
        const std::string text(code_[token].substr(1, code_[token].size() - 2));
        const auto try_text = [&](int rank, const std::string& other) {
            replace(rank, {token, token}, code_[token][0] + other + code_[token][0]);
        };
        if (code_[token][0] == '\'' && !code_.python) return;
        for (const std::string& other : respellings(text, outputs_)) try_text(1, other);
        for (const auto& [part, other] : kFormatRewrites) try_text(2, replace_all(text, part, other));
        try_text(2, text + ' ');
    }

    void initialise(int token) {
        const int last = code_.end_of_operand(token);
        if (code_[code_.enclosing(token)] != "{" || !is_among(code_[last + 1], ", ;")) return;
        append(1, last, code_[last] == "]" ? " = {0}" : " = 0");
        if (code_[last] != "]") append(2, last, " = 1");
    }

    void change_variable(int token) {
        for (const SourceVariable* other : code_.visible(token)) {
            if (other->is_container == code_.variable(token)->is_container) replace_token(3, token, other->name);
        }
        if (code_.variable(token)->is_container || is_among(code_[token + 1], kAssignments)) return;
        // An index is used in place of the element that it names.
        for (const SourceVariable* table : code_.visible(token)) {
            if (table->is_container) replace(5, {token, token}, fmt::format("{}[{}]", table->name, code_[token]));
        }
    }

    void change_control(int token) {
        const int close = code_.partner(token + 1);
        if (code_[token + 1] != "(" || close < token + 3) return;
        if (code_[close + 1] == ";") replace(1, {close + 1, close + 1}, "");
        if (code_[token] == "for") return;
        for (int inner = token + 2; inner < close; ++inner) {
            if (code_[inner] == "=") replace_token(1, inner, "==");
        }
        if (code_[token] != "if") return;
        // An `else` without its `if` is a syntax error, which costs its whole batch another build.
        int end = close + 1;
        while (end < code_.size() && !is_among(code_[end], "; {")) end = std::max(end, code_.partner(end)) + 1;
        end = std::max(end, code_.partner(end));
        if (code_[end + 1] != "else") replace(1, {token, token}, "while");
        if (code_[end + 1] == "if") replace(2, {end + 1, end + 1}, "else if");
    }

    void take_addresses(int open) {
        const int close = code_.partner(open);
        if (close < open) return;
        std::string all = code_.text({open, close});
        for (int token = close - 1; token > open; --token) {
            if (code_[token - 1] == "," && code_.enclosing(token) == open && code_[token] != "&")
                all.insert(code_.begin_of(token) - code_.begin_of(open), "&");
        }
        replace(1, {open, close}, all);
    }

    // An operand is a variable with its subscripts, a call, or an expression in parentheses.
    void change_operand(int first) {
        const bool is_call =
            is_name_token(code_[first]) && code_[first + 1] == "(" && is_among(code_[first], kNumericFunctions);
        const bool is_group = code_[first] == "(" && !is_name_token(code_[first - 1]) &&
                              !code_.ends_operand(first - 1) && !code_.is_in_type_arguments(first - 1);
        const SourceVariable* variable = code_.declares(first) ? nullptr : code_.variable(first);
        if (variable == nullptr && !is_call && !is_group) return;
        const int last = code_.end_of_operand(first);
        const std::string operand = code_.text({first, last});
        const std::string_view next = code_[last + 1];

        // Two arguments, or the two sides of an operator, are in the wrong order.
        if (is_among(next, ", - / %") && code_.variable(last + 2) != nullptr) {
            const int end = code_.end_of_operand(last + 2);
            const std::string between(
                code_.source.substr(code_.end_of(last), code_.begin_of(last + 2) - code_.end_of(last)));
            replace(2, {first, end}, code_.text({last + 2, end}) + between + operand);
        }
        if (is_among(code_[first - 1], "& ++ -- >>") ||
            (variable != nullptr && variable->is_container && last == first))
            return;
        if (next == "=" && variable != nullptr) replace(3, {last + 1, last + 1}, "+=");
        if (next == "*" && !code_.python) replace(2, {first, last}, (language_.jvm ? "1L * " : "1LL * ") + operand);
        if (next == "/" && !code_.python) replace(2, {first, last}, "1.0 * " + operand);
        const bool binds_tighter = is_among(next, "* / // %");
        if (!is_among(next, kAfterValues) && !is_among(next, "<< + - for if else") && !binds_tighter) return;
        for (const char* step : {" + 1", " - 1"})
            replace(2, {first, last}, binds_tighter ? '(' + operand + step + ')' : operand + step);
        for (const std::string_view modulus : moduli_) append(3, last, fmt::format(" % {}", modulus));
        replace(4, {first, last}, fmt::format("{}abs({})", math_class(), operand));
    }

    void change_statement(TokenSpan statement) {
        const auto [first, last] = statement;
        bool is_declaration = false;
        for (int token = first; token <= last; ++token) is_declaration |= !code_.python && code_.declares(token);
        const bool returns = code_[first] == "return";
        const bool prints = contains_any(code_.text(statement), {"print", "puts", "cout"});
        if (!is_declaration && (!returns || first == last))
            replace(prints ? 2 : 3, statement, code_.python ? "pass" : "");
        if (returns) change_value({first + 1, last});
        if (code_[first] == "print" && code_.partner(first + 1) == last) change_value({first + 2, last - 1});

        const int sign = code_.end_of_operand(first) + 1;
        if (code_.variable(first) == nullptr || !is_among(code_[sign], "= += -= *=") || sign >= last) return;
        change_value({sign + 1, last});
        const std::string name = code_.text({first, sign - 1});
        const std::string value = code_.text({sign + 1, last});
        if (code_[sign] == "=" && language_.family != "c")
            replace(4, statement, fmt::format("{0} = {1}max({0}, {2})", name, math_class(), value));
        if (code_[sign] == "=") return;
        for (const std::string_view modulus : moduli_)
            replace(2, statement, fmt::format("{0} = ({0} {1} {2}) % {3}", name, code_[sign][0], value, modulus));
    }

    // A value that is assigned, returned or printed may lack its modulus, or a rule for negative numbers.
    void change_value(TokenSpan span) {
        if (span.first > span.last) return;
        const std::string value = code_.text(span);
        for (const std::string_view modulus : moduli_) replace(2, span, fmt::format("({}) % {}", value, modulus));
        replace(3, span, fmt::format("{}abs({})", math_class(), value));
        if (language_.family != "c") replace(3, span, fmt::format("{}max(0, {})", math_class(), value));
        replace(4, span, "0");
    }

    const char* math_class() const { return language_.jvm ? "Math." : ""; }

    const Outline& code_;
    const Language& language_;
    const std::vector<WrongOutput>& outputs_;
    std::set<std::string_view> moduli_;  // what the program takes remainders by
    std::set<std::tuple<int, int, std::string>> made_;
};

}  // namespace

std::vector<Edit> possible_edits(const Outline& code, const Language& language,
                                 const std::vector<WrongOutput>& outputs) {
    return EditMaker(code, language, outputs).edits;
}

}  // namespace judge::explain
