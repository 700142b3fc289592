#include "platform/support/text_decoder.hpp"

#include <iconv.h>
#include <utf8.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <utility>

#include "platform/support/error.hpp"
#include "platform/support/text.hpp"

namespace judge {

TextDecoder::TextDecoder(std::string_view start) : big_endian_(start.starts_with("\xFE\xFF")) {
    mark_ = big_endian_ || start.starts_with("\xFF\xFE") ? 2 : start.starts_with("\xEF\xBB\xBF") ? 3 : 0;
    if (mark_ != 2) return;
    iconv_t converter = iconv_open("UTF-8", big_endian_ ? "UTF-16BE" : "UTF-16LE");
    if (reinterpret_cast<std::intptr_t>(converter) == -1) throw JudgeError(with_errno("cannot decode UTF-16"));
    utf16_.reset(converter, iconv_close);
}

// A file in which every other byte is zero would otherwise earn a baffling compile error or wrong answer.
TextDecoder::TextDecoder(std::string_view start, const std::string& name) : TextDecoder(start) {
    start = start.substr(0, 16);
    const auto alike = [](char first, char second) { return (first == '\0') == (second == '\0'); };
    if (start.size() < 4 || std::ranges::adjacent_find(start, alike) != start.end()) return;
    throw InputError(name + " seems to be UTF-16 without a byte-order mark; save it as UTF-8");
}

bool TextDecoder::keeps(std::string_view piece) const {
    return !utf16_ && mark_ == 0 && piece.find('\r') == std::string_view::npos;
}

// A character that `piece` cuts in two waits for the next piece. Half of a surrogate pair becomes U+FFFD.
std::string TextDecoder::from_utf16(std::string_view piece) {
    undecoded_ += piece;
    std::string text(2 * undecoded_.size(), '\0');
    char* in = undecoded_.data();
    char* out = text.data();
    std::size_t in_left = undecoded_.size();
    std::size_t out_left = text.size();
    while (iconv(utf16_.get(), &in, &in_left, &out, &out_left) == static_cast<std::size_t>(-1) && errno == EILSEQ) {
        std::copy_n(big_endian_ ? "\xFF\xFD" : "\xFD\xFF", 2, in);
    }
    undecoded_.erase(0, undecoded_.size() - in_left);
    return text.substr(0, text.size() - out_left);
}

std::string TextDecoder::decode(std::string_view piece) {
    piece.remove_prefix(std::min(std::exchange(mark_, 0), piece.size()));
    std::string text = utf16_ ? from_utf16(piece) : std::string(piece);
    std::size_t kept = 0;
    for (const char byte : text) {
        if (byte != '\n' || !after_return_) text[kept++] = byte == '\r' ? '\n' : byte;
        after_return_ = byte == '\r';
    }
    text.resize(kept);
    return text;
}

std::string decode_text(std::string bytes) {
    TextDecoder decoder(bytes);
    if (decoder.keeps(bytes)) return bytes;
    return decoder.decode(bytes);
}

std::string decode_file(std::string bytes, const std::string& name) {
    TextDecoder decoder(bytes, name);
    if (decoder.keeps(bytes)) return bytes;
    return decoder.decode(bytes);
}

void require_utf8(std::string_view text, const std::string& name) {
    const auto* const invalid = utf8::find_invalid(text.data(), text.data() + text.size());
    if (invalid == text.data() + text.size()) return;
    throw InputError(name + ": line " + std::to_string(std::count(text.data(), invalid, '\n') + 1) +
                     " has text in a legacy encoding, such as Windows-1251, GBK or Latin-1; save the file as UTF-8");
}

}  // namespace judge
