#include "features/web/serve/assets.hpp"

#include <algorithm>

#include "platform/support/text.hpp"

namespace judge::serve {

namespace {

constexpr std::string_view kEditorPrefix = "codemirror/";

const char* media_type(const fs::path& file) {
    if (file.extension() == ".html") return "text/html; charset=utf-8";
    if (file.extension() == ".js") return "text/javascript; charset=utf-8";
    if (file.extension() == ".css") return "text/css; charset=utf-8";
    if (file.extension() == ".svg") return "image/svg+xml";
    return nullptr;
}

}  // namespace

void require_editor() {
    const fs::path file = fs::path(JUDGE_CODEMIRROR) / "lib/codemirror.js";
    if (!fs::exists(file)) throw InputError(file.string() + " is missing: install the package libjs-codemirror");
}

Response asset(const std::string& path) {
    const bool editor = path.starts_with(kEditorPrefix);
    const fs::path name = path.empty() ? "index.html" : path.substr(editor ? kEditorPrefix.size() : 0);
    // Only the text of the path is checked, because distributions build these folders from symbolic links.
    const bool beneath = name.is_relative() && std::find(name.begin(), name.end(), "..") == name.end();
    const fs::path file = (editor ? fs::path(JUDGE_CODEMIRROR) : shipped_data() / "web") / name;
    std::error_code error;
    if (!beneath || media_type(file) == nullptr || !fs::is_regular_file(file, error)) {
        throw Refusal(404, "There is no " + quote(path) + ".");
    }
    return {media_type(file), read_file(file, 16 * kMegabyte)};
}

}  // namespace judge::serve
