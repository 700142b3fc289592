#include "features/explain/locate/outline.hpp"

#include <algorithm>

#include "platform/support/text.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge::explain {
namespace {

constexpr std::string_view kReservedNames =
    "if else elif for while do switch case default break continue return goto pass def class struct enum new delete "
    "try catch except finally and or not in is lambda global nonlocal const static public private this self sizeof "
    "true false True False None null NULL nullptr EOF void bool boolean char short int long float double signed "
    "unsigned auto size_t string String str std cin cout cerr endl stdin stdout sys math Math System Integer Long "
    "Arrays Collections IOException Exception __name__";
// The words that may stand before a variable without declaring it.
constexpr std::string_view kWordsBeforeValues = "return else do case and or not in is if elif while for yield";

// No slip is looked for in these lines.
bool is_import_line(std::string_view line) {
    const std::string start = replace_all(line.substr(0, 24), "# ", "#");
    return std::ranges::any_of(split("#include,#pragma,import ,from ,package ,using namespace", ','),
                               [&](const std::string& word) { return start.starts_with(word); }) &&
           !contains(line.substr(0, line.find('\n')), "{");
}

}  // namespace

Outline::Outline(std::string_view source, const Language& language)
    : source(source), python(language.family == "python"), outside_{source.substr(source.size())} {
    int line = 1;
    int skipped_line = 0;
    const char* counted = source.data();
    for (const std::string_view text : code_tokens(source, python)) {
        line += static_cast<int>(std::count(counted, text.data(), '\n'));
        counted = text.data();
        const bool starts_line = tokens_.empty() || tokens_.back().line < line;
        if (starts_line && is_import_line(source.substr(text.data() - source.data()))) skipped_line = line;
        if (line != skipped_line && !text.empty()) tokens_.push_back({text, line});
    }
    match_brackets();
    for (int token = 0; token < size(); ++token) {
        if (!python && at(token).text == "<" && variable(token - 1) == nullptr) mark_type_arguments(token);
        if (!python && at(token).text == "{") add_body(token);
        add_statement(token);
        add_mention(token);
    }
}

void Outline::match_brackets() {
    int open = -1;
    for (int token = 0; token < size(); ++token) {
        if (is_among(at(token).text, ") ] }") && open >= 0) {
            tokens_[token].partner = open;
            tokens_[open].partner = token;
            open = enclosing(open);
        }
        tokens_[token].enclosing = open;
        if (is_among(at(token).text, "( [ {")) open = token;
    }
}

// The angle brackets of `vector<int>` are no comparisons.
void Outline::mark_type_arguments(int opening) {
    int depth = 0;
    for (int token = opening; token < size(); ++token) {
        const std::string_view word = at(token).text;
        if (!is_name_token(word) && !is_number_token(word) && !is_among(word, "< > >> >>> , :: * [ ]")) return;
        depth += word == "<" ? 1 : word.starts_with('>') ? -static_cast<int>(word.size()) : 0;
        if (depth > 0) continue;
        for (int inner = opening; inner <= token; ++inner) tokens_[inner].in_type_arguments = true;
        return;
    }
}

void Outline::add_body(int brace) {
    int before = brace - 1;
    while (is_name_token(at(before).text) || at(before).text == ",") --before;  // such as `const` or `throws`
    const bool is_nested = !bodies.empty() && brace < bodies.back().last;
    if (at(before).text == ")" && !is_nested && partner(brace) > 0) bodies.push_back({brace, partner(brace)});
}

void Outline::add_statement(int first) {
    const Outline& code = *this;
    const bool follows_condition = code[first - 1] == ")" && is_among(code[partner(first - 1) - 1], "if while for");
    const bool may_start = python ? enclosing(first) < 0 && (first == 0 || is_among(code[first - 1], "\n : ;"))
                                  : code[enclosing(first)] == "{" && !bodies.empty() && first < bodies.back().last &&
                                        (follows_condition || is_among(code[first - 1], "; { } else do"));
    if (!may_start || is_among(code[first], "\n ; { } # @ if elif else for while do switch case default try")) return;
    int end = first;
    for (; end < size() && !is_among(code[end], "\n ;"); end = std::max(end, partner(end)) + 1) {
        if (code[end] == (python ? ":" : "}")) return;
    }
    statements.push_back({first, end - 1});
}

// A name is taken for a variable unless it is reserved, or is used as a function, a type or a member is.
void Outline::add_mention(int token) {
    const Outline& code = *this;
    const std::string_view next = code[token + 1];
    const bool follows_type =
        !python && (is_in_type_arguments(token - 1) || is_among(code[token - 1], "string String"));
    const bool is_type = is_name_token(next) && !is_among(next, "and or not in is if else for");
    const bool is_prefix = next.starts_with('"') || next.starts_with('\'');
    if (!is_name_token(code[token]) || is_among(code[token], kReservedNames) || is_in_type_arguments(token) ||
        is_type || is_prefix || next == "::" || is_among(code[token - 1], ". -> :: struct class #")) {
        return;
    }
    const auto known = std::ranges::find_if(
        variables_.rbegin(), variables_.rend(),
        [&](const SourceVariable& variable) { return variable.name == code[token] && variable.scope.last >= token; });
    const bool is_constructed = follows_type && !bodies.empty() && token < bodies.back().last;
    if (next == "(" && !is_constructed) return;
    if (known == variables_.rend()) {
        if (next == "<" && !python && !is_name_token(code[token - 1])) return;  // a template
        const int before = token - (code[token - 1] == "&" ? 2 : 1);
        const bool is_container =
            !python && (is_in_type_arguments(before) || is_among(code[before], "string String * ]"));
        tokens_[token].variable = static_cast<int>(variables_.size());
        variables_.push_back({code[token], {token, end_of_scope(token)}, is_container});
    } else {
        tokens_[token].variable = static_cast<int>(variables_.rend() - known) - 1;
    }
    if (is_among(next, "[ . ->") || (python && (code[token - 1] == "in" || code[token - 2] == "len")))
        variables_[tokens_[token].variable].is_container = true;
}

int Outline::end_of_scope(int token) const {
    const int open = enclosing(token);
    if (python || partner(open) < 0) return size();
    if (at(open).text == "{") return partner(open);
    // A parameter or a loop's counter lives as long as the block or the statement that follows.
    int end = partner(open) + 1;
    while (end < size() && !is_among(at(end).text, "{ ;")) end = std::max(end, partner(end)) + 1;
    return std::max(end, partner(end));
}

std::string Outline::text(TokenSpan span) const {
    return std::string(source.substr(begin_of(span.first), end_of(span.last) - begin_of(span.first)));
}

bool Outline::ends_operand(int token) const {
    const std::string_view word = at(token).text;
    return variable(token) != nullptr || is_number_token(word) || is_among(word, ") ]") || word.ends_with('\'') ||
           is_among(at(token - 1).text, ". ->");
}

int Outline::end_of_operand(int token) const {
    int last = std::max(token, partner(token));
    while (true) {
        if (is_among(at(last + 1).text, "[ (") && partner(last + 1) > 0) {
            last = partner(last + 1);
        } else if (is_among(at(last + 1).text, ". -> ::") && last + 2 < size()) {
            last += 2;
        } else {
            return last;
        }
    }
}

const SourceVariable* Outline::variable(int token) const {
    return at(token).variable < 0 ? nullptr : &variables_[at(token).variable];
}

bool Outline::declares(int token) const {
    if (variable(token) == nullptr) return false;
    const std::string_view before = at(token - 1).text;
    return variable(token)->scope.first == token || (is_name_token(before) && !is_among(before, kWordsBeforeValues));
}

std::vector<const SourceVariable*> Outline::visible(int token) const {
    // More would multiply the edits of a long program, and a distant variable is seldom the one that was meant.
    constexpr std::size_t kMostVisible = 16;
    std::vector<const SourceVariable*> found;
    for (int earlier = token - 1; earlier >= 0 && found.size() < kMostVisible; --earlier) {
        const SourceVariable* other = variable(earlier);
        if (other != nullptr && token <= other->scope.last && std::ranges::count(found, other) == 0)
            found.push_back(other);
    }
    return found;
}

}  // namespace judge::explain
