#include <fmt/core.h>

#include "features/web/listen/listen.hpp"
#include "platform/support/text.hpp"

namespace judge::listen {
namespace {

bool is_extension(const std::string& origin) {
    return origin.starts_with("chrome-extension://") || origin.starts_with("moz-extension://") ||
           origin.starts_with("safari-web-extension://");
}

}  // namespace

// A web page cannot hide its Origin, nor send JSON without a preflight that is never granted. Programs other than
// browsers send no Origin.
void admit(const httplib::Request& request) {
    const std::string origin = request.get_header_value("Origin");
    if (request.has_header("Origin") && !is_extension(origin)) {
        throw Refusal(403, "it comes from the web page " + quote(origin) + ", not from a browser extension");
    }
    if (request.method != "POST" || request.path != "/") throw Refusal(405, "only POST / is served");
    // Some versions of the extension fetch in the mode "no-cors", in which the browser calls every body text/plain.
    const std::string type = lowercase(request.get_header_value("Content-Type"));
    if (!is_extension(origin) && trim(std::string_view(type).substr(0, type.find(';'))) != "application/json") {
        throw Refusal(415, "its Content-Type is not application/json");
    }
    if (std::strtoull(request.get_header_value("Content-Length").c_str(), nullptr, 10) > kMaxRequestBytes) {
        throw Refusal(413, fmt::format("the request is larger than {} MB", kMaxRequestBytes / kMegabyte));
    }
}

}  // namespace judge::listen
