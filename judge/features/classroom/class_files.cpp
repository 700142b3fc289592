#include "features/classroom/class_files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "features/classroom/names.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {
namespace {

// Why a file cannot be read or a folder entered, or "".
std::string fault_of(const fs::directory_entry& entry, int depth) {
    std::error_code error;
    const fs::file_status status = entry.symlink_status(error);
    if (fs::is_symlink(status)) return "a link, which is never followed";
    if (fs::is_directory(status)) {
        if (depth > kMaxFolderDepth) return fmt::format("more than {} folders deep", kMaxFolderDepth);
        const fs::directory_iterator opened(entry, error);
    }
    if (error) return "cannot be read: " + error.message();
    return fs::is_directory(status) || fs::is_regular_file(status) ? "" : "not a regular file";
}

}  // namespace

void walk_class(const fs::path& folder, const std::vector<fs::path>& ignored,
                const std::function<void(const ClassEntry&)>& visit) {
    std::error_code error;
    std::set<fs::path> skipped;  // relative to the folder
    for (const fs::path& path : ignored) {
        const fs::path real = fs::weakly_canonical(fs::absolute(path), error);
        skipped.insert(
            (real.has_filename() ? real : real.parent_path()).lexically_relative(fs::canonical(folder, error)));
    }
    walk_folder(folder, [&](const fs::directory_entry& found, const std::string& name, int depth) {
        check_interrupt();
        if (skipped.contains(name)) return false;
        ClassEntry entry{name, fs::is_directory(found.symlink_status(error)), is_class_litter(found.path().filename())};
        entry.fault = entry.is_litter ? "a hidden file, or one left by a system or a tool" : fault_of(found, depth);
        visit(entry);
        return entry.is_folder && entry.fault.empty();
    });
}

void decode_names(std::vector<ClassEntry>& entries, const std::string& encoding, const Roster& roster) {
    const auto names_student = [&](const std::string& path) {
        return std::ranges::any_of(split(replace_all(path, "_", "/"), '/'), [&](const std::string& part) {
            return roster.match({plain_name(part)}).by != Roster::Match::By::Nothing;
        });
    };
    for (ClassEntry& entry : entries) {
        const std::string path = entry.name;
        const bool is_utf8 = valid_utf8(path) == path;
        // A file with an unreadable name does no harm in the folder of a known student.
        if ((is_utf8 && encoding.empty()) || names_student(path)) continue;
        const std::optional<std::string> decoded = encoding.empty() ? std::nullopt : to_utf8(path, encoding);
        // Some names in a regional encoding are valid UTF-8 by chance.
        if (decoded && (!is_utf8 || names_student(*decoded))) entry.name = *decoded;
        const std::string top = *entry.name.begin();
        if (encoding.empty() && (!roster.entries().empty() || valid_utf8(top) != top))
            throw InputError(plain_name(path) + ": the name is not UTF-8; give its encoding, as in --encoding GBK");
    }
}

bool is_class_litter(const std::string& name) {
    return name.starts_with('.') || is_litter(name) || name == "__pycache__" || name == "node_modules" ||
           name == "CMakeFiles" || name.ends_with(".dSYM");
}

// Text may hold a stray control character, such as an escape or DOS's end mark, but not one in every fifty bytes.
bool looks_binary(const std::string& text) {
    const auto controls =
        std::ranges::count_if(text, [](unsigned char byte) { return byte < 9 || (byte > 13 && byte < 26); });
    return text.find('\0') != std::string::npos || static_cast<std::size_t>(controls) * 50 > text.size();
}

}  // namespace judge::classroom
