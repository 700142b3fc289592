#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace judge {

// decode_text, a piece at a time.
class TextDecoder {
public:
    // `start` is the beginning of the text, which shows its encoding.
    explicit TextDecoder(std::string_view start);
    // The same for the file `name`, as decode_file.
    TextDecoder(std::string_view start, const std::string& name);

    // Whether decoding would leave `piece` as it is.
    bool keeps(std::string_view piece) const;
    std::string decode(std::string_view piece);

private:
    std::string from_utf16(std::string_view piece);

    std::shared_ptr<void> utf16_;  // the converter, if the text is in UTF-16
    bool big_endian_ = false;
    std::size_t mark_ = 0;  // bytes of byte-order mark still to skip
    std::string undecoded_;
    bool after_return_ = false;
};

}  // namespace judge
