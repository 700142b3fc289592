#include <algorithm>

#include "features/web/serve/library.hpp"
#include "platform/support/text.hpp"

namespace judge::serve {

namespace {

const char* media_type(const fs::path& file) {
    if (file.extension() == ".html") return "text/html; charset=utf-8";
    if (file.extension() == ".js") return "text/javascript; charset=utf-8";
    if (file.extension() == ".css") return "text/css; charset=utf-8";
    if (file.extension() == ".svg") return "image/svg+xml";
    if (file.extension() == ".woff2") return "font/woff2";
    return nullptr;
}

}  // namespace

void require_editor() {
    const fs::path file = fs::path(JUDGE_CODEMIRROR) / "lib/codemirror.js";
    if (!fs::exists(file)) throw InputError(file.string() + " is missing: install the package libjs-codemirror");
}

Response asset(const std::string& path) {
    const std::string top = path.substr(0, path.find('/') + 1);
    const fs::path library = top == "codemirror/" ? JUDGE_CODEMIRROR : top == "katex/" ? JUDGE_KATEX : "";
    const fs::path name = path.empty() ? "index.html" : path.substr(library.empty() ? 0 : top.size());
    // Only the text of the path is checked, because distributions build these folders from symbolic links.
    const bool beneath = name.is_relative() && std::find(name.begin(), name.end(), "..") == name.end();
    const fs::path file = (library.empty() ? shipped_data() / "web" : library) / name;
    std::error_code error;
    if (!beneath || media_type(file) == nullptr || !fs::is_regular_file(file, error)) {
        throw Refusal(404, "There is no " + quote(path) + ".");
    }
    return {media_type(file), read_file(file, 16 * kMegabyte)};
}

}  // namespace judge::serve
