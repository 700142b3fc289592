#include "features/explain/shape/repair.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <unordered_set>
#include <utility>

#include "features/explain/shape/conditions.hpp"
#include "features/explain/shape/dice.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// Copies a Draft in the input's order, in one pass. Each value is clamped to its range, given the values before it. A
// count is changed to match the first list that it counts, and later lists are cut or padded to match the count. After
// each list, its traits are restored. An item that the source lacks is `fresh`, and is made up at random, so repairing
// an empty Draft generates an input.
class Repairer {
public:
    Repairer(const Shape& shape, const Draft& source, const Cut& cut, Dice dice)
        : out(shape.nodes.size()),
          shape_(shape),
          source_(source),
          cut_(cut),
          dice_(std::move(dice)),
          scope_(out.size()),
          next_(out.size()),
          next_list_(out.size()),
          settled_(out.size()),
          conditions_(shape, out) {
        conditions_.on_broken = [this](const Formula& condition) { is_hopeless_ = is_hopeless_ || !mend(condition); };
        copy_list(kRoot, source.empty());
    }

    Draft out;
    bool recounted = false;  // a count has changed, so values that were copied before may be out of range
    bool too_large = false;  // it stopped making up values, and so the result is invalid

private:
    // Checked before anything is made up, so that a huge count costs no memory.
    bool has_room_for(std::int64_t missing) {
        too_large |= missing > kMostMadeUp - made_up_;
        return !too_large;
    }

    // The allowed value nearest to `number`. Primes below 10^9 are less than 400 apart, so the search stops there.
    std::int64_t fit(const Node& node, std::int64_t number) const {
        const std::int64_t low = node.least(scope_);
        const std::int64_t high = std::max(node.most(scope_), low);
        number = std::clamp(number, low, high);
        for (std::int64_t step = 0; step < 400; step = step < 0 ? -step : -step - 1) {
            const std::int64_t near = capped_sum(number, step);
            if (near >= low && near <= high && traits_of(near, node.traits) == node.traits) return near;
        }
        return number;
    }

    bool is_cut(NodeId size) const { return cutting_ && size == cut_.size; }
    void note_occurrence(NodeId id, std::size_t occurrence) {
        if (id == cut_.size) cutting_ = cut_.occurrence.value_or(occurrence) == occurrence;
    }
    bool stays(std::int64_t place) const { return cut_.kept(capped_sum(place, 1)) > cut_.kept(place); }
    // Whether a place of a list or word stays. One that is shorter than its size starts later, as parents do.
    bool stays_in(NodeId id, const Expr* length, std::size_t place) const {
        if (!is_cut(length != nullptr ? length->name() : id)) return true;
        const std::int64_t shifted =
            capped_sum(static_cast<std::int64_t>(place), length != nullptr ? -length->constant : 0);
        return shifted < 0 || stays(shifted);
    }

    // The length that a list gets if it has `present` items. Its count follows it, unless that is settled.
    std::int64_t settle(const Expr& length, std::int64_t present, bool fresh) {
        const NodeId name = length.name();
        if (!fresh && name != kNoNode && name != kRoot && shape_[name].is_number() && !settled_[name]) {
            const std::int64_t count = fit(shape_[name], capped_sum(present, -length.constant));
            recounted |= count != scope_[name];
            out[name].numbers.back() = scope_[name] = count;
            settled_[name] = true;
        }
        return length.value(scope_);
    }

    void copy_number(NodeId id, bool fresh) {
        const Node& node = shape_[id];
        if (!fresh) note_occurrence(id, next_[id]);
        std::int64_t number = fresh ? dice_.number(id, scope_, place_) : source_[id].numbers[next_[id]++];
        // Distinct indices are renumbered together, by rank.
        const bool by_rank = !fresh && node.list && node.index != kNoNode && (node.traits & trait::kDistinct) != 0;
        if (!fresh && is_cut(id)) number = cut_.kept(number);
        if (!fresh && is_cut(node.index) && !by_rank && !node.counts && number >= node.first_index())
            number = cut_.kept(number - node.first_index()) + node.first_index();
        out[id].numbers.push_back(scope_[id] = by_rank ? number : fit(node, number));
        settled_[id] = fresh || is_cut(id);
    }

    void copy_word(NodeId id, bool fresh) {
        const Node& node = shape_[id];
        std::string letters = node.letters.empty() ? "abc" : node.letters;
        if (letters.size() > node.once.size())
            std::erase_if(letters, [&](char one) { return node.once.find(one) != letters.npos; });
        const Expr* fixed = node.low.size() == 1 && node.low == node.high ? node.low.data() : nullptr;
        std::string word;
        if (!fresh) {
            if (!node.list) note_occurrence(id, next_[id]);
            const std::string& whole = source_[id].words[next_[id]++];
            if (!cutting_) word = whole;
            for (std::size_t at = 0; cutting_ && at < whole.size(); ++at) {
                if ((node.list && fixed == nullptr) || stays_in(id, fixed, at)) word += whole[at];
            }
        }
        const std::int64_t low = node.least(scope_);
        const std::int64_t high = std::max(node.most(scope_), low);
        const std::int64_t length = fixed != nullptr ? settle(*fixed, std::ssize(word), fresh)
                                    : fresh          ? dice_.length(id, scope_, place_)
                                                     : std::clamp<std::int64_t>(std::ssize(word), low, high);
        // Spaces and signs make poor letters for an example, so they are drawn last.
        std::stable_partition(letters.begin(), letters.end(),
                              [](unsigned char letter) { return letter > '-' || letter == '#'; });
        for (; std::ssize(word) < length && has_room_for(length - std::ssize(word)); ++made_up_)
            word += dice_.letter(letters, std::ssize(word), length);
        word.resize(std::clamp<std::int64_t>(length, 0, std::ssize(word)));
        // An edit writes "a" and "b" for the first letters of any set.
        for (std::size_t at = 0; !node.letters.empty() && (at = word.find_first_not_of(node.letters, at)) != word.npos;)
            word[at] = letters[static_cast<unsigned char>(word[at] - 'a') % letters.size()];
        if ((node.traits & trait::kNumeral) != 0 && !word.empty()) {
            const bool minus = word.size() > 1 && word[0] == '-';
            std::replace(word.begin() + minus, word.end(), '-', '1');
            if (word.size() > 1 && word[minus] == '0') word[minus] = '1';
        }
        if ((node.traits & trait::kReal) != 0 && !parse_number(word)) {
            const char digit = letters[std::min(letters.find_first_of("0123456789"), letters.size() - 1)];
            std::ranges::replace_if(
                word, [](char one) { return one < '0' || one > '9'; }, digit);
        }
        scope_[id] = std::ssize(word);
        out[id].words.push_back(std::move(word));
    }

    void copy_item(NodeId id, bool fresh) {
        const Node& node = shape_[id];
        made_up_ += fresh;
        if (node.is_number()) copy_number(id, fresh);
        if (node.is_word()) copy_word(id, fresh);
        if (node.is_number() || node.is_word()) conditions_.after_value(id, out[id].size() - 1, scope_[kRoot]);
        if (!node.is_block()) return dice_.spend(id, scope_);
        const std::int64_t form =
            fresh ? dice_.between(0, std::ssize(node.forms) - 1) : source_[id].numbers[next_[id]++];
        out[id].numbers.push_back(form);
        for (const NodeId child : node.forms[form])
            shape_[child].list ? copy_list(child, fresh) : copy_item(child, fresh);
    }

    void skip_item(NodeId id) {
        const std::size_t place = next_[id]++;
        if (!shape_[id].is_block()) return;
        for (const NodeId child : shape_[id].forms[source_[id].numbers[place]]) {
            for (std::size_t left = shape_[child].list ? source_[child].lengths[next_list_[child]++] : 1; left > 0;
                 --left)
                skip_item(child);
        }
    }

    // For each item of the source's list.
    std::vector<bool> items_staying(NodeId id) {
        const Node& node = shape_[id];
        note_occurrence(id, next_list_[id]);
        std::vector<bool> staying(source_[id].lengths[next_list_[id]++], true);
        const bool loses_edges = node.is_block() && is_cut(shape_.vertices_of(id)) && !cut_.merges;
        const Edges edges =
            loses_edges ? edges_of(shape_, id, source_, next_[node.from], staying.size(), scope_) : Edges{};
        for (std::size_t at = 0; cutting_ && at < staying.size(); ++at) {
            staying[at] = loses_edges && (node.traits != 0 || !is_cut(shape_.size_of(id)))
                              ? stays(edges.from[at] - edges.first) && stays(edges.to[at] - edges.first)
                              : stays_in(id, node.length(), at);
        }
        return staying;
    }

    void copy_list(NodeId id, bool fresh) {
        const Node& node = shape_[id];
        const std::vector<bool> staying = fresh ? std::vector<bool>{} : items_staying(id);
        const std::int64_t present = std::ranges::count(staying, true);
        const std::int64_t length = id == kRoot  ? 1
                                    : node.count ? settle(*node.count, present, fresh)
                                    : fresh ? node.is_word() ? dice_.between(1, 3) : dice_.length(id, scope_, place_)
                                            : std::max<std::int64_t>(present, !staying.empty());
        Places start(out.size());
        std::ranges::transform(out, start.begin(), &Column::size);
        const std::int64_t outer = scope_[kRoot];
        const Dice::Place outer_place = place_;
        std::int64_t done = 0;
        for (const bool wanted : staying) {
            scope_[kRoot] = done + 1;
            const bool copied = wanted && done < length;
            copied ? copy_item(id, false) : skip_item(id);
            done += copied;
        }
        while (done < length && has_room_for(length - done)) {
            place_ = {length, std::min((outer_place.ahead - 1) * length + length - done, kMostMadeUp)};
            scope_[kRoot] = ++done;
            copy_item(id, true);
        }
        place_ = outer_place;
        out[id].lengths.push_back(done);
        for (NodeId item = id; item < out.size(); ++item) {
            if (item == id ? node.is_block() : shape_[item].parent != id || shape_[item].list) continue;
            repair_series(item, start[item]);
            conditions_.after_series(item, start[item], out[item].size());
        }
        if (node.is_block() && node.traits != 0) repair_pairs(id, start[node.from]);
        scope_[kRoot] = outer;
    }

    // Makes a false condition true by changing one of the values that it has read, the latest if that will do.
    bool mend(const Formula& condition) {
        constexpr std::size_t kMostCells = 8;
        std::vector<ConditionChecker::Cell> cells = conditions_.cells;
        std::ranges::sort(cells, std::greater{});
        cells.resize(std::min(cells.size(), kMostCells));
        return std::ranges::any_of(cells, [&](const ConditionChecker::Cell& cell) {
            const auto [id, place] = cell;
            // A size cannot change once something else depends on it.
            if (shape_[id].is_size && id != condition.last()) return false;
            const bool is_mended = shape_[id].is_word() ? mend_word(condition, shape_[id], out[id].words[place])
                                                        : mend_number(condition, shape_[id], out[id].numbers[place]);
            scope_[id] = out[id].amount(out[id].size() - 1);
            return is_mended;
        });
    }

    // Tries the `candidates` for a value from a random one on, so that a choice among several is not always the same.
    template <class Item>
    bool choose(const Formula& condition, Item& value, const std::vector<Item>& candidates) {
        const Item old = value;
        for (std::size_t turn = 0, first = dice_.random.below(candidates.size()); turn < candidates.size(); ++turn) {
            value = candidates[(first + turn) % candidates.size()];
            if (conditions_.value_of(condition) != 0) return true;
        }
        value = old;
        return false;
    }

    bool mend_word(const Formula& condition, const Node& node, std::string& word) {
        const std::string letters = node.letters.empty() ? "ab" : node.letters;
        std::vector<std::string> near = {word + letters[0], word.substr(!word.empty())};
        for (const char letter : {letters.front(), letters.back()}) near.push_back(letter + word.substr(!word.empty()));
        condition.visit([&](const Formula& part) {
            if (part.op == Op::Text) near.push_back(part.text);
        });
        std::erase_if(near, [&](const std::string& one) {
            return std::ssize(one) < node.least(scope_) || std::ssize(one) > node.most(scope_);
        });
        return !near.empty() && choose(condition, word, near);
    }

    // Moving a number by the gap between two sides solves a linear comparison. Otherwise, if the condition holds at an
    // end of the range, bisection finds a near value at which it does.
    bool mend_number(const Formula& condition, const Node& node, std::int64_t& number) {
        const std::int64_t old = number;
        std::vector<std::int64_t> near;
        condition.visit([&](const Formula& part) {
            if (!part.is_condition() || part.op < Op::Less) return;
            const long double gap = (conditions_.value_of(part.parts[0]) - conditions_.value_of(part.parts[1])) *
                                    power_of_ten(node.decimals);
            for (const long double step : {gap, -gap, gap + 1, gap - 1, 1 - gap, -1 - gap, 1.0L, -1.0L}) {
                const bool is_inside = old + step >= node.least(scope_) && old + step <= node.most(scope_);
                if (is_inside) near.push_back(fit(node, std::llround(old + step)));
            }
        });
        if (!near.empty() && choose(condition, number, near)) return true;
        if (!choose(condition, number, {fit(node, -INT64_MAX), fit(node, INT64_MAX)})) {
            // Another value may be able to mend it once this one is no longer at an end of its range.
            number = fit(node, dice_.between(node.least(scope_), node.most(scope_)));
            return false;
        }
        for (std::int64_t good = number, bad = old, middle = 0; (middle = std::midpoint(good, bad)) != good;)
            (choose(condition, number, {fit(node, middle)}) ? good : bad) = middle;
        return true;
    }

    // Indices that are out of range are replaced by their ranks, and then each repeat by the least unused value.
    void make_distinct(const Node& node, std::span<std::int64_t> numbers) {
        const std::int64_t low = node.least(scope_);
        const std::int64_t high = std::max(node.most(scope_), low);
        std::vector<std::int64_t> ranked(numbers.begin(), numbers.end());
        std::ranges::sort(ranked);
        if (node.list && node.index != kNoNode && (ranked.back() > high || ranked[0] < low)) {
            for (std::int64_t& number : numbers)
                number = capped_sum(low, std::ranges::lower_bound(ranked, number) - ranked.begin());
        }
        std::unordered_set<std::int64_t> used;
        std::vector<std::int64_t*> repeats;
        for (std::int64_t& number : numbers) {
            if (!used.insert(number).second) repeats.push_back(&number);
        }
        for (std::size_t at = 1; at < repeats.size(); ++at) std::swap(repeats[at], repeats[dice_.random.below(at + 1)]);
        std::int64_t free = std::max(low, std::min<std::int64_t>(0, capped_sum(high, -std::ssize(numbers))));
        for (std::int64_t* number : repeats) {
            for (int tries = 0; tries < 2000 && free < high &&
                                (traits_of(free, node.traits) != node.traits || !used.insert(free).second);
                 ++free)
                tries += !used.contains(free);
            *number = free;
        }
    }

    void place_once(const Node& node, std::span<std::string> words) {
        const std::size_t filler = node.letters.find_first_not_of(node.once);
        std::string missing = node.once;
        std::vector<char*> free;
        for (std::string& word : words) {
            for (char& letter : word) {
                if (std::erase(missing, letter) > 0) continue;
                if (node.once.find(letter) != word.npos && filler != word.npos) letter = node.letters[filler];
                free.push_back(&letter);
            }
        }
        for (const char letter : missing) {
            if (free.empty()) return;
            std::swap(free[dice_.random.below(free.size())], free.back());
            *free.back() = letter;
            free.pop_back();
        }
    }

    void repair_series(NodeId id, std::size_t start) {
        const Node& node = shape_[id];
        if (start == out[id].size()) return;
        const auto order = [&](auto values) {
            if ((node.traits & trait::kSorted) != 0) std::ranges::sort(values);
            if ((node.traits & trait::kDescending) != 0) std::ranges::sort(values, std::greater{});
        };
        if (node.is_word()) {
            if (!node.once.empty()) place_once(node, std::span(out[id].words).subspan(start));
            return order(std::span(out[id].words).subspan(start));
        }
        if ((node.traits & trait::kDistinct) != 0) make_distinct(node, std::span(out[id].numbers).subspan(start));
        order(std::span(out[id].numbers).subspan(start));
    }

    // Draws loops and repeated edges again, directs edges upwards to remove cycles, and then connects the graph.
    void repair_pairs(NodeId id, std::size_t start) {
        const Node& node = shape_[id];
        const auto from = std::span(out[node.from].numbers).subspan(start);
        const auto to = std::span(out[node.to].numbers).subspan(start);
        const Edges edges = edges_of(shape_, id, out, start, from.size(), scope_);
        const unsigned broken = node.traits & ~traits_of(edges, node.traits);
        if (broken == 0) return;
        const auto has = [&](unsigned traits) { return (node.traits & traits) != 0; };
        const bool downwards = std::ranges::count(shape_[node.to].high, node.from, &Expr::name) > 0;
        const auto join = [&](std::size_t edge, std::int64_t lower, std::int64_t higher) {
            from[edge] = downwards ? higher : lower;
            to[edge] = downwards ? lower : higher;
        };
        std::set<std::pair<std::int64_t, std::int64_t>> seen;
        for (std::size_t edge = 0; edge < from.size(); ++edge) {
            scope_[kRoot] = static_cast<std::int64_t>(edge) + 1;
            for (int tries = 0; tries < 30; ++tries) {
                const auto [lower, higher] = std::minmax({from[edge], to[edge]});
                if (has(trait::kAcyclic) && (broken & trait::kAcyclic) != 0) join(edge, lower, higher);
                const bool loop = lower == higher && has(trait::kSimple | trait::kAcyclic);
                const std::pair pair = has(trait::kSimple) ? std::pair(lower, higher) : std::pair(from[edge], to[edge]);
                if (!loop && (!has(trait::kSimple | trait::kDistinct) || seen.insert(pair).second)) break;
                from[edge] = scope_[node.from] = fit(
                    shape_[node.from], dice_.between(shape_[node.from].least(scope_), shape_[node.from].most(scope_)));
                to[edge] =
                    fit(shape_[node.to], dice_.between(shape_[node.to].least(scope_), shape_[node.to].most(scope_)));
            }
        }
        // An edge that the search does not need joins each vertex that it misses to a lower one.
        for (const unsigned traits : {trait::kTree | trait::kConnected, trait::kRooted, trait::kRoute}) {
            const auto found = has(traits) ? spanning_forest(edges, (traits & trait::kTree) == 0) : std::nullopt;
            if (!found || (traits == trait::kRoute && found->reaches_last)) continue;
            std::size_t spare = 0;
            for (const std::int64_t missed : found->starts) {
                while (spare < from.size() && found->used[spare]) ++spare;
                if (spare < from.size()) join(spare++, dice_.between(edges.first, missed - 1), missed);
            }
        }
    }

    const Shape& shape_;
    const Draft& source_;
    const Cut& cut_;
    Dice dice_;
    Dice::Place place_;
    Scope scope_;
    Places next_;
    Places next_list_;
    std::vector<bool> settled_;
    ConditionChecker conditions_;
    bool is_hopeless_ = false;  // a condition could not be made true, so no more time is spent on the others
    bool cutting_ = false;      // the latest occurrence of the Cut's size is one that is cut
    std::int64_t made_up_ = 0;
};

}  // namespace

Cut Cut::of(NodeId size, std::size_t occurrence, std::int64_t first, std::int64_t count) {
    return {size, [=](std::int64_t places) { return places <= first ? places : std::max(first, places - count); },
            occurrence};
}

Draft repair(const Shape& shape, const Draft& draft, const Cut& cut) {
    Repairer first(shape, draft, cut, Dice(shape));
    if (!first.recounted) return std::move(first.out);
    return Repairer(shape, first.out, {}, Dice(shape)).out;
}

std::optional<std::string> random_input(const Shape& shape, std::string_view family, std::int64_t size,
                                        std::uint64_t seed, std::string* why_none) {
    size = std::clamp<std::int64_t>(size, 1, kMostMadeUp);
    seed *= 1000;
    // Small sizes often allow no graph of the kind, and trying again costs next to nothing.
    std::string reason;
    for (int tries = size <= 1000 ? 40 : 3; tries > 0; --tries, ++seed) {
        const Repairer made(shape, {}, {}, Dice(shape, family, size, seed));
        if (made.too_large) {
            reason = fmt::format(
                "the shape asks for more than {} values in one input, which is too many to generate; lower its bounds",
                kMostMadeUp);
            break;
        }
        std::string input = write_draft(shape, made.out);
        const std::optional<Misfit> misfit = find_misfit(shape, input);
        if (!misfit) return input;
        reason = fmt::format(
            "every random input with about {} items broke a rule of the shape (on line {}, {}); check that its bounds "
            "and properties can all hold at that size",
            size, misfit->line, misfit->cause);
        if (std::ssize(input) > kMostMadeUp / 8) break;
    }
    if (why_none != nullptr) *why_none = reason;
    return std::nullopt;
}

}  // namespace judge::explain
