#include "features/classroom/names.hpp"

#include <unicase.h>
#include <uniconv.h>
#include <unictype.h>
#include <uninorm.h>
#include <unistr.h>
#include <uniwidth.h>

#include <algorithm>
#include <cctype>
#include <cstdlib>
#include <memory>
#include <new>

#include "platform/support/text.hpp"

namespace judge::classroom {
namespace {

const std::uint8_t* as_units(const std::string& text) {
    return reinterpret_cast<const std::uint8_t*>(text.data());
}

// Takes over a string that libunistring allocated.
std::string take_units(std::uint8_t* units, std::size_t length) {
    const std::unique_ptr<std::uint8_t, decltype(&std::free)> owner(units, &std::free);
    if (units == nullptr) throw std::bad_alloc();
    return {reinterpret_cast<const char*>(units), length};
}

bool is_ascii(const std::string& text) {
    return std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
}

// A name without letter case and accents, which fold_case leaves as separate combining marks.
std::string sort_key(const std::string& name) {
    const std::string folded = fold_case(name);
    std::string key;
    ucs4_t code = 0;
    for (const std::uint8_t *at = as_units(folded), *next = nullptr; (next = u8_next(&code, at)) != nullptr;
         at = next) {
        if (uc_combining_class(code) == UC_CCC_NR) key.append(at, next);
    }
    return key;
}

}  // namespace

std::string plain_name(std::string_view bytes) {
    std::string line = one_line(bytes, "\\x0a", "\\x09");
    // The zero-width joiners are part of Persian and Indic spelling.
    line = replace_all(replace_all(line, R"(\xe2\x80\x8c)", "\xE2\x80\x8C"), R"(\xe2\x80\x8d)", "\xE2\x80\x8D");
    if (is_ascii(line)) return line;
    std::size_t length = 0;
    std::uint8_t* units = u8_normalize(UNINORM_NFC, as_units(line), line.size(), nullptr, &length);
    return take_units(units, length);
}

std::string fold_case(const std::string& name) {
    if (is_ascii(name)) return lowercase(name);
    std::size_t length = 0;
    std::uint8_t* units = u8_casefold(as_units(name), name.size(), nullptr, UNINORM_NFKD, nullptr, &length);
    return take_units(units, length);
}

std::string fold_spacing(const std::string& name) {
    // Normalisation makes every kind of space a plain one, but plain_name has escaped tabs and invisible marks.
    std::string text = replace_all(name, plain_name("\t"), " ");
    for (const char* invisible : {"\u200B", "\u200E", "\u200F", "\uFEFF"})
        text = replace_all(text, plain_name(invisible), "");
    return join(split_words(fold_case(text)), " ");
}

std::string spelling_key(std::string_view bytes) {
    std::string key;
    bool separated = false;
    for (const unsigned char byte : fold_spacing(plain_name(bytes))) {
        const bool is_separator = byte == '-' || byte == '_' || byte == ' ';
        if (separated && std::isdigit(byte) != 0 && key.find_last_of("0123456789") + 1 == key.size() && !key.empty())
            key += '-';
        if (!is_separator) key += static_cast<char>(byte);
        separated = is_separator;
    }
    return key;
}

std::optional<std::string> to_utf8(const std::string& bytes, const std::string& encoding) {
    std::size_t length = 0;
    std::uint8_t* units =
        u8_conv_from_encoding(encoding.c_str(), iconveh_error, bytes.data(), bytes.size(), nullptr, nullptr, &length);
    return units == nullptr ? std::nullopt : std::optional(take_units(units, length));
}

bool student_before(const std::string& left, const std::string& right) {
    const int order = sort_key(left).compare(sort_key(right));
    return order != 0 ? order < 0 : left < right;
}

std::size_t display_width(const std::string& name) {
    return static_cast<std::size_t>(u8_width(as_units(name), name.size(), "UTF-8"));
}

ProblemNames::ProblemNames(std::vector<std::string> ids) : ids_(std::move(ids)) {
    std::ranges::sort(ids_);
    ids_.erase(std::unique(ids_.begin(), ids_.end()), ids_.end());
    for (const std::string& id : ids_) by_letters_[spelling_key(id)].push_back(id);
}

std::string ProblemNames::find(std::string_view spelling) const {
    const auto found = by_letters_.find(spelling_key(spelling));
    if (found == by_letters_.end()) return "";
    const std::vector<std::string>& ids = found->second;
    if (ids.size() == 1) return ids.front();
    return std::ranges::find(ids, spelling) != ids.end() ? std::string(spelling) : "";
}

}  // namespace judge::classroom
