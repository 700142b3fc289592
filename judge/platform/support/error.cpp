#include "platform/support/error.hpp"

#include <cerrno>
#include <system_error>

namespace judge {

std::string with_errno(const std::string& what) {
    const int code = errno;
    return what + ": " + std::generic_category().message(code);
}

}  // namespace judge
