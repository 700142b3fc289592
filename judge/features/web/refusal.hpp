#pragma once

#include <stdexcept>
#include <string>

namespace judge {

// A request that is answered with an HTTP error and this message.
struct Refusal : std::runtime_error {
    Refusal(int status, const std::string& message) : std::runtime_error(message), status(status) {}
    int status;
};

}  // namespace judge
