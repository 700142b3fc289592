#include "features/explain/shrink/minimizer.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <set>

#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

constexpr std::size_t kMostLinesEdited = 12;
constexpr std::size_t kMostBytesForPairs = 48;

int letter_rank(char letter) {
    return letter >= 'a' && letter <= 'z' ? letter - 'a' : 26 + static_cast<unsigned char>(letter);
}

// Where a span is cut from a text that is at least as long.
enum class Site { End, Start, Middle, LongestRun };

std::size_t start_of_cut(const std::string& text, std::size_t span, Site site) {
    const std::size_t last = text.size() - span;
    if (site == Site::End) return last;
    if (site == Site::Start) return 0;
    if (site == Site::Middle) return last / 2;
    std::size_t best = 0;
    std::size_t best_length = 0;
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.find_first_not_of(text[start], start), text.size());
        if (end - start > best_length) {
            best = start;
            best_length = end - start;
        }
        start = end;
    }
    return std::min(best, last);
}

}  // namespace

void bisect(std::size_t length, const std::function<bool(std::size_t)>& cut) {
    if (length == 0 || !(cut(1) || cut(2))) return;
    for (std::size_t span = std::bit_floor(length); span > 0; span /= 2) cut(span);
}

std::vector<Spot> words_of(const Draft& draft) {
    std::vector<Spot> spots;
    for (NodeId node = 0; node < draft.size(); ++node) {
        for (std::size_t place = 0; place < draft[node].words.size(); ++place) spots.push_back({node, place});
    }
    return spots;
}

bool is_simpler(const std::string& left, const std::string& right) {
    if (left.size() != right.size()) return left.size() < right.size();
    const auto [in_left, in_right] = std::ranges::mismatch(left, right);
    return in_left != left.end() && letter_rank(*in_left) < letter_rank(*in_right);
}

std::string letters_of(const Draft& draft) {
    std::array<bool, 256> seen{};
    std::string letters;
    for (const auto [node, place] : words_of(draft)) {
        for (const char letter : draft[node].words[place]) {
            if (!std::exchange(seen[static_cast<unsigned char>(letter)], true)) letters += letter;
        }
    }
    return letters;
}

Minimizer::Minimizer(const Shape& shape, Draft start, Fails fails, std::function<void()> pace)
    : shape_(shape),
      draft_(std::move(start)),
      input_(write_draft(shape, draft_)),
      fails_(std::move(fails)),
      pace_(std::move(pace)) {}

bool Minimizer::attempt(const Draft& candidate, const Cut& cut) {
    pace_();
    Draft repaired = repair(shape_, candidate, cut);
    std::string input = write_draft(shape_, repaired);
    if (!is_simpler(input, input_) || !fails_(input)) return false;
    draft_ = std::move(repaired);
    input_ = std::move(input);
    return true;
}

bool Minimizer::attempt_on_texts(const std::function<void(std::string&)>& edit) {
    Draft candidate = draft_;
    for (Column& column : candidate) std::ranges::for_each(column.words, edit);
    return attempt(candidate);
}

bool Minimizer::attempt_erase(Spot line, std::size_t start, std::size_t count) {
    if (count == 0 || start + count > text_at(line).size()) return false;
    Draft candidate = draft_;
    word_at(candidate, line).erase(start, count);
    return attempt(candidate);
}

// The longest words, longest first.
std::vector<Spot> Minimizer::text_lines() const {
    std::vector<Spot> lines = words_of(draft_);
    std::ranges::stable_sort(lines, std::greater{}, [&](Spot line) { return text_at(line).size(); });
    lines.resize(std::min(lines.size(), kMostLinesEdited));
    return lines;
}

const std::string& Minimizer::text_at(Spot line) const {
    static const std::string gone;
    const std::vector<std::string>& words = draft_[line.node].words;
    return line.place < words.size() ? words[line.place] : gone;
}

std::size_t Minimizer::longest_text() const {
    const std::vector<Spot> lines = text_lines();
    return lines.empty() ? 0 : text_at(lines[0]).size();
}

// Keeps the first, the last or the middle half of every line.
void Minimizer::halve_texts() {
    const auto keep_half = [&](std::size_t quarters_skipped) {
        return attempt_on_texts([&](std::string& text) {
            const std::size_t lost = text.size() / 2;
            text = text.substr(lost * quarters_skipped / 2, text.size() - lost);
        });
    };
    while (keep_half(0) || keep_half(2) || keep_half(1)) {
    }
}

// Where only the length matters, this gives an input that is quick to cut and to describe.
void Minimizer::make_uniform() {
    const auto fill = [](std::string& text) { text.assign(text.size(), 'a'); };
    if (attempt_on_texts(fill)) return;
    for (const Spot line : text_lines()) {
        Draft candidate = draft_;
        if (!text_at(line).empty()) fill(word_at(candidate, line));
        attempt(candidate);
    }
}

void Minimizer::cut_together() {
    if (text_lines().size() < 2) return;
    for (const Site site : {Site::End, Site::Start, Site::LongestRun}) {
        bisect(longest_text(), [&](std::size_t span) {
            return attempt_on_texts([&](std::string& text) {
                if (text.size() >= span) text.erase(start_of_cut(text, span, site), span);
            });
        });
    }
    // The same letters, wherever each line has them.
    const Spot model = text_lines()[1];
    for (const Site site : {Site::End, Site::Start}) {
        bisect(text_at(model).size(), [&](std::size_t span) {
            const std::string& source = text_at(model);
            if (span > source.size()) return false;
            const std::string piece = source.substr(start_of_cut(source, span, site), span);
            return attempt_on_texts([&](std::string& text) {
                // Unlike string::find, memmem takes linear time on texts made to defeat a naive search.
                const void* found = memmem(text.data(), text.size(), piece.data(), piece.size());
                if (found != nullptr) text.erase(static_cast<const char*>(found) - text.data(), span);
            });
        });
    }
}

void Minimizer::cut_line(Spot line) {
    const auto length = [&] { return text_at(line).size(); };
    if (attempt_erase(line, 0, length())) return;
    if (!is_short() && length() > 1 && attempt_erase(line, 1, length() - 1)) return;
    for (std::size_t span = std::bit_floor(length()); span > 0; span /= 2) {
        if (length() > span * kMostChunks && length() > kShortInput) break;
        for (std::size_t end = length(); end >= span; end -= span) attempt_erase(line, end - span, span);
        attempt_erase(line, 0, span);
    }
    if (length() <= kShortInput) return;
    for (const Site site : {Site::End, Site::Start, Site::LongestRun, Site::Middle}) {
        bisect(length(), [&](std::size_t span) {
            return span <= length() && attempt_erase(line, start_of_cut(text_at(line), span, site), span);
        });
    }
}

void Minimizer::merge_letters() {
    const std::string letters = letters_of(draft_);
    const auto rename_in_order = [&](std::string& text) {
        for (char& letter : text) letter = static_cast<char>('a' + letters.find(letter));
    };
    if (letters.size() <= 26) attempt_on_texts(rename_in_order);
    if (!is_short() && letters.size() > 4) return;
    for (const char from : letters_of(draft_)) {
        for (const char to : {'a', 'b', 'c'}) {
            if (attempt_on_texts([&](std::string& text) { std::ranges::replace(text, from, to); })) break;
        }
    }
}

// Shortens every occurrence of a piece in the same way.
bool Minimizer::replace_pieces() {
    std::set<std::string> pieces;
    for (const Spot line : text_lines()) {
        const std::string& text = text_at(line);
        for (std::size_t start = 0; start < text.size(); ++start) {
            for (std::size_t length = 1; length <= 3; ++length) pieces.insert(text.substr(start, length));
        }
    }
    bool changed = false;
    for (const std::string& piece : pieces) {
        for (const std::string& shorter : {piece.substr(1), piece.substr(0, piece.size() - 1)}) {
            changed |= attempt_on_texts([&](std::string& text) { text = replace_all(text, piece, shorter); });
        }
    }
    return changed;
}

// Deletes two equal letters from different lines.
bool Minimizer::cut_pair() {
    if (input_.size() > kMostBytesForPairs) return false;
    std::vector<std::pair<Spot, std::size_t>> runs;
    for (const Spot line : text_lines()) {
        const std::string& text = text_at(line);
        for (std::size_t at = 0; at < text.size(); ++at) {
            if (at == 0 || text[at] != text[at - 1]) runs.emplace_back(line, at);
        }
    }
    for (const auto& [line, at] : runs) {
        for (const auto& [other, other_at] : runs) {
            if (std::pair(other.node, other.place) <= std::pair(line.node, line.place) ||
                text_at(line)[at] != text_at(other)[other_at])
                continue;
            Draft candidate = draft_;
            word_at(candidate, line).erase(at, 1);
            word_at(candidate, other).erase(other_at, 1);
            if (attempt(candidate)) return true;
        }
    }
    return false;
}

void Minimizer::cut() {
    for (std::string before; before != input_;) {
        before = input_;
        drop_items();
        const bool has_words = longest_text() > 0;
        if (has_words) halve_texts();
        if (has_words && !is_short()) make_uniform();
        lower_numbers();
        if (!has_words) continue;
        cut_together();
        for (const Spot line : text_lines()) cut_line(line);
        merge_letters();
    }
}

void Minimizer::cut_thoroughly() {
    do {
        cut();
    } while (is_short() && (replace_pieces() || cut_pair()));
}

void Minimizer::tidy() {
    if (!is_short()) return;
    for (const Spot line : text_lines()) {
        for (std::size_t at = 0; at < text_at(line).size(); ++at) {
            for (const char plain : {'a', 'b'}) {
                Draft candidate = draft_;
                word_at(candidate, line)[at] = plain;
                if (attempt(candidate)) break;
            }
        }
    }
}

}  // namespace judge::explain
