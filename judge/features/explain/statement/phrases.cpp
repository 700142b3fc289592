// Reads what a statement says in words. A phrase is a pattern of tokens.hpp, with the rule that it puts on its subject.

#include "features/explain/statement/phrases.hpp"

#include <algorithm>

#include "platform/support/text.hpp"

namespace judge::explain::prose {
namespace {

// The words that can describe a layout, but can state no rule by themselves.
constexpr std::string_view kPlainWords =
    ",|.|:|(|)|-|/|*|the|an|of|and|or|in|on|for|from|to|by|with|as|is|are|be|will|has|have|that|which|it|its|they|"
    "them|their|this|these|those|each|every|all|any|both|one|single|only|also|too|then|next|after|finally|first|"
    "second|third|fourth|fifth|last|nth|following|follow|followed|preceded|subsequent|remaining|given|you|here|there|"
    "contain|whose|containing|contained|consist|consisting|composed|described|represented|description|written|begin|"
    "start|line|row|column|input|file|data|set|dataset|standard|format|form|test|case|testcase|independent|multiple|"
    "several|more|query|queries|operation|integer|number|numeric|numerical|value|element|array|sequence|list|string|"
    "word|pattern|text|character|letter|symbol|alphabet|english|latin|grid|graph|edge|node|vertex|vertices|pair|point|"
    "length|size|space|separate|separated|space-separated|inclusive|inclusively|respectively|over|across|among|"
    "through|guaranteed|guarantee|note|please|being|additional|additionally|moreover|furthermore|similarly|constraint|"
    "such|satisfying|satisfy|satisfies|hold|where|either|below|above|statement|problem|per|itself|always|do|doe|doesn|"
    "don|won";

// In the order of the stages that read them.
enum class Kind {
    Permission,  // it allows something, so its clause restricts nothing
    Neutral,     // it says nothing that the layout does not
    Length,
    Bound,  // in `rule`, x is the subject, and a and b are the numbers in the phrase
    Graph,  // its whole clause is about the edges
    Permutation,
    Traits,
};

struct Phrase {
    Kind kind;
    const char* pattern;
    const char* rule = "";
    unsigned traits = 0;
    bool in_story = false;  // it describes the input even where the story uses it
};

// Tokens that one phrase has read are not matched again, so the more specific phrases come first.
constexpr Phrase kPhrases[] = {
    {Kind::Permission, "may|can|might|could also|not? contain|have|coincide|repeat|intersect|overlap"},
    {Kind::Permission,
     "may|can also|not? be equal|repeated|multiple|several|empty|the|an|disconnected|any|duplicate|zero|negative"},
    {Kind::Permission, "can be shown|proven|proved"},
    {Kind::Permission, "not necessarily|guaranteed|bounded|limited"},
    {Kind::Permission, "no additional|other? constraint|limit|bound|restriction|guarantee"},
    {Kind::Permission, "is|are an? one-way|two-way|bidirectional|unidirectional|directed|undirected|numbered"},
    {Kind::Neutral, "may|can assume"},
    {Kind::Neutral, "before? ~ ,? ~ empty|blank line"},
    {Kind::Neutral, "T ( ~ )"},
    {Kind::Neutral, "number|length|size of the? ~ V"},
    {Kind::Neutral, "E test|case|testcase|description|point|edge|queries|string|line|operation"},
    {Kind::Neutral, "each|the|an|per W is? described|description|given|consist|contain"},
    {Kind::Neutral, "one of the? following? E? following? format|form|type|kind"},
    {Kind::Neutral, "for|in ~ ~ type|kind|type- E? and|or? E?"},
    {Kind::Length, "length|size|length- of|is? exactly? E", "", 0, true},
    {Kind::Length, "exactly? E ~ character|letter|symbol|digit"},
    {Kind::Bound, "between|from E and|to|through E", "a<=x<=b"},
    {Kind::Bound, "not exceed|exceeding E", "x<=a"},
    {Kind::Bound, "no|not be? greater|more|larger|longer|bigger than E", "x<=a"},
    {Kind::Bound, "less than or equal to E", "x<=a"},
    {Kind::Bound, "at|up most|to E", "x<=a"},
    {Kind::Bound, "at least E", "a<=x"},
    {Kind::Bound, "strictly? less|smaller than E", "x<a"},
    {Kind::Bound, "is exactly|equal? to? E", "x=a"},
    {Kind::Bound, "multiple|divisible of|by E", "x%a=0"},
    {Kind::Bound, "positive|natural|non-empty|nonempty", "1<=x"},
    {Kind::Bound, "non-negative|nonnegative", "0<=x"},
    {Kind::Bound, "non-zero|nonzero", "x!=0"},
    {Kind::Bound, "even", "x%2=0", trait::kEven},
    {Kind::Bound, "odd", "x%2=1", trait::kOdd},
    {Kind::Graph, "form|is|given|are an? ~ tree", "", trait::kTree, true},
    {Kind::Graph, "graph V? ~ W? is ~ connected", "", trait::kConnected, true},
    {Kind::Graph, "route|path|travel|reached|reach|reachable|get ~ between|from any|every|each", "", trait::kConnected},
    {Kind::Graph, "simple ,? ~ graph", "", trait::kSimple, true},
    {Kind::Graph, "graph V? ~ W? is ~ simple", "", trait::kSimple, true},
    {Kind::Graph, "no|not|without|nor ~ multiple|multi-edge|parallel|double|loop|self-loop", "", trait::kSimple, true},
    {Kind::Graph, "at|no most|more than? one ~ edge|road|connection", "", trait::kSimple},
    {Kind::Graph, "between|connect E distinct|different", "", trait::kSimple},
    {Kind::Permutation, "permutation of? the? integer|number? from? E? ,? E? ,? ...? ,|to? E?", "", 0, true},
    {Kind::Traits, "sorted? in? non-decreasing|nondecreasing|ascending order?", "", trait::kSorted},
    {Kind::Traits, "sorted? in? strictly? increasing order?", "", trait::kSorted | trait::kDistinct},
    {Kind::Traits, "all|the W? W V? are all|pairwise? distinct|different", "", trait::kDistinct},
    {Kind::Traits, "pairwise? distinct|different|unique", "", trait::kDistinct, true},
    {Kind::Traits, "prime", "", trait::kPrime},
    {Kind::Traits, "no|not|without ~ leading zero|zeroe", "", trait::kNumeral},
};

constexpr std::pair<const char*, const char*> kAlphabets[] = {
    {"lowercase|lower-case|lower|small", "abcdefghijklmnopqrstuvwxyz"},
    {"uppercase|upper-case|upper|capital", "ABCDEFGHIJKLMNOPQRSTUVWXYZ"},
    {"digit", "0123456789"},
    {"binary|bit", "01"},
};

Stage stage_of(Kind kind) {
    return kind <= Kind::Length ? Stage::Words : kind == Kind::Bound ? Stage::Bounds : Stage::Properties;
}

// Reads one sentence.
class PhraseReader {
public:
    PhraseReader(Sentence& sentence, std::size_t place, Constraints& constraints)
        : sentence_(sentence), tokens_(sentence.tokens), place_(place), constraints_(constraints) {}

    void read(Stage stage) {
        // A sentence of the story that sets the task says nothing of what the input is.
        const bool is_story = !sentence_.is_binding() && !is_plain_bound();
        if (is_story &&
            (sentence_.section != Section::Story || says("whether|if|check|find|determine|task|print|such")))
            return;
        for (const Phrase& phrase : kPhrases) {
            if (stage_of(phrase.kind) != stage || (is_story && !phrase.in_story)) continue;
            for (std::optional<Match> match = Match{}; (match = find_match(tokens_, phrase.pattern, match->end));) {
                if (tokens_[match->end - 1].is_read || !apply(phrase, *match)) continue;
                for (std::size_t at = match->begin; at < match->end; ++at) tokens_[at].is_read = true;
            }
        }
        if (stage == Stage::Words) read_values();
        for (Token& token : tokens_) {
            if (is_story || !token.is_condition() || token.is_read) continue;
            // In a gloss, an equation explains a value.
            const bool explains = token.in_gloss && token.formula->has(Op::Equal) && !token.formula->has(Op::AtMost);
            if (stage == Stage::Words) constraints_.find_words(*token.formula);
            if (stage != Stage::Words) token.is_read = explains || constraints_.add(*token.formula);
        }
    }

private:
    using Suits = std::function<bool(const Node&)>;

    const Shape& shape() const { return constraints_.shape; }
    bool says(const char* pattern) const { return find_match(tokens_, pattern).has_value(); }

    // Whether the sentence is only a bound. That is believed in any section, as under "Note".
    bool is_plain_bound() const {
        const auto is_plain = [](const Token& token) {
            if (token.formula) return !token.formula->has(Op::Equal);
            return token.is("sum|total|not|exceed|at|most") ||
                   (token.is(kPlainWords) && !token.is("first|second|last|or"));
        };
        return (says("C") || says("exceed|most")) && std::ranges::all_of(tokens_, is_plain);
    }

    // Widens a match to the tokens on both sides of it, as far as a condition or one of `ends`.
    bool widen(Match& match, const char* ends) const {
        const auto stops = [&](const Token& token) { return token.is_condition() || token.is(ends); };
        while (match.begin > 0 && !stops(tokens_[match.begin - 1])) --match.begin;
        while (match.end < tokens_.size() && !stops(tokens_[match.end])) ++match.end;
        return true;
    }

    // The suitable items and the other formulas in the list that starts at `at` and goes on in steps of `step`.
    std::vector<Formula> list_from(std::size_t at, int step, const Suits& suits) {
        std::vector<Formula> found;
        for (; at < tokens_.size() && tokens_[at].is("E|,|and|the|of|sum|value|length|string|total"); at += step) {
            if (!tokens_[at].formula) continue;
            std::vector<Formula> meant;
            for (const NodeId id : constraints_.nodes_named(*tokens_[at].formula)) {
                if (suits(shape()[id])) meant.push_back(Formula::of(id, shape()[id].decimals));
            }
            // A name such as a[i+1] means more than its node.
            const bool is_shifted = tokens_[at].text.ends_with("+1]") && !contains(tokens_[at].text, "..");
            if ((is_shifted || !tokens_[at].is(Op::Name)) && tokens_[at].formula->has(Op::Name) && suits({}))
                meant = {*tokens_[at].formula};
            if (meant.empty()) break;
            tokens_[at].is_item = true;
            std::erase_if(meant, [&](const Formula& one) { return std::ranges::count(found, one) > 0; });
            found.insert(step > 0 ? found.end() : found.begin(), meant.begin(), meant.end());
        }
        return found;
    }

    // What a phrase is about: the variables that follow it if it is an adjective, or else those nearest before it, or
    // else the items that are `implied`, on the last line so far that has any.
    std::vector<Formula> subjects(const Match& match, const Suits& suits, const Suits& implied = {}) {
        const auto noun = match_at(tokens_, match.end, "~ integer|number|string|value|array|sequence|letter|word :? V");
        std::vector<Formula> found = list_from(noun && match.formulas.empty() ? noun->end - 1 : SIZE_MAX, 1, suits);
        if (found.empty() && match_at(tokens_, match.end, "V")) found = list_from(match.end, 1, suits);
        std::size_t before = match.formulas.empty() ? match.end - 1 : match.begin - 1;
        while (before < tokens_.size() && !(tokens_[before].is("E") && tokens_[before].formula->has(Op::Name)))
            --before;
        if (found.empty()) found = list_from(before, -1, suits);
        if (!found.empty() || !implied) return found;
        const std::vector<Variable>& variables = constraints_.layout.variables;
        const bool follows_lines = sentence_.section == Section::Input && !says("all|both ~ string|input|them") &&
                                   !says("^ the W and the? W consist");
        for (NodeId id = 1; id < variables.size(); ++id) {
            const std::size_t described = variables[id].sentence;
            const bool is_value = shape()[id].is_number() || shape()[id].is_word();
            if (!is_value || !implied(shape()[id]) || (follows_lines && described > place_)) continue;
            if (follows_lines && !found.empty() && variables[found[0].node].sentence < described) found.clear();
            found.push_back(Formula::of(id, shape()[id].decimals));
        }
        return found;
    }

    // Applies a rule to every subject. Returns whether there was one, and the rule held for all.
    static bool for_all(const std::vector<Formula>& found, const std::function<bool(const Formula&)>& rule) {
        return !found.empty() && std::ranges::count_if(found, rule) == std::ssize(found);
    }

    // It may change which tokens `match` covers.
    bool apply(const Phrase& phrase, Match& match) {
        switch (phrase.kind) {
            case Kind::Permission:
                return !sentence_.is_promise && widen(match, "but");
            case Kind::Neutral:
                // Variables stay free for the phrases that are about them.
                for (std::size_t at = match.begin; at < match.end; ++at)
                    tokens_[at].is_item |= !tokens_[at].is(Op::Text);
                if (phrase.pattern[0] == 'E') tokens_[match.begin].is_read |= !says("at most|least E");
                return false;
            case Kind::Length:
                return read_length(match);
            case Kind::Bound:
                return read_bound(phrase, match);
            case Kind::Graph:
                for (NodeId id = 1; id < shape().nodes.size(); ++id) {
                    if (shape()[id].is_block() && constraints_.add_traits(id, phrase.traits))
                        return widen(match, "and|but");
                }
                return false;
            case Kind::Permutation:
                return for_all(subjects({match.begin, match.begin + 1}, &Node::list, &Node::list),
                               [&](const Formula& name) { return constraints_.add_permutation(name.node); });
            case Kind::Traits:
                return read_traits(phrase.traits, match);
        }
        return false;
    }

    // In "a string of length n", n is either an earlier number or a new name for the length.
    bool read_length(const Match& match) {
        const Formula length = *tokens_[match.formulas[0]].formula;
        const std::vector<NodeId> named = constraints_.nodes_named(length);
        const auto is_subject = [&](NodeId id) {
            return constraints_.layout.variables[id].length_key.empty() && (shape()[id].is_word() || shape()[id].list);
        };
        if (std::ranges::any_of(named, is_subject) ||
            match_at(tokens_, match.begin - 1, "and|to|most|least|than|first|exceed"))
            return false;
        const Suits has_length = [](const Node& node) { return node.is_word() || node.list; };
        return for_all(subjects(match, has_length, has_length), [&](const Formula& name) {
            if (!shape()[name.node].is_word())
                return Expr::of(constraints_.with_nodes(length, name.node).value_or(length)) ==
                       shape()[name.node].count;
            if (length.op != Op::Name || !named.empty())
                return constraints_.add({Op::Equal, {{Op::Abs, {name}}, length}});
            constraints_.layout.variables[name.node].length_key = length.text;
            return true;
        });
    }

    bool read_bound(const Phrase& phrase, const Match& match) {
        const auto said_before = [&](const char* words) {
            const auto found = find_match(tokens_, words);
            return found && found->begin < match.begin;
        };
        const bool is_total = said_before("sum|total");
        const bool is_length = said_before("length|string|character|letter") ||
                               match_at(tokens_, match.end, "~ character|letter|digit|string|length");
        // A gloss bounds nothing, and "at most 5 queries" counts something else than its subject.
        if (!match.formulas.empty() &&
            (match_at(tokens_, match.end, "query|queries|operation|pair|edge|element|point|test|string|value") ||
             (tokens_[match.begin].in_gloss && !is_length) || (phrase.rule[1] == '=' && !said_before("length"))))
            return false;
        const bool may_imply = !is_total && said_before("integer|number|value|element") !=
                                                (match_at(tokens_, match.end, "integer|number").has_value());
        std::vector<Formula> found = subjects(
            match, [&](const Node& node) { return is_length || node.is_number(); },
            [&](const Node& node) { return is_length ? node.is_word() : may_imply && node.is_number(); });
        for (Formula& subject : found) {
            if (subject.node != kNoNode && shape()[subject.node].is_word()) subject = {Op::Abs, {subject}};
        }
        // "The sum of n and m over all tests" bounds each of them. Otherwise their sum is meant, which is stricter.
        for (; is_total && found.size() > 1 && (is_length || !says("test|testcase|case")); found.pop_back())
            found[0] = {Op::Add, {found[0], found.back()}};
        const bool is_kept = for_all(found, [&](const Formula& subject) {
            if (phrase.traits != 0 && !is_total && subject.node != kNoNode)
                return constraints_.add_traits(subject.node, phrase.traits);
            Formula rule = parse_formula(phrase.rule, Syntax::Statement).value();
            rule.change_names([&](Formula& name) {
                if (name.text != "x")
                    name = *tokens_[match.formulas[name.text == "a" ? 0 : 1]].formula;
                else
                    name = is_total && subject.op != Op::Sum ? Formula{Op::Sum, {subject}} : subject;
            });
            return constraints_.add(rule);
        });
        for (std::size_t at = 0; is_kept && at < match.begin; ++at) tokens_[at].is_read |= tokens_[at].is("sum|total");
        return is_kept;
    }

    bool read_traits(unsigned traits, const Match& match) {
        const bool is_binding = sentence_.is_binding() && !tokens_[match.begin].in_gloss;
        const Suits in_list = [](const Node& node) {
            return node.list || (node.parent != kRoot && node.parent != kNoNode);
        };
        const std::vector<Formula> found = subjects(
            {match.begin, match.end}, [&](const Node& node) { return is_binding || node.list; },
            [&](const Node& node) { return is_binding && (traits == trait::kNumeral || in_list(node)); });
        if (traits == trait::kDistinct && !found.empty() && (found.size() > 1 || found[0].op == Op::Tuple)) {
            // Either the rows differ as pairs, or the items of a row differ from one another.
            const std::vector<NodeId> first =
                constraints_.nodes_named(found[0].op == Op::Tuple ? found[0].parts[0] : found[0]);
            if (found[0].op == Op::Tuple || says("pair|point|edge|cell"))
                return first.size() == 1 && shape()[shape()[first[0]].parent].from == first[0] &&
                       constraints_.add_traits(shape()[first[0]].parent, traits);
            return !says("all|each") && for_all(found, [&](const Formula& one) {
                return std::ranges::all_of(found, [&](const Formula& other) {
                    return other.node >= one.node ||
                           (!shape()[one.node].list && constraints_.add({Op::Differs, {one, other}}));
                });
            });
        }
        return for_all(found, [&](const Formula& name) {
            if (name.node == kNoNode) return false;
            if (traits == trait::kNumeral && shape()[name.node].is_number()) return true;
            return (traits == trait::kNumeral || traits == trait::kPrime || shape().has_index(name.node)) &&
                   constraints_.add_traits(name.node, traits);
        });
    }

    // The text of a token that stands for itself: a quotation, or one character in a list of them.
    std::string literal_at(std::size_t at) const {
        if (at >= tokens_.size() || tokens_[at].is_read || tokens_[at].is_item) return "";
        const Token& token = tokens_[at];
        if (token.is(Op::Text)) return token.formula->text;
        if (token.is(")") && !match_at(tokens_, at - 1, "and|or|,")) return "";
        const bool is_short = token.text.size() == 1 || (token.is(Op::Number) && says("or")) ||
                              (token.text.size() == 3 && token.text[1] == '-');
        const bool starts_range = match_at(tokens_, at - 2, "character|letter|digit from|between") ||
                                  (match_at(tokens_, at - 1, "between") && token.text.size() == 3);
        const bool ends_range = at > 2 && tokens_[at - 1].is("to|through") && !literal_at(at - 2).empty();
        const bool is_in_list = match_at(tokens_, at - 1, "of|or|,|is|are|either|only|character|letter|digit|symbol") ||
                                (match_at(tokens_, at - 1, "and") && !literal_at(at - 2).empty()) ||
                                match_at(tokens_, at - 2, ", and");
        const bool is_variable = token.formula && !constraints_.nodes_named(*token.formula).empty() &&
                                 !match_at(tokens_, at - 1, "character|letter|or|and");
        const bool goes_on = at + 1 == tokens_.size() || tokens_[at + 1].is(token.is("(") ? "and|or|," : "W|,|(|)|:|/");
        return is_short && !token.is(",|:|/") && (starts_range || ends_range || is_in_list) && !is_variable && goes_on
                   ? token.text
                   : "";
    }

    // Reads the letters of a word, or the values that an item may have.
    void read_values() {
        const auto verb =
            find_match(tokens_, "consist|consisting|composed|contain|containing|is|are|be|has|string|given");
        std::vector<std::string> values;
        std::vector<std::size_t> places;
        std::string letters;
        for (std::size_t at = verb ? verb->begin : tokens_.size(); at < tokens_.size(); ++at) {
            for (const auto& [words, alphabet] : kAlphabets) {
                if (!tokens_[at].is(words)) continue;
                places.push_back(at);
                if (literal_at(at + 1).empty() && !match_at(tokens_, at + 1, "W? W? from")) letters += alphabet;
            }
            const std::string text = literal_at(at);
            if (text.empty() || (text.size() > 1 && text[1] != '-' && !sentence_.is_binding())) continue;
            const bool is_range = text.size() == 3 && text[1] == '-';
            const bool ends_range = !values.empty() && (match_at(tokens_, places.back() + 1, "to|through|-|...") ||
                                                        match_at(tokens_, places.back() + 1, ", ...") ||
                                                        match_at(tokens_, places.back() - 1, "between"));
            for (int code = is_range ? text[0] : ends_range ? values.back()[0] + 1 : 128; code < text.back(); ++code)
                values.emplace_back(1, static_cast<char>(code));
            if (tokens_[at - 1].is("between")) places.push_back(at - 1);
            values.push_back(is_range ? text.substr(2) : text);
            places.push_back(at);
        }
        // "S contains all of A, B and C" demands those letters, which is more than allowing them.
        if (places.empty() || (says("V|string|it contain all|each|both|an|one|T") && !says("line"))) return;
        // "Each a_i is 1, 2 or 5" lists numbers.
        const bool is_choice = values.size() > 1 && letters.empty() && says("or|one") && sentence_.is_binding() &&
                               !says("consist|consisting");
        const Suits suits = [&](const Node& node) {
            const bool is_settled = !sentence_.is_binding() && !node.letters.empty();  // the story only fills gaps
            return node.parent != kNoNode && !is_settled && (node.is_word() || is_choice);
        };
        const auto add = [&](const Formula& name) { return constraints_.add_values(name.node, values, letters); };
        if (!for_all(subjects({places[0], places[0] + 1}, suits,
                              [&](const Node& node) { return suits(node) && (node.is_word() || node.list); }),
                     add))
            return;
        for (const std::size_t at : places) tokens_[at].is_read = true;
        for (Token& token : tokens_) token.is_read |= token.is(Op::Dots);
    }

    const Sentence& sentence_;
    Tokens& tokens_;
    std::size_t place_;  // among the sentences
    Constraints& constraints_;
};

}  // namespace

void read_stage(Stage stage, std::vector<Sentence>& sentences, Constraints& constraints) {
    // The story comes first in the text, but is read last.
    for (const bool is_binding : {true, false}) {
        for (std::size_t at = 0; at < sentences.size(); ++at) {
            if (sentences[at].is_binding() == is_binding) PhraseReader(sentences[at], at, constraints).read(stage);
        }
    }
}

bool is_understood(const Sentence& sentence, const Constraints& constraints) {
    // "N and M are integers" says nothing new of its variables.
    const bool gives_type = find_match(sentence.tokens, "is|are all|an|both? integer").has_value();
    return std::ranges::all_of(sentence.tokens, [&](const Token& token) {
        if (token.is_read || token.is_condition() || token.in_gloss) return token.is_read || !token.is_condition();
        if (!token.is(Op::Name))
            return token.is_item || token.text == "(i, j)" || token.text == "(i,j)" ||
                   (!token.formula && token.is(kPlainWords));
        const bool is_placeholder = is_listed(lowercase(base_of(token.text)), "i|j|query|case|test|op");
        return is_placeholder || gives_type || (token.is_item && !constraints.nodes_named(*token.formula).empty());
    });
}

}  // namespace judge::explain::prose
