#pragma once

#include "features/essential/attempt/config.hpp"
#include "features/essential/test/source_file.hpp"

namespace judge::repository {

// Every source file beneath `paths`, in natural order, with its role and its problem. `ids` are those of the kits.
// Throws InputError only for a path that does not exist.
SourceFiles discover(const std::vector<std::string>& paths, const std::vector<std::string>& ids,
                     const Languages& languages, ConfigReader& configs);

// Whether `pattern`, which is in the notation of .gitignore without "!", matches a relative path or a folder above it.
bool is_excluded_by(std::string pattern, const std::string& path);

}  // namespace judge::repository
