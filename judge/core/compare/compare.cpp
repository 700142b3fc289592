#include "core/compare/compare.hpp"

#include <fmt/core.h>
#include <gmpxx.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdlib>

#include "core/compare/cursor.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

// A file a piece at a time, as it is or with each run of white space squeezed into one space after each token.
class Pieces {
public:
    Pieces(const Fd& file, bool squeeze) : file_(file), squeeze_(squeeze) {}

    // What is not yet consumed; empty only at the end of the file.
    std::string_view& rest() {
        while (rest_.empty() && !ended_) {
            std::size_t size = file_.read_at(offset_, buffer_, kSize);
            offset_ += static_cast<std::int64_t>(size);
            ended_ = size < kSize;
            if (squeeze_ && ended_) buffer_[size++] = ' ';
            rest_ = squeeze_ ? squeeze(size) : std::string_view(buffer_, size);
        }
        return rest_;
    }

private:
    // Without branches, since token lengths cannot be predicted. Blocks have a fixed length so that their loop is
    // vectorised, and the result goes elsewhere so that no read waits for a write.
    std::string_view squeeze(std::size_t size) {
        constexpr std::size_t kBlock = 64;
        std::fill_n(buffer_ + size, -size % kBlock, ' ');
        for (char* block = buffer_; block < buffer_ + size; block += kBlock) {
            for (std::size_t i = 0; i < kBlock; ++i) {
                block[i] = static_cast<unsigned char>(block[i] - '\t') <= '\r' - '\t' ? ' ' : block[i];
            }
        }
        char* end = squeezed_;
        unsigned after_token = after_token_;
#pragma GCC unroll 8
        for (const char byte : std::string_view(buffer_, size)) {
            const unsigned in_token = byte != ' ';
            *end = byte;
            end += in_token | after_token;
            after_token = in_token;
        }
        after_token_ = after_token;
        return {squeezed_, end};
    }

    static constexpr std::size_t kSize = 1 << 16;
    const Fd& file_;
    bool squeeze_;
    bool ended_ = false;
    unsigned after_token_ = 0;
    std::int64_t offset_ = 0;
    std::string_view rest_;
    char buffer_[kSize];
    char squeezed_[kSize];
};

// The quick way to accept. It cannot say where the files differ.
bool same_pieces(const Fd& answer, const Fd& output, bool squeeze) {
    Pieces left(answer, squeeze);
    Pieces right(output, squeeze);
    for (;;) {
        std::string_view& a = left.rest();
        std::string_view& b = right.rest();
        const std::size_t common = std::min(a.size(), b.size());
        if (common == 0) return a.empty() && b.empty();
        if (a.substr(0, common) != b.substr(0, common)) return false;
        a.remove_prefix(common);
        b.remove_prefix(common);
    }
}

// Moves both cursors past what they have in common, up to a byte for which `ends` holds.
template <class Ends>
void skip_common(Cursor& expected, Cursor& found, bool ignore_case, Ends ends) {
    const auto fold = [&](int byte) { return ignore_case && byte >= 'A' && byte <= 'Z' ? byte + ('a' - 'A') : byte; };
    while (!ends(expected.peek()) && fold(expected.peek()) == fold(found.peek())) {
        expected.next();
        found.next();
    }
}

// Whether the texts are the same but that one has a single other character for one of ASCII, as a dash for a hyphen.
bool differ_by_a_lookalike(std::string_view first, std::string_view second) {
    if (first.size() > second.size()) std::swap(first, second);
    const auto at = static_cast<std::size_t>(std::ranges::mismatch(first, second).in1 - first.begin());
    if (at == first.size() || static_cast<unsigned char>(first[at]) >= 0x80) return false;
    const auto bytes = static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(second[at])));
    return bytes > 1 && first.substr(at + 1) == second.substr(at + bytes);
}

// The mismatch of two marked tokens or lines whose first `common` bytes agree. Long ones are shown from shortly before
// the difference.
Mismatch mismatch_in(const char* unit, std::int64_t number, std::int64_t common, Cursor& expected, Cursor& found) {
    const std::int64_t skipped = common > 40 ? common - 20 : 0;
    const auto show = [&](Cursor& cursor) -> std::string {
        const std::string text = cursor.marked(skipped, 100);
        if (text.empty() && cursor.peek() == Cursor::kEnd) return "the end of the output";
        const std::string quoted = quote(text);
        const bool plain = !text.empty() && quoted.size() == text.size() + 2 && text.find(' ') == std::string::npos;
        return (skipped > 0 ? "..." : "") + (plain ? text : quoted);
    };
    std::string texts[] = {show(expected), show(found)};
    if (differ_by_a_lookalike(texts[0], texts[1])) {
        for (std::string& text : texts) text = escape_characters(text, [](char32_t /*code*/) { return true; });
    }
    const auto place = [&](const Cursor& cursor) { return cursor.offset() - cursor.marked_size() + common; };
    return {fmt::format("{} {}{}: expected {}, found {}", unit, number,
                        skipped > 0 ? fmt::format(", character {}", common + 1) : "", texts[0], texts[1]),
            place(expected), place(found)};
}

constexpr std::int64_t kLongestNumber = 4096;

// The decimal number that was just read, if it is one. Few need the slow way: 1e-400, or 400 digits.
std::optional<long double> marked_number(const Cursor& cursor) {
    if (cursor.marked_size() > kLongestNumber) return std::nullopt;
    const std::string token = cursor.marked(0, kLongestNumber);
    if (const std::optional<double> value = parse_number(token)) return *value;
    if (token.empty() || token.find_first_not_of("0123456789+-.eE") != std::string::npos) return std::nullopt;
    char* end = nullptr;
    const long double value = std::strtold(token.c_str(), &end);
    return *end == '\0' && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

// The slow way, for numbers whose error is too close to the tolerance for a long double to tell. An error of exactly
// the tolerance passes, however that rounds in binary.
bool exactly_within(const Comparison& how, const std::string& expected, const std::string& found) {
    const std::size_t bits = 4 * (expected.size() + found.size()) + 64;  // more than any difference between them needs
    const auto read = [&](const std::string& text) { return mpf_class(text.substr(text[0] == '+' ? 1 : 0), 2 * bits); };
    const mpf_class size = abs(read(expected));
    const mpf_class error = abs(read(expected) - read(found)) / (1 + 1e-15);
    return error <= how.absolute || error <= how.relative * size || error <= size >> bits;
}

bool within_tolerance(const Comparison& how, const Cursor& expected, const Cursor& found) {
    const std::optional<long double> wanted = marked_number(expected);
    const std::optional<long double> got = marked_number(found);
    if (!wanted || !got) return false;
    const long double tolerance = std::max<long double>(how.absolute, how.relative * std::abs(*wanted));
    const long double excess = std::abs(*wanted - *got) - tolerance;
    if (std::abs(excess) > 1e-14 * std::max(std::abs(*wanted), std::abs(*got))) return excess < 0;
    // A number that reads as 0 may have an exponent that is too large for any library.
    return exactly_within(how, *wanted == 0 ? "0" : expected.marked(0, kLongestNumber),
                          *got == 0 ? "0" : found.marked(0, kLongestNumber));
}

std::optional<Mismatch> compare_tokens(const Comparison& how, Cursor& expected, Cursor& found) {
    const auto ends_space = [](int byte) { return !is_white(byte); };
    const auto ends_token = [](int byte) { return byte == Cursor::kEnd || is_white(byte); };
    for (std::int64_t token = 1;; ++token) {
        skip_common(expected, found, false, ends_space);
        if (how.match_spacing && (is_white(expected.peek()) || is_white(found.peek()))) {
            return Mismatch{fmt::format("the white space before token {} differs", token), expected.offset(),
                            found.offset()};
        }
        for (Cursor* cursor : {&expected, &found}) cursor->skip_until(ends_space).mark();
        if (expected.peek() == Cursor::kEnd && found.peek() == Cursor::kEnd) return std::nullopt;
        skip_common(expected, found, how.ignore_case, ends_token);
        if (ends_token(expected.peek()) && ends_token(found.peek())) continue;
        const std::int64_t common = expected.marked_size();
        for (Cursor* cursor : {&expected, &found}) cursor->skip_until(ends_token);
        if (how.kind == Comparison::Kind::Float && within_tolerance(how, expected, found)) continue;
        return mismatch_in("token", token, common, expected, found);
    }
}

std::optional<Mismatch> compare_lines(const Comparison& how, Cursor& expected, Cursor& found) {
    const bool exact = how.kind == Comparison::Kind::Exact;
    const auto ends_line = [](int byte) { return byte == Cursor::kEnd || byte == '\n'; };
    const auto ends_space = [&](int byte) { return exact || ends_line(byte) || !is_white(byte); };
    for (std::int64_t line = 1; expected.peek() != Cursor::kEnd || found.peek() != Cursor::kEnd; ++line) {
        for (Cursor* cursor : {&expected, &found}) cursor->mark();
        skip_common(expected, found, how.ignore_case, ends_line);
        const std::int64_t common = expected.marked_size();
        for (Cursor* cursor : {&expected, &found}) cursor->skip_until(ends_space);
        if (!ends_line(expected.peek()) || !ends_line(found.peek())) {
            for (Cursor* cursor : {&expected, &found}) cursor->skip_until(ends_line);
            return mismatch_in("line", line, common, expected, found);
        }
        if (exact && expected.peek() != found.peek()) {
            const char* wanted = found.peek() == '\n' ? "the end of the output" : "more output";
            for (Cursor* cursor : {&expected, &found}) cursor->next();
            return Mismatch{fmt::format("line {}: expected {}", line + 1, wanted), expected.offset(), found.offset()};
        }
        for (Cursor* cursor : {&expected, &found}) cursor->next();
    }
    return std::nullopt;
}

}  // namespace

std::vector<std::string> comparison_names() {
    return {"tokens", "case-insensitive", "lines", "exact", "float"};
}

std::optional<Comparison> comparison_named(std::string_view name) {
    using enum Comparison::Kind;
    for (const Comparison& how : {Comparison{Tokens}, Comparison{.ignore_case = true}, Comparison{Lines},
                                  Comparison{Exact}, Comparison{Float, kDefaultTolerance, kDefaultTolerance}}) {
        if (comparison_name(how) == lowercase(name)) return how;
    }
    return std::nullopt;
}

std::string comparison_name(const Comparison& how) {
    if (how.kind == Comparison::Kind::Tokens && how.ignore_case) return "case-insensitive";
    return comparison_names()[static_cast<int>(how.kind)];
}

std::optional<Mismatch> compare(const Comparison& how, const Fd& answer, const Fd& output) {
    const bool by_lines = how.kind == Comparison::Kind::Lines || how.kind == Comparison::Kind::Exact;
    if (same_pieces(answer, output, /*squeeze=*/false)) return std::nullopt;
    if (!by_lines && !how.match_spacing && same_pieces(answer, output, /*squeeze=*/true)) return std::nullopt;
    Cursor expected(answer);
    Cursor found(output);
    return by_lines ? compare_lines(how, expected, found) : compare_tokens(how, expected, found);
}

}  // namespace judge
