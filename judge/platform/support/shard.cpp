#include "platform/support/shard.hpp"

#include <charconv>

#include "platform/support/error.hpp"
#include "platform/support/text.hpp"

namespace judge {

Shard Shard::parse(const std::string& text) {
    Shard shard{0, 0};
    const char* const end = text.data() + text.size();
    const char* rest = std::from_chars(text.data(), end, shard.index).ptr;
    if (rest != end && *rest == '/') rest = std::from_chars(rest + 1, end, shard.count).ptr;
    if (rest != end || shard.index < 1 || shard.index > shard.count) {
        throw InputError("--shard takes I/N with I from 1 to N, such as 2/8, not " + quote(text));
    }
    return shard;
}

}  // namespace judge
