#include "platform/support/text_decoder.hpp"

#include <algorithm>
#include <utility>

#include "platform/support/text.hpp"

namespace judge {
namespace {

// ASCII in UTF-16 without a byte-order mark: every other byte is zero, starting at `zero`.
bool alternates_with_zero(std::string_view start, std::size_t zero) {
    start = start.substr(0, 16);
    for (std::size_t i = 0; i < start.size(); ++i) {
        if ((start[i] == '\0') != (i % 2 == zero)) return false;
    }
    return start.size() >= 4 && start.size() % 2 == 0;
}

void append_utf8(std::string& text, char32_t code) {
    const int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr unsigned char kLead[] = {0, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(kLead[more] | code >> 6 * more);
    for (int i = more - 1; i >= 0; --i) text += static_cast<char>(0x80 | (code >> 6 * i & 0x3F));
}

}  // namespace

TextDecoder::TextDecoder(std::string_view start) {
    const bool little = start.starts_with("\xFF\xFE");
    const bool big = start.starts_with("\xFE\xFF");
    mark_ = little || big ? 2 : start.starts_with("\xEF\xBB\xBF") ? 3 : 0;
    if (little || alternates_with_zero(start, 1)) encoding_ = Encoding::Utf16Little;
    if (big || alternates_with_zero(start, 0)) encoding_ = Encoding::Utf16Big;
}

bool TextDecoder::keeps(std::string_view piece) const {
    return encoding_ == Encoding::Bytes && mark_ == 0 && piece.find('\r') == std::string_view::npos;
}

std::string TextDecoder::from_utf16(std::string_view piece) {
    std::string text;
    const std::size_t high = encoding_ == Encoding::Utf16Little ? 1 : 0;
    for (std::size_t i = 0; i + 1 < piece.size(); i += 2) {
        char32_t code =
            static_cast<unsigned char>(piece[i + high]) << 8 | static_cast<unsigned char>(piece[i + 1 - high]);
        const char32_t first = std::exchange(high_surrogate_, (code & 0xFC00) == 0xD800 ? code : 0);
        if (high_surrogate_ != 0) continue;
        if ((code & 0xFC00) == 0xDC00) code = first != 0 ? 0x10000 + ((first & 0x3FF) << 10 | (code & 0x3FF)) : 0xFFFD;
        append_utf8(text, code);
    }
    return text;
}

std::string TextDecoder::decode(std::string_view piece) {
    piece.remove_prefix(std::min(std::exchange(mark_, 0), piece.size()));
    std::string text = encoding_ == Encoding::Bytes ? std::string(piece) : from_utf16(piece);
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

}  // namespace judge
