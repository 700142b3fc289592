#include "platform/support/hash.hpp"

#include <nettle/base16.h>
#include <nettle/sha2.h>

namespace judge {
namespace {

// Hashes the pieces that `next` returns for 0, 1 and so on, below `count`.
template <class Next>
std::string hash_pieces(std::size_t count, const Next& next) {
    sha256_ctx context{};
    sha256_init(&context);
    for (std::size_t index = 0; index < count; ++index) {
        const auto piece = next(index);
        sha256_update(&context, piece.size(), reinterpret_cast<const std::uint8_t*>(piece.data()));
    }
    std::uint8_t digest[SHA256_DIGEST_SIZE];
    sha256_digest(&context, sizeof digest, digest);
    std::string text(2 * sizeof digest, '0');
    base16_encode_update(text.data(), sizeof digest, digest);
    return text;
}

}  // namespace

std::string sha256(std::string_view bytes) {
    return hash_pieces(1, [&](std::size_t /*index*/) { return bytes; });
}

std::string sha256(const Fd& file) {
    constexpr std::int64_t kPiece = 1 << 16;
    return hash_pieces(file.size() / kPiece + 1, [&](std::size_t index) { return file.read(kPiece, kPiece * index); });
}

std::string sha256_of_parts(const std::vector<std::string>& parts) {
    return hash_pieces(parts.size(),
                       [&](std::size_t index) { return std::to_string(parts[index].size()) + ':' + parts[index]; });
}

}  // namespace judge
