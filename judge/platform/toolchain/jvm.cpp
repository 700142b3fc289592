#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "platform/support/text.hpp"
#include "platform/toolchain/recipe.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge {
namespace {

// What the choice of an entry point needs of a class file. Chapter 4 of the JVM's specification gives the format.
class ClassFile {
public:
    explicit ClassFile(std::string_view bytes) : left_(bytes) {
        constexpr std::size_t kJava25 = 69;  // the version from which main need only not be private
        constexpr std::size_t kPublic = 1, kPrivate = 2, kStatic = 8;
        take(6);
        const bool relaxed = number(2) >= kJava25;
        texts.resize(number(2));
        for (std::size_t i = 1; i < texts.size(); ++i) {
            const std::size_t tag = number(1);
            if (tag == 1) texts[i] = take(number(2));
            if (tag != 1) take(kConstantSizes[std::min<std::size_t>(tag, 20)]);
            if (tag == 5 || tag == 6) ++i;  // a long or a double takes two places
        }
        take(6);
        take(2 * number(2));
        // Fields and then methods. Only a method can have the type of main.
        for (int table = 0; table < 2; ++table) {
            for (std::size_t members = number(2); members > 0; --members) {
                const std::size_t flags = number(2);
                const std::string_view name = texts.at(number(2));
                const std::string_view type = texts.at(number(2));
                const bool callable = relaxed ? (flags & kPrivate) == 0 : (~flags & (kPublic | kStatic)) == 0;
                has_main |=
                    name == "main" && callable && (type == "([Ljava/lang/String;)V" || (relaxed && type == "()V"));
                for (std::size_t attributes = number(2); attributes > 0; --attributes) {
                    take(2);
                    take(number(4));
                }
            }
        }
    }

    std::vector<std::string_view> texts;  // of the constant pool, which has the name of the source file too
    bool has_main = false;

private:
    static constexpr std::size_t kConstantSizes[] = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    std::string_view take(std::size_t size) {
        const std::string_view part = left_.substr(0, size);
        left_.remove_prefix(part.size());
        return part;
    }
    std::size_t number(std::size_t size) {
        std::size_t value = 0;
        for (const unsigned char byte : take(size)) value = value << 8 | byte;
        return value;
    }

    std::string_view left_;
};

}  // namespace

std::string public_class(std::string_view source) {
    const std::set<std::string_view> kinds = {"class", "interface", "enum", "record"};
    int depth = 0;
    bool is_public = false;
    std::string_view previous;
    std::string_view name;
    for (const std::string_view token : code_tokens(source)) {
        depth += token == "{" ? 1 : token == "}" ? -1 : 0;
        // A method outside any class makes the whole file one class, and all others its members.
        if (depth == 0 && previous == "void" && token == "main") return "";
        if (name.empty() && is_public && kinds.contains(previous)) name = token;
        is_public = is_public || (depth == 0 && token == "public");
        previous = token;
    }
    return name.size() <= 200 && !contains(name, "/") ? std::string(name) : "";
}

fs::path java_package(std::string_view source) {
    const std::vector<std::string_view> tokens = code_tokens(source);
    fs::path folder;
    for (std::size_t at = 0; at < 64 && tokens[at] == (at == 0 ? "package" : "."); at += 2) {
        if (tokens[at + 1].empty() || contains_any(tokens[at + 1], {"/", "."})) break;
        folder /= tokens[at + 1];
    }
    return folder;
}

std::vector<std::string> main_classes(const fs::path& folder, const Recipe& recipe) {
    const fs::path source = recipe.values.at("{source}")[0];
    // The saved file is named after its public class. Kotlin puts a file's own functions in a class named after it.
    const std::string saved = loose_spelling(source.stem().native());
    const std::vector<std::string> names = {saved + "kt", saved, recipe.given_stem, "main"};
    // A class of the source itself comes first, then one with a name above, then a top-level one. Classes of the same
    // rank are in the order of their declarations, since `java FILE.java` runs the first.
    std::map<std::tuple<bool, std::ptrdiff_t, bool>, std::set<std::pair<std::size_t, std::string>>> ranked;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
        if (entry.path().extension() != ".class" || !entry.is_regular_file()) continue;
        const std::string bytes = open_file(entry).read();
        const ClassFile file(bytes);
        if (!file.has_main) continue;
        const std::string stem = entry.path().stem();
        const std::string path = entry.path().lexically_relative(folder).replace_extension();
        ranked[{std::ranges::count(file.texts, source.native()) == 0,
                std::ranges::find(names, loose_spelling(stem)) - names.begin(), contains(stem, "$")}]
            .emplace(recipe.files.at(source).find("class " + stem), replace_all(path, "/", "."));
    }
    if (ranked.empty()) return {};
    std::vector<std::string> best;
    for (const auto& [place, name] : ranked.begin()->second) best.push_back(name);
    return best;
}

}  // namespace judge
