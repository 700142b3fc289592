// The one place where the bytes of a file become text.

#include <utf8.h>

#include <algorithm>
#include <iterator>

#include "platform/support/files.hpp"
#include "platform/support/text.hpp"

namespace judge {
namespace {

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

bool has_utf16_mark(std::string_view bytes) {
    return bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF");
}

// The byte-order mark is converted with the rest.
std::string utf16_to_utf8(const std::string& bytes) {
    const std::size_t high = bytes[0] == '\xFF' ? 1 : 0;
    std::u16string units;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2)
        units += static_cast<char16_t>((bytes[at + high] & 0xFF) << 8 | (bytes[at + 1 - high] & 0xFF));
    std::string text;
    try {
        utf8::utf16to8(units.begin(), units.end(), std::back_inserter(text));
    } catch (const utf8::invalid_utf16&) {
        return bytes;  // it only starts like UTF-16
    }
    return text;
}

std::string with_newlines(std::string text) {
    if (!contains(text, "\r")) return text;
    text = replace_all(text, "\r\n", "\n");
    std::ranges::replace(text, '\r', '\n');
    return text;
}

// A file in which every other byte is zero would otherwise earn a baffling compile error or wrong answer.
void refuse_unmarked_utf16(std::string_view bytes, const std::string& name) {
    const std::string_view start = bytes.substr(0, 16);
    const auto alike = [](char first, char second) { return (first == '\0') == (second == '\0'); };
    if (start.size() < 4 || std::ranges::adjacent_find(start, alike) != start.end()) return;
    throw InputError(name + " seems to be UTF-16 without a byte-order mark; save it as UTF-8");
}

}  // namespace

std::string decode_text(std::string bytes) {
    if (has_utf16_mark(bytes)) bytes = utf16_to_utf8(bytes);
    if (bytes.starts_with(kUtf8Mark)) bytes.erase(0, kUtf8Mark.size());
    return with_newlines(std::move(bytes));
}

std::string decode_file(std::string bytes, const std::string& name) {
    refuse_unmarked_utf16(bytes, name);
    return decode_text(std::move(bytes));
}

void require_utf8(std::string_view text, const std::string& name) {
    const auto* const invalid = utf8::find_invalid(text.data(), text.data() + text.size());
    if (invalid == text.data() + text.size()) return;
    throw InputError(name + ": line " + std::to_string(std::count(text.data(), invalid, '\n') + 1) +
                     " has text in a legacy encoding, such as Windows-1251, GBK or Latin-1; save the file as UTF-8");
}

// UTF-8 is read a piece at a time, since a case may be very large. UTF-16 is rare, and is converted in memory.
Fd open_text(const fs::path& path) {
    constexpr std::int64_t kPiece = 1 << 16;
    Fd file = open_file(path);
    const std::string start = file.read(16);
    refuse_unmarked_utf16(start, path);
    if (has_utf16_mark(start)) return memory_file(as_case_text(file.read()));
    const std::int64_t size = file.size();
    const std::int64_t first = start.starts_with(kUtf8Mark) ? std::ssize(kUtf8Mark) : 0;
    bool clean = first == 0 && (size == 0 || file.read(1, size - 1) == "\n");
    for (std::int64_t at = 0; clean && at < size; at += kPiece) clean = !contains(file.read(kPiece, at), "\r");
    if (clean) return file;

    const Fd copy = temporary_file();
    char last = '\n';
    for (std::int64_t at = first; at < size; at += kPiece) {
        const std::string piece = file.read(kPiece, at);
        copy.write(with_newlines(piece.substr(last == '\r' && piece.starts_with('\n') ? 1 : 0)));
        if (!piece.empty()) last = piece.back();
    }
    if (last != '\n' && last != '\r') copy.write("\n");
    return reopen_for_reading(copy);
}

}  // namespace judge
