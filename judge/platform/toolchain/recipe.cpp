#include "platform/toolchain/recipe.hpp"

#include <algorithm>
#include <set>

#include "platform/support/folder.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/dependencies.hpp"
#include "platform/toolchain/jvm.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge {
namespace {

bool has_extension_of(const Language& language, const fs::path& file) {
    return std::ranges::count(language.extensions, lowercase(file.extension().native())) > 0;
}

// A fixed name keeps the user's own out of commands and of the cache key. The extension may matter, as for ".mjs".
std::string saved_name(const Language& language, const Submission& submission) {
    const std::string stem = language.jvm ? public_class(submission.text) : "";
    const bool keep_extension = !language.c_family && has_extension_of(language, submission.name);
    std::string name =
        (stem.empty() ? "submission" : stem) +
        (keep_extension ? lowercase(fs::path(submission.name).extension().native()) : language.extensions[0]);
    while (stem.empty() && submission.named.contains(name)) name.insert(0, "_");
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
      given_stem(language.jvm ? loose_spelling(fs::path(submission.name).stem().native()) : "") {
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
    const auto needs_tmp = [](const auto& file) { return contains_any(file.second, {"tmpfile", "tmpnam"}); };
    if (language.c_family && std::ranges::any_of(files, needs_tmp)) {
        sources.push_back(".temporary_files" + language.extensions[0]);
        files[sources.back()] = read_file(shipped_data() / "temporary_files.c", kMegabyte);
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

std::vector<fs::path> Recipe::header_folders() const {
    std::vector<fs::path> folders;
    for (const fs::path& folder : options.include_dirs) folders.push_back(fs::absolute(folder));
    folders.emplace_back("/usr/local/include");
    return folders;
}

std::string Recipe::cache_key() const {
    Words parts = {toolchain.identity,
                   sha256_of_parts(expand(language.compile)),
                   sha256_of_parts(language.env),
                   values.at("{source}")[0],
                   options.compact ? "compact" : "fast",
                   language.dialect,
                   given_stem};
    for (const auto& [name, text] : files) parts.insert(parts.end(), {name, text});
    if (!language.c_family) return sha256_of_parts(parts);
    // The compiler lists the headers that it read, but not those that it looked for in vain. A new file that it would
    // now find changes the stamp of one of the user's folders, or the list of the system's.
    std::error_code ignored;
    for (const fs::path& folder : header_folders()) {
        parts.push_back(file_stamp(folder));
        for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored)) {
            if (entry.is_directory(ignored)) parts.push_back(file_stamp(entry));
        }
    }
    for (const fs::path& entry : list_folder("/usr/include")) parts.push_back(entry);
    return sha256_of_parts(parts);
}

}  // namespace judge
