#include "platform/settings/language.hpp"

#include <algorithm>

#include "platform/support/text.hpp"

namespace judge {
namespace {

void read_field(const JsonValue& value, std::string& text) {
    text = value.text();
}
void read_field(const JsonValue& value, std::vector<std::string>& list) {
    list = value.is_string() ? std::vector{value.text()} : value.texts();
}
void read_field(const JsonValue& value, std::map<std::string, std::string>& files) {
    files.clear();
    for (const std::string& name : value.keys()) files[name] = value.at(name).text();
}
void read_field(const JsonValue& value, bool& flag) {
    flag = value.boolean();
}
void read_field(const JsonValue& value, double& factor) {
    factor = value.number(0.01, 100);
}
void read_field(const JsonValue& value, std::int64_t& megabytes) {
    megabytes = value.integer(0, 65'536);
}

void read_language(const JsonValue& row, Language& language) {
    std::vector<std::string_view> known;
    const auto field = [&](const char* key, auto& member) {
        known.emplace_back(key);
        if (const auto value = row.find(key)) read_field(*value, member);
    };
    field("name", language.name);
    field("extensions", language.extensions);
    field("tool", language.tool);
    field("locate", language.locate);
    field("runtime", language.runtime);
    field("package", language.package);
    field("compile", language.compile);
    field("warm_up", language.warm_up);
    field("sample", language.sample);
    field("run", language.run);
    field("env", language.env);
    field("readable", language.readable);
    field("files", language.files);
    field("judge_flags", language.judge_flags);
    field("local_flags", language.local_flags);
    field("sanitizer_flags", language.sanitizer_flags);
    field("modules", language.modules);
    field("missing_file", language.missing_file);
    field("out_of_memory", language.out_of_memory);
    field("thread_died", language.thread_died);
    field("time_factor", language.time_factor);
    field("memory_allowance_mb", language.memory_allowance_mb);
    field("c_family", language.c_family);
    field("jvm", language.jvm);
    row.allow_only(known);
    for (std::string& extension : language.extensions) {
        extension = (extension.starts_with('.') ? "" : ".") + lowercase(extension);
    }
    if (language.extensions.empty() || language.tool.empty() || language.run.empty()) {
        row.fail(R"(a language needs "extensions", "tool" and "run")");
    }
}

}  // namespace

std::string source_extension(const fs::path& file) {
    return file.extension() == ".C" ? ".cpp" : lowercase(file.extension().native());
}

Languages Languages::shipped() {
    Languages languages;
    languages.merge(JsonValue::load(shipped_data() / "languages.json"));
    return languages;
}

void Languages::merge(const JsonValue& rows) {
    for (const std::string& id : rows.keys()) {
        const auto known = std::ranges::find(rows_, id, &Language::id);
        read_language(rows.at(id), known != rows_.end() ? *known : rows_.emplace_back(Language{.id = id, .name = id}));
    }
    for (Language& row : rows_) row.family = for_file("file" + row.extensions[0])->id;
}

void Languages::choose_dialect(const std::string& name) {
    const bool cpp = contains(name, "++");
    const std::string years = cpp ? "98 03 11 0x 14 1y 17 1z 20 2a 23 2b 26 2c" : "89 90 99 11 17 18 23 2x 2y";
    const auto is_of = [&](const std::string& year) {
        return name == (cpp ? "gnu++" : "gnu") + year || name == (cpp ? "c++" : "c") + year;
    };
    if (std::ranges::none_of(split(years, ' '), is_of)) {
        throw InputError(quote(name) + " is not a dialect; --std takes names such as gnu++23, c++17, gnu11 and c99");
    }
    for (Language& row : rows_) {
        if (row.c_family && row.family == (cpp ? "cpp" : "c")) row.dialect = name;
    }
}

std::vector<std::string> Languages::choose_dialects(const JsonValue& setting) {
    std::vector<std::string> names;
    read_field(setting, names);
    try {
        for (const std::string& name : names) choose_dialect(name);
    } catch (const InputError& error) {
        setting.fail(error.what());
    }
    return names;
}

const Language& Languages::by_id(const std::string& id) const {
    std::vector<std::string> ids;
    for (const Language& row : rows_) {
        if (row.id == id) return row;
        ids.push_back(row.id);
    }
    throw InputError("unknown language " + quote(id) + "; the languages are " + join(ids, ", "));
}

const Language* Languages::for_file(const fs::path& file) const {
    const std::string extension = source_extension(file);
    const Language* found = nullptr;
    for (const Language& row : rows_) {
        if (std::ranges::count(row.extensions, extension) > 0 && (found == nullptr || row.id == preferred_))
            found = &row;
    }
    return found;
}

}  // namespace judge
