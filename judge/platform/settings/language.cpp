#include "platform/settings/language.hpp"

#include <algorithm>

#include "platform/support/text.hpp"

namespace judge {
namespace {

void read_language(const JsonValue& row, Language& language) {
    row.allow_only({"name",
                    "extensions",
                    "tool",
                    "locate",
                    "runtime",
                    "modules",
                    "missing_file",
                    "package",
                    "compile",
                    "run",
                    "env",
                    "readable",
                    "files",
                    "judge_flags",
                    "local_flags",
                    "sanitizer_flags",
                    "out_of_memory",
                    "time_factor",
                    "memory_allowance_mb",
                    "c_family",
                    "jvm",
                    "warm_up",
                    "sample",
                    "thread_died"});
    const std::pair<const char*, std::vector<std::string>&> lists[] = {{"extensions", language.extensions},
                                                                       {"tool", language.tool},
                                                                       {"locate", language.locate},
                                                                       {"runtime", language.runtime},
                                                                       {"modules", language.modules},
                                                                       {"missing_file", language.missing_file},
                                                                       {"compile", language.compile},
                                                                       {"warm_up", language.warm_up},
                                                                       {"run", language.run},
                                                                       {"env", language.env},
                                                                       {"readable", language.readable},
                                                                       {"judge_flags", language.judge_flags},
                                                                       {"local_flags", language.local_flags},
                                                                       {"sanitizer_flags", language.sanitizer_flags},
                                                                       {"out_of_memory", language.out_of_memory}};
    for (const auto& [key, list] : lists) {
        if (const auto value = row.find(key)) list = value->is_string() ? std::vector{value->text()} : value->texts();
    }
    for (std::string& extension : language.extensions) {
        extension = (extension.starts_with('.') ? "" : ".") + lowercase(extension);
    }
    language.name = row.text_or("name", language.name);
    language.package = row.text_or("package", language.package);
    language.sample = row.text_or("sample", language.sample);
    language.thread_died = row.text_or("thread_died", language.thread_died);
    if (const auto files = row.find("files")) {
        language.files.clear();
        for (const std::string& name : files->keys()) language.files[name] = files->at(name).text();
    }
    if (const auto factor = row.find("time_factor")) language.time_factor = factor->number(0.01, 100);
    if (const auto extra = row.find("memory_allowance_mb")) language.memory_allowance_mb = extra->integer(0, 65'536);
    if (const auto flag = row.find("c_family")) language.c_family = flag->boolean();
    if (const auto flag = row.find("jvm")) language.jvm = flag->boolean();
    if (language.extensions.empty() || language.tool.empty() || language.run.empty()) {
        row.fail(R"(a language needs "extensions", "tool" and "run")");
    }
}

}  // namespace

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
        throw InputError(quote(name) + " is no dialect for --std; those are like gnu++23, c++17, gnu11 and c99");
    }
    for (Language& row : rows_) {
        if (row.c_family && row.family == (cpp ? "cpp" : "c")) row.dialect = name;
    }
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
    const std::string extension = lowercase(file.extension().native());
    for (const Language& row : rows_) {
        if (std::ranges::count(row.extensions, extension) > 0) return &row;
    }
    return nullptr;
}

}  // namespace judge
