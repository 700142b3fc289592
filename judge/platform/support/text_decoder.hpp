#pragma once

#include <string>
#include <string_view>

namespace judge {

// decode_text, a piece at a time. Every piece but the last must have an even length.
class TextDecoder {
public:
    // `start` is the beginning of the text, which shows its encoding.
    explicit TextDecoder(std::string_view start);

    // Whether decoding would leave `piece` as it is.
    bool keeps(std::string_view piece) const;
    std::string decode(std::string_view piece);

private:
    std::string from_utf16(std::string_view piece);

    enum class Encoding { Bytes, Utf16Little, Utf16Big };
    Encoding encoding_ = Encoding::Bytes;
    std::size_t mark_ = 0;  // bytes of byte-order mark still to skip
    char32_t high_surrogate_ = 0;
    bool after_return_ = false;
};

}  // namespace judge
