#pragma once

#include <stdexcept>
#include <string>

namespace judge {

// A request that is answered with an HTTP error and this message.
struct Refusal : std::runtime_error {
    Refusal(int status, const std::string& message, const char* page = nullptr)
        : std::runtime_error(message), status(status), page(page) {}
    int status;
    const char* page;  // if set, the HTML that a person sees in place of the message
};

}  // namespace judge
