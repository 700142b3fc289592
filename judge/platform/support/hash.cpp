#include "platform/support/hash.hpp"

#include <nettle/base16.h>
#include <nettle/sha2.h>

namespace judge {
namespace {

class Sha256 {
public:
    Sha256() { sha256_init(&context_); }
    void add(std::string_view bytes) {
        sha256_update(&context_, bytes.size(), reinterpret_cast<const std::uint8_t*>(bytes.data()));
    }
    std::string hex() {
        std::uint8_t digest[SHA256_DIGEST_SIZE];
        sha256_digest(&context_, sizeof digest, digest);
        std::string text(2 * sizeof digest, '0');
        base16_encode_update(text.data(), sizeof digest, digest);
        return text;
    }

private:
    sha256_ctx context_{};
};

}  // namespace

std::string sha256(std::string_view bytes) {
    Sha256 hash;
    hash.add(bytes);
    return hash.hex();
}

std::string sha256(const Fd& file) {
    constexpr std::int64_t kPiece = 1 << 16;
    Sha256 hash;
    for (std::int64_t at = 0, size = file.size(); at < size; at += kPiece) hash.add(file.read(kPiece, at));
    return hash.hex();
}

std::string sha256_of_parts(const std::vector<std::string>& parts) {
    Sha256 hash;
    for (const std::string& part : parts) {
        hash.add(std::to_string(part.size()) + ':');
        hash.add(part);
    }
    return hash.hex();
}

}  // namespace judge
