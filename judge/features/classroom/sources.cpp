#include <map>

#include "features/classroom/gradebook.hpp"
#include "features/classroom/intake.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {

// The folder has an index with a line "SHA256 PATH" for each file that was written. A later run removes a file only if
// the index lists it with its present contents, so nothing that the teacher added or edited is lost.
void write_sources(const Intake& intake, const fs::path& folder) {
    constexpr std::size_t kPathStart = 65;
    std::map<std::string, const HandIn*> wanted;  // by the line of the index
    for (const auto& [student, files] : intake.students) {
        for (const HandIn& file : files) {
            const fs::path name =
                fs::path(feedback_file_name(student)).replace_extension(file.language->extensions.front());
            wanted[sha256(read_hand_in(intake.folder, file).text) + ' ' + (file.problem / name).string()] = &file;
        }
    }
    const fs::path index = folder / ".written-by-grade";
    for (const std::string& line : split(fs::exists(index) ? read_text(index, kMaxJsonBytes) : "", '\n')) {
        if (wanted.contains(line) || line.size() <= kPathStart) continue;
        const fs::path old = path_beneath(folder, line.substr(kPathStart));
        if (!fs::is_regular_file(old) || !line.starts_with(sha256(open_file(old)))) continue;
        fs::remove(old);
        std::error_code not_empty;
        fs::remove(old.parent_path(), not_empty);
    }
    std::string lines;
    for (const auto& entry : wanted) lines += entry.first + '\n';
    write_file(index, lines);

    for (const auto& [line, file] : wanted) {
        const fs::path target = path_beneath(folder, line.substr(kPathStart));
        if (!write_new_file(target, read_hand_in(intake.folder, *file).text) &&
            !line.starts_with(sha256(open_file(target))))
            throw InputError(target.string() + " contains something else, and is left as it is; name another folder");
    }
}

}  // namespace judge::classroom
