#include <algorithm>

#include "platform/support/text.hpp"
#include "platform/toolchain/precompiled.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge {
namespace {

constexpr std::string_view kRareHeaders =
    " any barrier codecvt condition_variable coroutine filesystem future generator latch locale memory_resource mutex "
    "print regex scoped_allocator semaphore shared_mutex source_location spanstream stacktrace stop_token syncstream "
    "text_encoding thread typeindex valarray variant ";
constexpr std::string_view kUncommonHeaders =
    " atomic ccomplex charconv chrono complex ctgmath format iomanip memory random ranges stdatomic.h ";

// Finds each use of a name outside classes and functions, as the pair of the name that a source must spell to reach it
// and the place. That is more than the declarations, which errs towards the whole library.
class OuterNames {
public:
    explicit OuterNames(std::string_view preprocessed) {
        std::string code;
        for (const std::string& line : split(preprocessed, '\n')) {
            if (!line.starts_with('#')) code += line + '\n';
            if (!line.starts_with("#define ") && !line.starts_with("#undef ")) continue;
            uses.emplace(code_tokens(line)[2], line);
        }
        for (const std::string_view token : code_tokens(code)) read(token);
    }

    std::set<std::pair<std::string, std::string>> uses;

private:
    struct Scope {
        std::string path;
        std::string outer_namespace;  // which a source must name to see inside; empty if it need name none
    };

    void read(std::string_view token) {
        if (bodies_ > 0) {
            bodies_ += static_cast<int>(token == "{") - static_cast<int>(token == "}");
        } else if (token == "{" || token == "}" || token == ";") {
            if (token == "{") enter();
            if (token == "}" && scopes_.size() > 1) scopes_.pop_back();
            statement_.clear();
        } else {
            brackets_ += static_cast<int>(token == "(") - static_cast<int>(token == ")");
            const std::string_view before = statement_.empty() ? "" : statement_.back();
            // A source reaches a member only through its owner, and the suffix of a literal only through the literal.
            const bool member = before == "." || before == "\"\"" || (before == "::" && statement_[0] != "using");
            const bool keyword = token == "new" || token == "final" || token == "alignof";
            // Parameters count apart: an overload that is left out may take a type that is not.
            const std::string place = scopes_.back().path + (brackets_ > 0 ? "(" : "::") + std::string(token);
            if (is_name_token(token) && !member && !keyword)
                uses.emplace(scopes_.back().outer_namespace.empty() ? token : scopes_.back().outer_namespace, place);
            statement_.push_back(token);
        }
    }

    void enter() {
        const auto has = [&](std::string_view word) { return std::ranges::count(statement_, word) > 0; };
        Scope scope = scopes_.back();
        if (has("namespace")) {
            for (auto word = std::ranges::find(statement_, "namespace") + 1; word != statement_.end(); ++word) {
                if (*word == "__attribute__") break;
                if (!is_name_token(*word) || *word == "inline") continue;
                if (word[-1] == "inline" || (statement_[0] == "inline" && word[-1] == "namespace"))
                    inline_.insert(*word);
                if (inline_.contains(*word)) continue;
                scope.path += "::" + std::string(*word);
                if (scope.outer_namespace.empty() && *word != "std") scope.outer_namespace = *word;
            }
        } else if (!(statement_.size() == 2 && statement_[0] == "extern") &&
                   !(has("enum") && !has("class") && !has("struct"))) {
            bodies_ = 1;
            return;
        }
        scopes_.push_back(scope);
    }

    std::vector<Scope> scopes_{1};
    std::set<std::string_view> inline_;
    std::vector<std::string_view> statement_;
    int bodies_ = 0;
    int brackets_ = 0;
};

// A later include must be one that `header` has made already, or a file that is no part of the C++ library.
bool is_harmless(const Include& include, std::string_view header) {
    const std::string& name = include.name;
    if (contains(header, '<' + name + '>')) return true;
    if (!name.ends_with(".h") && !name.ends_with(".hpp") && !name.ends_with(".cpp")) return false;
    if (contains(header, "<c" + fs::path(name).stem().string() + '>') && !contains(name, "/")) return true;
    const std::string top = *fs::path(name).begin();
    const std::set<std::string> library = {"..",  "/",        "bits", "ext",      "tr1",
                                           "tr2", "parallel", "pstl", "backward", "debug"};
    return include.quoted && !library.contains(top) && !fs::exists("/usr/include/" + top) &&
           !fs::exists("/usr/local/include/" + top);
}

}  // namespace

std::string lean_header(std::string_view whole, int level) {
    std::string text;
    for (const std::string& line : split(whole, '\n')) {
        const std::vector<Include> includes = includes_in(line);
        const std::string name = includes.empty() ? "none" : ' ' + includes[0].name + ' ';
        const bool left_out = contains(kRareHeaders, name) || (level == 0 && contains(kUncommonHeaders, name));
        if (!left_out && !contains(line, "system_header")) text += line + '\n';
    }
    return text;
}

std::set<std::string> names_that_differ(std::string_view whole, std::string_view lean) {
    std::vector<std::pair<std::string, std::string>> uses;
    std::ranges::set_symmetric_difference(OuterNames(whole).uses, OuterNames(lean).uses, std::back_inserter(uses));
    std::set<std::string> names;
    for (const auto& use : uses) names.insert(use.first);
    return names;
}

bool fits_lean_header(const std::string& source, const std::set<std::string>& names, std::string_view header) {
    const std::string joined = replace_all(source, "\\\n", "");
    // Each of these can hide a name or an include from the reading below.
    const std::vector<std::string> tricks = {"##",  "%:",  "R\"",     "??",           "\\ \n", "\\\t",
                                             "\\u", "\\U", "_Pragma", "include_next", R"(""")"};
    if (contains_any(replace_all(joined, "##__VA_ARGS__", ""), tricks)) return false;
    for (const std::string_view token : code_tokens(joined)) {
        // Without <complex>, 1i is a constant of another type.
        if ((is_number_token(token) && contains(token, "i")) || names.contains(std::string(token))) return false;
    }
    return std::ranges::all_of(includes_in(joined),
                               [&](const Include& include) { return is_harmless(include, header); });
}

}  // namespace judge
