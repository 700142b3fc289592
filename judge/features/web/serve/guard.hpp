#pragma once

#include <optional>
#include <string>

namespace judge::serve {

// Admits only requests that know the printed address and come from its page or from no page at all.
class Guard {
public:
    explicit Guard(int port);  // makes a new random token

    std::string address() const;
    // The path beneath the token. Throws Refusal.
    std::string admit(const std::string& path, const std::string& host, const std::optional<std::string>& origin) const;

private:
    int port_;
    std::string token_;
};

}  // namespace judge::serve
