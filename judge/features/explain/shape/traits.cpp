// Checks the traits of numbers, words and graphs.

#include <gmpxx.h>

#include <algorithm>
#include <array>
#include <bit>
#include <functional>
#include <utility>

#include "features/explain/shape/draft.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr std::int64_t kMostVertices = 20'000'000;

// GMP starts with the Baillie-PSW test, which is exact for every 64-bit number.
bool is_prime(std::int64_t number) {
    return number > 1 && mpz_probab_prime_p(mpz_class(number).get_mpz_t(), 1) > 0;
}

bool is_numeral(std::string_view word) {
    const std::string_view digits = word.substr(word.starts_with('-'));
    return word == "0" || (!digits.empty() && digits[0] != '0' && digits.find_first_not_of("0123456789") == word.npos);
}

template <class Value>
bool all_differ(std::vector<Value> values) {
    std::ranges::sort(values);
    return std::ranges::adjacent_find(values) == values.end();
}

template <class Value>
unsigned order_of(std::span<const Value> values, unsigned wanted) {
    if ((wanted & trait::kSorted) != 0 && !std::ranges::is_sorted(values)) wanted &= ~trait::kSorted;
    if ((wanted & trait::kDescending) != 0 && !std::ranges::is_sorted(values, std::greater{}))
        wanted &= ~trait::kDescending;
    if ((wanted & trait::kDistinct) != 0 && !all_differ(std::vector(values.begin(), values.end())))
        wanted &= ~trait::kDistinct;
    return wanted;
}

bool pairs_differ(const Edges& edges, bool directed) {
    std::vector<std::pair<std::int64_t, std::int64_t>> pairs(edges.from.size());
    std::ranges::transform(edges.from, edges.to, pairs.begin(), [&](std::int64_t from, std::int64_t to) {
        return directed || from < to ? std::pair(from, to) : std::pair(to, from);
    });
    return all_differ(std::move(pairs));
}

// Adjacency lists. Arc 2e leaves the start of edge e, and arc 2e + 1 leaves its end. Vertices count from 0.
struct Arcs {
    std::vector<int> head, next;

    Arcs(const Edges& edges, bool directed) : head(edges.vertices, -1), next(2 * edges.from.size()) {
        for (int arc = 0; arc < std::ssize(next); arc += directed ? 2 : 1) {
            next[arc] = std::exchange(head[end(edges, arc ^ 1)], arc);
        }
    }
    static std::int64_t end(const Edges& edges, int arc) {
        return (arc % 2 == 0 ? edges.to : edges.from)[arc / 2] - edges.first;
    }
    static bool is_graph(const Edges& edges) {
        const auto inside = [&](std::int64_t vertex) {
            return vertex >= edges.first && vertex - edges.first < edges.vertices;
        };
        return edges.vertices > 0 && edges.vertices <= kMostVertices && std::ranges::all_of(edges.from, inside) &&
               std::ranges::all_of(edges.to, inside);
    }
};

// Kahn's algorithm: the graph is acyclic if removing vertices with no incoming edge removes them all.
bool is_acyclic(const Edges& edges) {
    if (!Arcs::is_graph(edges)) return edges.from.empty();
    const Arcs arcs(edges, true);
    std::vector<int> waiting(edges.vertices);
    for (const std::int64_t vertex : edges.to) ++waiting[vertex - edges.first];
    std::vector<std::int64_t> free;
    for (std::int64_t vertex = 0; vertex < edges.vertices; ++vertex) {
        if (waiting[vertex] == 0) free.push_back(vertex);
    }
    for (std::size_t done = 0; done < free.size(); ++done) {
        for (int arc = arcs.head[free[done]]; arc >= 0; arc = arcs.next[arc]) {
            if (--waiting[Arcs::end(edges, arc)] == 0) free.push_back(Arcs::end(edges, arc));
        }
    }
    return std::ssize(free) == edges.vertices;
}

}  // namespace

Edges edges_of(const Shape& shape, NodeId block, const Draft& draft, std::size_t start, std::size_t count,
               const Scope& scope) {
    const Node& node = shape[block];
    const NodeId size = shape.vertices_of(block);
    return {std::span(draft[node.from].numbers).subspan(start, count),
            std::span(draft[node.to].numbers).subspan(start, count),
            std::min(shape[node.from].first_index(), shape[node.to].first_index()), size == kNoNode ? 0 : scope[size]};
}

std::optional<SpanningForest> spanning_forest(const Edges& edges, bool directed) {
    if (!Arcs::is_graph(edges)) return std::nullopt;
    const Arcs arcs(edges, directed);
    SpanningForest found{.used = std::vector<bool>(edges.from.size())};
    std::vector<char> reached(edges.vertices);
    std::vector<std::int64_t> queue;
    for (std::int64_t start = 0; start < edges.vertices; ++start) {
        if (std::exchange(reached[start], 1) != 0) continue;
        if (start > 0) found.starts.push_back(start + edges.first);
        queue = {start};
        for (std::size_t done = 0; done < queue.size(); ++done) {
            for (int arc = arcs.head[queue[done]]; arc >= 0; arc = arcs.next[arc]) {
                if (std::exchange(reached[Arcs::end(edges, arc)], 1) != 0) continue;
                found.used[arc / 2] = true;
                queue.push_back(Arcs::end(edges, arc));
            }
        }
        if (start == 0) found.reaches_last = reached.back() != 0;
    }
    return found;
}

unsigned traits_of(std::int64_t number, unsigned wanted) {
    wanted &= number % 2 == 0 ? ~trait::kOdd : ~trait::kEven;
    return (wanted & trait::kPrime) != 0 && !is_prime(number) ? wanted & ~trait::kPrime : wanted;
}

unsigned traits_of(const Column& column, std::size_t from, std::size_t to, unsigned wanted) {
    if (wanted == 0 || from == to) return wanted;
    if (!column.words.empty()) {
        const auto words = std::span(column.words).subspan(from, to - from);
        if ((wanted & trait::kNumeral) != 0 && !std::ranges::all_of(words, is_numeral)) wanted &= ~trait::kNumeral;
        const auto is_real = [](const std::string& word) { return parse_number(word).has_value(); };
        if ((wanted & trait::kReal) != 0 && !std::ranges::all_of(words, is_real)) wanted &= ~trait::kReal;
        return order_of(words, wanted);
    }
    for (std::size_t at = from; at < to && (wanted & (trait::kEven | trait::kOdd | trait::kPrime)) != 0; ++at)
        wanted = traits_of(column.numbers[at], wanted);
    return order_of(std::span(column.numbers).subspan(from, to - from), wanted);
}

unsigned traits_of(const Edges& edges, unsigned wanted) {
    const auto keep_if = [&](unsigned traits, const auto& is_true) {
        if ((wanted & traits) != 0 && !is_true()) wanted &= ~traits;
    };
    const auto spans = [&](bool directed) {
        const std::optional<SpanningForest> found = spanning_forest(edges, directed);
        if (directed && !(found && found->reaches_last)) wanted &= ~trait::kRoute;
        return found && found->starts.empty();
    };
    keep_if(trait::kTree, [&] { return std::ssize(edges.from) + 1 == edges.vertices; });
    keep_if(trait::kTree | trait::kConnected, [&] { return spans(false); });
    if ((wanted & (trait::kRooted | trait::kRoute)) != 0 && !spans(true)) wanted &= ~trait::kRooted;
    if ((wanted & trait::kTree) != 0) return wanted;  // which has no cycle, loop or repeated edge
    keep_if(trait::kAcyclic, [&] { return is_acyclic(edges); });
    keep_if(trait::kSimple, [&] {
        return std::ranges::equal(edges.from, edges.to, std::not_equal_to{}) && pairs_differ(edges, false);
    });
    keep_if(trait::kDistinct, [&] { return (wanted & trait::kSimple) != 0 || pairs_differ(edges, true); });
    return wanted;
}

std::string once_in(const Column& column, std::size_t from, std::size_t to, std::string wanted) {
    if (wanted.empty()) return wanted;
    std::array<std::size_t, 256> counts{};
    for (std::size_t at = from; at < to; ++at) {
        for (const unsigned char letter : column.words[at]) ++counts[letter];
    }
    std::erase_if(wanted, [&](unsigned char letter) { return counts[letter] != 1; });
    return wanted;
}

}  // namespace judge::explain
