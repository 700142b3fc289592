#include "platform/toolchain/recipe.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <set>

#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/submission.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge {
namespace {

bool has_extension_of(const Language& language, const fs::path& file) {
    return std::ranges::count(language.extensions, source_extension(file)) > 0;
}

// A fixed name keeps the user's own out of commands and of the cache key. The extension may matter, as for ".mjs".
std::string saved_name(const Language& language, const Submission& submission) {
    const std::string stem = language.jvm ? public_class(submission.text) : "";
    const bool keep_extension = !language.c_family && has_extension_of(language, submission.name);
    std::string name =
        (stem.empty() ? "submission" : stem) +
        (keep_extension ? lowercase(fs::path(submission.name).extension().native()) : language.extensions[0]);
    const auto is_taken = [&] {
        return submission.named.contains(name) ||
               (!submission.folder.empty() && contains(submission.text, '"' + name + '"'));
    };
    while (stem.empty() && is_taken()) name.insert(0, "_");
    return name;
}

std::vector<std::string> flags_for(const Language& language, const Submission& submission,
                                   const BuildOptions& options) {
    std::vector<std::string> flags = options.local ? language.local_flags : language.judge_flags;
    if (options.sanitizers) flags.insert(flags.end(), language.sanitizer_flags.begin(), language.sanitizer_flags.end());
    if (!language.c_family) return flags;
    flags.insert(flags.end(), options.flags.begin(), options.flags.end());
    for (const std::string& define : options.defines) flags.push_back("-D" + define);
    if (!language.dialect.empty() && !submission.of_problem) flags.push_back("-std=" + language.dialect);
    return flags;
}

}  // namespace

Recipe::Recipe(const Workbench& workbench, const Submission& submission, const BuildOptions& options)
    : language(workbench.languages().by_id(submission.language)),
      options(options),
      toolchain(find_toolchain(language, workbench.cache)),
      source_file(saved_name(language, submission)),
      given_stem(language.jvm ? loose_spelling(fs::path(submission.name).stem().native()) : ""),
      headers(language.c_family ? Headers(submission, options.include_dirs) : Headers()),
      confined(workbench.confined),
      of_problem(submission.of_problem) {
    // A compiler or an interpreter finds an included file, a class or a module by itself, and only if the program
    // really uses it. So an error in a file that is never used does no harm.
    std::set<std::string> found_by_compiler;
    for (const auto& [name, text] : submission.companions) {
        const bool named = submission.named.contains(name);
        const std::string place =
            named && language.jvm ? (java_package(text) / fs::path(name).filename()).string() : name;
        files[place] = text;
        if (named || language.family == "python") found_by_compiler.insert(place);
    }
    files[source_file] = submission.text;
    found_by_compiler.erase(source_file);
    for (auto& [name, text] : files) {
        if (language.jvm && has_extension_of(language, name)) text = with_valid_comments(text);
    }
    const std::string entry = submission.driver.empty() ? source_file : submission.driver;
    std::vector<std::string> sources = {entry};
    for (const auto& [name, text] : files) {
        const bool included_by_driver = language.c_family && name == source_file;
        if (name == entry || included_by_driver || found_by_compiler.contains(name) ||
            !has_extension_of(language, name))
            continue;
        sources.push_back(name == source_file ? name : "./" + name);  // never taken for an option
    }
    if (headers.uses_temporary_files) {
        sources.push_back(".temporary_files" + language.extensions[0]);
        files[sources.back()] = read_file(shipped_data() / "temporary_files.c", kMegabyte);
    }
    // A compiler cannot read UTF-16, so it gets a decoded copy of such a header from the source's own folder.
    for (const auto& [name, digest] : headers.found) {
        if (!name.starts_with(kSourceLink) || contains(name, "../")) continue;
        const std::string path = headers.links.resolve(name);
        if (const std::string mark = open_file(path).read(2); mark == "\xFF\xFE" || mark == "\xFE\xFF")
            files[name.substr(name.find('/') + 1)] = read_text(path, kMaxSourceBytes);
    }
    files.insert(language.files.begin(), language.files.end());
    values = {{"{tool}", {toolchain.tool}},
              {"{prefix}", {toolchain.prefix}},
              {"{runtime}", {toolchain.runtime}},
              {"{data}", {shipped_data()}},
              {"{flags}", flags_for(language, submission, options)},
              {"{source}", {entry}},
              {"{sources}", sources},
              {"{dir}", {"."}}};
    // The commands of the shipped languages call their product "program", which may be a folder of the user's.
    const auto is_in_the_way = [](const auto& file) { return file.first.starts_with("program/"); };
    if (language.run[0] == "{dir}/program" && std::ranges::any_of(files, is_in_the_way)) values["program"] = {"a.out"};
}

std::vector<std::string> Recipe::expand(const std::vector<std::string>& words) const {
    std::vector<std::string> expanded;
    for (std::string word : words) {
        if (const auto whole = values.find(word); whole != values.end()) {
            expanded.insert(expanded.end(), whole->second.begin(), whole->second.end());
            continue;
        }
        for (const auto& [placeholder, value] : values) word = replace_all(word, placeholder, join(value, " "));
        expanded.push_back(word);
    }
    return expanded;
}

Words Recipe::compiler_with_flags() const {
    const Words words = expand(language.compile);
    return {words.begin(), std::ranges::find(words, "-o")};
}

std::string Recipe::cache_key() const {
    // An unconfined compiler may have read any file, so its work is kept apart.
    Words parts = {toolchain.identity,
                   sha256_of_parts(expand(language.compile) + headers.links.flags()),
                   sha256_of_parts(language.env),
                   values.at("{source}")[0],
                   confined ? "confined" : "unconfined",
                   language.dialect,
                   given_stem,
                   sha256_of_parts({headers.refused.begin(), headers.refused.end()})};
    for (const auto& [name, text] : files) parts.insert(parts.end(), {name, text});
    for (const auto& [name, digest] : headers.found) parts.insert(parts.end(), {name, digest});
    // A header that was missing, or that __has_include asked about, may since have been installed.
    for (const std::string& name : headers.elsewhere) {
        for (const std::string& prefix : std::set<std::string>{"/usr", "/usr/local", toolchain.prefix}) {
            if (access(fmt::format("{}/include/{}", prefix, name).c_str(), F_OK) == 0) parts.push_back(prefix + name);
        }
    }
    return sha256_of_parts(parts);
}

// Installing or upgrading a package changes the names in a library's folder. Editing a module there does not, so the
// modules that the source imports count by their contents too.
std::string Recipe::runtime_key() const {
    std::set<fs::path> modules;
    for (const auto& [name, text] : files) {
        if (language.jvm || !has_extension_of(language, name)) continue;
        for (const fs::path& path : module_paths(language, name, text)) modules.insert(path);
    }
    Words parts;
    for (const std::string& library : toolchain.libraries) {
        if (parts.emplace_back(file_digest(library)).empty()) continue;
        for (const fs::path& path : modules) parts.push_back(file_digest(library + '/' + path.native()));
    }
    return sha256_of_parts(parts);
}

}  // namespace judge
