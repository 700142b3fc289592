#include "platform/support/error.hpp"

#include <cerrno>
#include <system_error>

namespace judge {

std::string with_errno(const std::string& what) {
    const int code = errno;
    const char* limit = code == EFBIG ? "f" : code == EMFILE ? "n" : code == EAGAIN ? "u" : nullptr;
    return what + ": " + std::generic_category().message(code) +
           (limit != nullptr ? std::string("; see `ulimit -") + limit + '`' : "");
}

}  // namespace judge
