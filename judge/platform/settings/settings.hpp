#pragma once

#include <map>
#include <string>
#include <vector>

#include "platform/settings/language.hpp"

namespace judge {

// The user's settings.json. No other file can name a command or widen the sandbox.
struct Settings {
    Languages languages = Languages::shipped();
    std::vector<fs::path> include_dirs;
    std::vector<std::string> defines;
    std::map<std::string, fs::path> templates;  // by language id
    std::string default_language = "cpp";
    std::int64_t cache_limit_mb = 1024;
    bool precompiled_headers = true;
    double explain_seconds = 5;
};

fs::path settings_file();
// The defaults, if `file` does not exist. Throws InputError.
Settings load_settings(const fs::path& file = settings_file());

}  // namespace judge
