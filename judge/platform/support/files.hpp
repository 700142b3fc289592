#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "platform/support/error.hpp"
#include "platform/support/fd.hpp"

namespace judge {

constexpr std::int64_t kMegabyte = 1 << 20;
constexpr std::string_view kDraftPrefix = ".judge-";  // of the names of files and folders that are still being written

// Whether the name ends in one of `extensions`, such as ".h .hpp", in any letter case.
bool has_extension(const fs::path& path, std::string_view extensions);

// The bytes of a regular file. Throws InputError if it is unreadable or longer than `limit` (whole megabytes).
std::string read_file(const fs::path& path, std::int64_t limit);
// read_file, then decode_file: the same text however an editor saved it.
std::string read_text(const fs::path& path, std::int64_t limit);
// Opens a file of any size as decode_file would give it, with a final newline. A clean file is not copied.
Fd open_text(const fs::path& path);
// Writes a file whole or not at all, making its folder if needed.
void write_file(const fs::path& path, std::string_view bytes);
// The same, but returns false and changes nothing if the file exists.
bool write_new_file(const fs::path& path, std::string_view bytes);

// Makes a folder that the user named, with those above it. Throws InputError.
void make_folders(const fs::path& folder);

// Makes a folder that only the user can enter, unless it exists. Writing there reports a failure.
void make_private_folder(const fs::path& folder);
// `folder / name`. Throws InputError if that leads out of `folder`, by ".." or through a symbolic link.
fs::path path_beneath(const fs::path& folder, const fs::path& name);

// Owns a fresh private folder, and removes it with all that it contains. The folder is locked for as long as it lives.
class TempDir {
public:
    TempDir();  // in the temporary folder
    explicit TempDir(const fs::path& parent, std::string_view prefix = "judge-");
    TempDir(TempDir&& other) noexcept : path_(std::exchange(other.path_, {})), lock_(std::move(other.lock_)) {}
    ~TempDir();
    const fs::path& path() const { return path_; }

private:
    fs::path path_;
    Fd lock_;
};

// Removes each TempDir, and each unfinished file of write_file, that a killed judge left in `parent` under a name that
// starts with `prefix`.
void remove_abandoned(const fs::path& parent, std::string_view prefix = kDraftPrefix);

// The judge's own folders beneath $XDG_CACHE_HOME, $XDG_DATA_HOME and $XDG_CONFIG_HOME. They may not exist yet.
fs::path cache_home();
fs::path data_home();
fs::path config_home();
// The folder above the running program's `bin`: the build folder, or the prefix of an installation.
fs::path install_prefix();
// The files of judge/data, which ship with the program.
fs::path shipped_data();
// The value of an environment variable, or "".
std::string environment_value(const char* name);

}  // namespace judge
