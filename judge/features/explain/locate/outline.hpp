#pragma once

// As much of a program's structure as its tokens show: brackets, statements, function bodies and variables.
//
// This is no parser, and it need not be right. A wrong guess gives an edit that does not compile or does not pass,
// which costs time but can never lead to a false claim.

#include <string>
#include <string_view>
#include <vector>

#include "platform/settings/language.hpp"

namespace judge::explain {

// The tokens from `first` to `last`, both included.
struct TokenSpan {
    int first = 0;
    int last = 0;
};

struct SourceVariable {
    std::string_view name;
    TokenSpan scope;            // from its first mention, which in most languages declares it
    bool is_container = false;  // an array, a string, a pointer or an object
};

// Tokens are named by their index. An index outside the program gives an empty token, so neighbours need no checks.
class Outline {
public:
    // `source` must outlive it.
    Outline(std::string_view source, const Language& language);

    int size() const { return static_cast<int>(tokens_.size()); }
    std::string_view operator[](int token) const { return at(token).text; }
    std::string text(TokenSpan span) const;
    std::size_t begin_of(int token) const { return at(token).text.data() - source.data(); }
    std::size_t end_of(int token) const { return begin_of(token) + at(token).text.size(); }
    int line(int token) const { return at(token).line; }

    // The bracket that matches this one, and the opening bracket around a token; -1 if there is none.
    int partner(int token) const { return at(token).partner; }
    int enclosing(int token) const { return at(token).enclosing; }
    bool is_in_type_arguments(int token) const { return at(token).in_type_arguments; }
    bool ends_operand(int token) const;
    // The last token of the operand that starts here, with its subscripts, members and arguments.
    int end_of_operand(int token) const;

    // The variable that a token names, or null.
    const SourceVariable* variable(int token) const;
    bool declares(int token) const;
    // The variables in scope at a token, the most recently used first.
    std::vector<const SourceVariable*> visible(int token) const;

    const std::string_view source;
    const bool python;
    std::vector<TokenSpan> statements;  // those that contain no other, without their semicolon
    std::vector<TokenSpan> bodies;      // of functions, with their braces; Python has none

private:
    struct Token {
        std::string_view text;
        int line = 0;
        int partner = -1;
        int enclosing = -1;
        int variable = -1;
        bool in_type_arguments = false;
    };
    const Token& at(int token) const { return token >= 0 && token < size() ? tokens_[token] : outside_; }
    void match_brackets();
    void mark_type_arguments(int opening);
    void add_statement(int first);
    void add_body(int brace);
    void add_mention(int token);
    int end_of_scope(int token) const;

    std::vector<Token> tokens_;
    Token outside_;
    std::vector<SourceVariable> variables_;
};

}  // namespace judge::explain
