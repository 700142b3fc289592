#include "platform/settings/settings.hpp"

namespace judge {

fs::path settings_file() {
    return config_home() / "settings.json";
}

Settings load_settings(const fs::path& file) {
    Settings settings;
    std::error_code ignored;
    if (!fs::exists(file, ignored)) return settings;
    const JsonValue document = JsonValue::load(file);
    document.allow_only({"languages", "include_dirs", "defines", "templates", "default_language", "cache_limit_mb",
                         "precompiled_headers", "explain_seconds", "std"});
    const auto path_from = [&](const JsonValue& value) {
        const std::string text = value.text();
        return text.starts_with("~/") ? fs::path(environment_value("HOME") + text.substr(1))
                                      : file.parent_path() / text;
    };
    if (const auto rows = document.find("languages")) settings.languages.merge(*rows);
    if (const auto names = document.find("std")) settings.languages.choose_dialects(*names);
    if (const auto folders = document.find("include_dirs")) {
        for (const JsonValue& folder : folders->items()) settings.include_dirs.push_back(path_from(folder));
    }
    if (const auto defines = document.find("defines")) settings.defines = defines->texts();
    if (const auto templates = document.find("templates")) {
        for (const std::string& id : templates->keys()) settings.templates[id] = path_from(templates->at(id));
    }
    settings.default_language = document.text_or("default_language", settings.default_language);
    settings.languages.prefer(settings.default_language);
    if (const auto limit = document.find("cache_limit_mb")) settings.cache_limit_mb = limit->integer(1, 1 << 24);
    if (const auto flag = document.find("precompiled_headers")) settings.precompiled_headers = flag->boolean();
    if (const auto seconds = document.find("explain_seconds")) settings.explain_seconds = seconds->number(0, 3600);
    return settings;
}

}  // namespace judge
