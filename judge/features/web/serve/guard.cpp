#include "features/web/serve/guard.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <array>

#include "features/web/serve/message.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge::serve {

Guard::Guard(int port) : port_(port) {
    std::array<unsigned char, 16> bytes{};
    if (getentropy(bytes.data(), bytes.size()) != 0) throw JudgeError(with_errno("cannot make a token"));
    for (const unsigned char byte : bytes) token_ += fmt::format("{:02x}", byte);
}

std::string Guard::address() const {
    return fmt::format("http://127.0.0.1:{}/{}/", port_, token_);
}

std::string Guard::admit(const std::string& path, const std::string& host,
                         const std::optional<std::string>& origin) const {
    // The port is not compared, so that one forwarded by SSH works. Rebinding DNS needs a foreign name.
    const std::string name = lowercase(host.substr(0, host.find(':')));
    if (name != "127.0.0.1" && name != "localhost") throw Refusal(403, "The Host must be 127.0.0.1 or localhost.");
    if (origin && *origin != "http://" + host) throw Refusal(403, "Requests from other pages are refused.");

    // Comparing hashes takes a time that says nothing about the token.
    const std::string prefix = "/" + token_ + "/";
    if (sha256(path.substr(0, prefix.size())) != sha256(prefix)) {
        throw Refusal(403, "Open the whole address that `judge serve` printed. It changes with every start.");
    }
    return path.substr(prefix.size());
}

}  // namespace judge::serve
