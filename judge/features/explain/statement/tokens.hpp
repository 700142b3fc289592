#pragma once

// A sentence is a row of words and formulas. Each rule that understands some of them marks them as read.

#include "features/explain/shape/formula.hpp"

namespace judge::explain::prose {

struct Token {
    std::string text;                // a word is in lower case; punctuation is a word too
    std::optional<Formula> formula;  // nothing for a word
    bool is_read = false;
    bool is_item = false;   // it introduces a variable of the input, and may still be the subject of a phrase
    bool in_gloss = false;  // it only says what a variable means, as "the number of towns" does after a dash

    bool is(Op op) const { return formula && formula->op == op; }
    bool is_condition() const { return formula && formula->is_condition(); }
    // Whether this is one of `choices`, as in one element of a pattern.
    bool is(std::string_view choices) const;
};
using Tokens = std::vector<Token>;

// With `atoms_only`, every name and number is a token of its own.
Tokens tokens_in(std::string_view text, bool atoms_only = false);

// Whether `list`, which has "|" between its words, has this word or, with `or_plural`, its singular.
bool is_listed(std::string_view word, std::string_view list, bool or_plural = true);
// "a" and "i,j" for the name "a[i,j]".
std::string base_of(const std::string& name);
std::string subscript_of(const std::string& name);

// A pattern is a row of elements with spaces between them. An element lists words with "|" between them, and is
// optional if it ends in "?". E stands for a formula that is a number, V for a name, C for a condition, T for quoted
// text, W for any word, ~ for up to three words, and ^ for the start of the sentence. No read formula is matched.
struct Match {
    std::size_t begin = 0, end = 0;
    std::vector<std::size_t> formulas;  // their places among the tokens
};
std::optional<Match> match_at(const Tokens& tokens, std::size_t at, std::string_view pattern);
std::optional<Match> find_match(const Tokens& tokens, std::string_view pattern, std::size_t from = 0);

// Rewrites one sentence of Markdown, LaTeX or plain text for Syntax::Statement: a[i] for a subscript, a[1..n] for a
// series, and double quotes for any quotes. The article "a" becomes "an", so that every single letter is a variable.
// `has_math` tells whether the statement puts its formulas between dollar signs.
std::string plain_text(std::string_view sentence, bool has_math);

}  // namespace judge::explain::prose
