#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "features/essential/study/pages.hpp"
#include "features/web/serve/library.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"

namespace judge::serve {

namespace {

constexpr std::int64_t kMaxAttachmentBytes = 64 * kMegabyte;

// Empty for any other kind of file.
std::string attachment_type(const fs::path& file) {
    const std::map<std::string, std::string> types = {
        {".avif", "image/avif"}, {".bmp", "image/bmp"},  {".gif", "image/gif"},       {".jpeg", "image/jpeg"},
        {".jpg", "image/jpeg"},  {".png", "image/png"},  {".pdf", "application/pdf"}, {".svg", "image/svg+xml"},
        {".tex", "text/plain"},  {".webp", "image/webp"}};
    const auto found = types.find(lowercase(file.extension().string()));
    return found == types.end() ? "" : found->second;
}

Refusal no_kit_file(const std::string& path) {
    return {404, "The kit has no file " + quote(path, 200) + "."};
}

fs::path kit_file(const Kit& kit, const std::string& path) {
    const std::string top = path.substr(0, path.find('/'));
    const bool manual = top == "docs" || path == "README.md";
    if (!manual && top != "problems" && top != "solutions") throw no_kit_file(path);
    // An installation keeps the manual apart from the kit.
    const bool apart = manual && kit.root() == Kit::shipped().root() && !fs::exists(kit.root() / top);
    const fs::path root = apart ? install_prefix() / "share/doc/judge" : kit.root();
    return top == path ? path_beneath(root, top) : path_beneath(root / top, path.substr(top.size() + 1));
}

}  // namespace

Json source_json(const Workbench& workbench, const fs::path& file) {
    const Language* language = workbench.languages().for_file(file);
    return {{"file", file.filename().string()},
            {"language", language != nullptr ? language->id : ""},
            {"source", study::read_page(file)}};
}

Json file_json(const Workbench& workbench, const Kit& kit, const std::string& path) {
    const fs::path file = kit_file(kit, path);
    std::error_code error;
    if (fs::is_directory(file, error)) {
        Json names = Json::array();
        for (const fs::path& entry : list_folder(file)) {
            names.push_back(entry.filename().string() + (fs::is_directory(entry, error) ? "/" : ""));
        }
        return {{"entries", names}};
    }
    if (!fs::is_regular_file(file, error)) throw no_kit_file(path);
    if (file.extension() != ".md") return source_json(workbench, file);
    return {{"html", render_markdown(study::read_page(file))},
            {"attachments", attachments_in(path == "README.md" ? fs::path() : file.parent_path())}};
}

std::vector<std::string> attachments_in(const fs::path& folder) {
    std::vector<std::string> names;
    std::error_code error;
    for (fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied, error), end;
         entry != end; entry.increment(error)) {
        if (attachment_type(entry->path()).empty() || is_litter(entry->path().filename().string())) continue;
        names.push_back(entry->path().lexically_relative(folder));
    }
    std::ranges::sort(names, natural_less);
    return names;
}

Response attachment(const Kit& kit, const std::string& path) {
    const fs::path file = kit_file(kit, path);
    const std::string type = attachment_type(path);
    std::error_code error;
    if (type.empty() || !fs::is_regular_file(file, error)) throw no_kit_file(path);
    return {.type = type,
            .body = read_file(file, kMaxAttachmentBytes),
            .policy = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"};
}

}  // namespace judge::serve
