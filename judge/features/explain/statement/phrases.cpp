// Reads the phrases for the properties that the notation has, and finds the sentences that were not understood.

#include <algorithm>
#include <set>

#include "features/explain/statement/constraints.hpp"
#include "features/explain/statement/patterns.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// Properties that are not single traits.
constexpr unsigned kNoLoops = 1U << 20, kDistinctPairs = 1U << 21, kPermutation = 1U << 22;
constexpr unsigned kOfRows = trait::kOfGraphs | kNoLoops | kDistinctPairs;

struct Phrase {
    unsigned traits;
    const char* pattern;
    bool in_story = false;  // the phrase describes the input even where the story uses it
};

// A phrase that was used is removed from its sentence, so the more specific ones come first.
constexpr Phrase kPhrases[] = {
    {trait::kTree, R"((?:graph|edges|roads|they|\)) (?:is|forms?) (?:\w+ )?tree|given tree)"},
    {trait::kConnected, R"(connected(?=,? (?:\w+,? ){0,3}graph)|graph is connected|and connected(?! by| to| with))",
     true},
    {trait::kConnected,
     R"((?:is|are) connected(?! by| to| with)|(?:route|path) between (?:any|every)|(?:any|every) \w+ (?:\w+ ){0,3}(?:from|to) (?:any|every))"},
    {trait::kSimple, R"((?:graph is|^|  +and) ?simple\b(?! poly)|simple(?=,? +(?:\w+,? +){0,3}graph))", true},
    {trait::kSimple, R"((?:no|not|without) .*(?:multi\w*|parallel|duplicate|repeated)[ -](?:edges|roads))", true},
    {trait::kSimple, R"(at most one (?:\w+ ){1,2}between|each edge appears at most once)"},
    {kNoLoops, R"(two (?:different|distinct) (?!points)|(?:no|not|without) .*loops)"},
    {trait::kRooted, R"(from .* to (?:all|every) other)"},
    {trait::kRoute, R"((?:assume|guarantee).*(?:(?:route|path) from|possible to \w+ from))"},
    {trait::kAcyclic, R"(acyclic|\bDAG\b|\b(?:no|not contain|not contain any) (?:directed )?cycles)", true},
    {kPermutation, R"(permutation|each (?:number|integer) .*exactly once)", true},
    {kDistinctPairs,
     R"((?:no )?(?:pair|point|edge|request|range|\({v}, ?{v}\)).*(?:distinct|unique|different|more than once)|distinct (?:pairs|points|edges)|no two .* same|no multiple edges)"},
    {trait::kSorted, R"(non-?decreasing|ascending|\bsorted(?! in))"},
    {trait::kDescending, R"(non-?increasing|descending)"},
    {trait::kSorted | trait::kDistinct, R"(increasing)"},
    {trait::kDescending | trait::kDistinct, R"(decreasing)"},
    {trait::kDistinct, R"(distinct (?=(?:\w+ )?(?:integers|numbers|values) {v}))", true},
    {trait::kDistinct, R"(distinct|unique|(?:all|pairwise|are) different|no two .* (?:same|equal))"},
    {trait::kPrime, R"((?:{v} is )?\bprime(?: (?:number|integer)s? {v})?)"},
    {trait::kEven, R"({v} is (?:always )?even|\beven (?:number|integer)s?(?: {v})?)"},
    {trait::kOdd, R"({v} is (?:always )?odd|\bodd (?:number|integer)s?(?: {v})?)"},
};

constexpr std::pair<const char*, const char*> kAlphabets[] = {
    {R"(lower[ -]?case|small (?:Latin|English)|\ba"? ?(?:-|to|and) ?"?z\b)", "abcdefghijklmnopqrstuvwxyz"},
    {R"(upper[ -]?case|capital|\bA"? ?(?:-|to|and) ?"?Z\b)", "ABCDEFGHIJKLMNOPQRSTUVWXYZ"},
    {R"(\bdigits(?! "?0"? and))", "0123456789"},
    {R"(binary|\bbit string)", "01"},
};

// A sentence that allows something, such as "There may be multiple edges", restricts nothing.
constexpr const char* kPermission =
    R"(\b(?:may|can|might) (?:also )?(?:be(?! reached)|contain|have)|not necessarily|possible that|not guaranteed)";
// A sentence of the story that sets the task says nothing of what the input is.
constexpr const char* kTask = R"(whether|check|\bif |find|determine|task|\?|such that|print)";
constexpr const char* kHarmless =
    R"((?:are|is) (?:all )?integers?$|^all .*integers?$|^for .*"|you can ask|:$|^[^A-Za-z]*$)";
constexpr const char* kRestriction =
    R"(\b(?:always|never|distinct|unique|at least|at most|exactly o|one of them|no |not |only (?!input|line|one|of)|exist|valid|equal|larger than|greater than|less than|sum of (?:all|the|{v})|divisible|multiple of|power of|sorted(?! in)|permutation|coprime|convex|first {v} (?!lines))|\\)";

}  // namespace

bool Constraints::add_property(unsigned traits, NodeId id) {
    const auto edit = [&](Shape& shape, std::int64_t first) {
        Node& node = shape.nodes[id];
        if (traits == kNoLoops) {
            if ((node.traits & (trait::kSimple | trait::kTree)) == 0) shape.nodes[node.to].differs = {node.from};
        } else if (traits == kPermutation) {
            node.low = {{first}};
            node.high = {*node.count};
            node.high[0].constant += first - 1;
            node.traits |= trait::kDistinct;
        } else {
            if (traits == trait::kSimple || traits == trait::kTree) std::erase(shape.nodes[node.to].differs, node.from);
            node.traits |= traits == kDistinctPairs ? trait::kDistinct : traits;
        }
    };
    return attempt([&](Shape& shape) { edit(shape, 1); }) ||
           (traits == kPermutation && attempt([&](Shape& shape) { edit(shape, 0); }));
}

// The letters that a sentence lists are added to those that the samples show, if the two overlap.
bool Constraints::read_letters(std::size_t sentence) {
    const std::string& text = sentences_[sentence].text;
    if (!has_match(text, "character|letter|string|square|cell|consist|^{v} is ") ||
        has_match(text, R"(first \w+ .*letters)"))
        return false;
    std::string letters;
    for (const auto& [pattern, alphabet] : kAlphabets) letters += has_match(text, pattern) ? alphabet : "";
    for (const Groups& quoted : all_matches(text, R"x("([!-~])")x")) letters += quoted[1];
    for (const Groups& list :
         all_matches(text, R"((?:characters|letters|of|is|either) ((?:[^ ](?:,? and |,? or |, ))+[^ ])(?= |$))")) {
        const std::string listed = replace_matches(list[1], "and|or|,| ", "");
        const auto is_variable = [&](char letter) { return !named_.nodes_named({letter}).empty(); };
        if (!std::ranges::all_of(listed, is_variable)) letters += listed;
    }
    const bool is_story = sentences_[sentence].section == Section::Story;
    bool used = false;
    const auto is_word = [&](NodeId id) { return named_.shape[id].is_word(); };
    for (const NodeId id :
         subjects(has_match(text, "both| and the ") ? kAnywhere : sentence, sentences_[sentence].prose, is_word)) {
        const std::string& seen = named_.shape[id].letters;
        if (is_story ? seen.find_first_not_of(letters) != std::string::npos
                     : seen.find_first_of(letters) == std::string::npos)
            continue;
        const std::string both = seen + letters;
        const std::set<unsigned char> all(both.begin(), both.end());
        named_.shape.nodes[id].letters.assign(all.begin(), all.end());
        used = true;
    }
    return used;
}

std::vector<std::string> Constraints::read_phrases() {
    const Shape& shape = named_.shape;
    // Statements seldom repeat in their input section that n-1 edges form a tree.
    for (NodeId id = 1; id < shape.nodes.size(); ++id) {
        if (shape.vertices_of(id) != kNoNode && shape[id].count == Expr::of(shape.vertices_of(id), -1))
            add_property(trait::kTree, id);
    }
    std::vector<std::string> unread;
    for (std::size_t at = 0; at < sentences_.size(); ++at) {
        const Sentence& sentence = sentences_[at];
        const bool is_story = sentence.section == Section::Story && !sentence.is_promise;
        std::string rest = sentence.prose;
        bool used = read_letters(at) || used_[at];
        const bool is_permission = !sentence.is_promise && has_match(rest, kPermission);
        std::vector<std::string> matched;
        for (const Phrase& phrase : kPhrases) {
            const Groups found = first_match(rest, phrase.pattern);
            if (found.empty() || is_permission || (is_story && (!phrase.in_story || has_match(rest, kTask)))) continue;
            const auto suits = [&](NodeId id) {
                const Node& node = shape[id];
                if (phrase.traits == kDistinctPairs) return node.from != kNoNode;
                if ((phrase.traits & kOfRows) != 0) return shape.vertices_of(id) != kNoNode;
                if (phrase.traits == kPermutation) return node.is_number() && node.count && node.decimals == 0;
                if ((phrase.traits & (trait::kEven | trait::kOdd | trait::kPrime)) != 0) return node.is_number();
                return (node.is_number() || node.is_word()) &&
                       (node.list || (node.parent != kRoot && shape.has_one_line_rows(node.parent)));
            };
            const std::string words = has_match(found[0], "{v}") ? found[0] : replace_matches(rest, kCountPhrase, "");
            std::vector<NodeId> nodes =
                subjects((phrase.traits & trait::kOfGraphs) != 0 ? kAnywhere : at, words, suits);
            // In "k and then k distinct numbers", the array is meant.
            const auto is_single = [&](NodeId id) { return !shape[id].list; };
            if (!std::ranges::all_of(nodes, is_single)) std::erase_if(nodes, is_single);
            // "All the times are distinct" says more of two columns than that each of them is distinct.
            const bool says_more = nodes.size() > 1 && phrase.traits == trait::kDistinct && !shape[nodes[0]].list;
            const auto add = [&](NodeId id) { return add_property(phrase.traits, id); };
            const bool added = (phrase.traits & kOfRows) != 0 || is_story ? std::ranges::any_of(nodes, add)
                                                                          : std::ranges::count_if(nodes, add) > 0;
            if (added && !says_more) rest = replace_all(rest, found[0], " ");
            matched.push_back(found[0]);
            used |= added;
        }
        if (const Groups once =
                first_match(rest, R"x(exactly one (?:\w+ )?"([^ ])"(?: and (?:exactly )?one (?:\w+ )?"([^ ])")?)x");
            !once.empty()) {
            for (const NodeId id : subjects(at, "", [&](NodeId id) { return shape[id].is_word(); })) {
                if (!attempt([&](Shape& edited) { edited.nodes[id].once += once[1] + once[2]; })) continue;
                rest = replace_all(rest, once[0], " ");
                used = true;
            }
        }
        failed_[at] = failed_[at] || contains_any(rest, matched);
        // After a colon, the input section explains what a line means.
        if (sentence.section == Section::Input && !sentence.is_promise) rest = rest.substr(0, rest.find(':'));
        const bool must_be_used = sentence.is_promise || sentence.section == Section::Constraints;
        const bool is_harmless = is_permission || has_match(sentence.text, kHarmless);
        const bool is_unread =
            sentence.text.empty()
                ? sentence.quote.size() > 20
                : failed_[at] || (!is_harmless && ((must_be_used && !used) || has_match(rest, kRestriction)));
        if (is_unread && !is_story && std::ranges::count(unread, sentence.quote) == 0) unread.push_back(sentence.quote);
    }
    return unread;
}

}  // namespace judge::explain
