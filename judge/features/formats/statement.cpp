#include "features/formats/statement.hpp"

#include <md4c-html.h>

#include <algorithm>
#include <pugixml.hpp>
#include <set>

#include "core/problem/kit.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/submission.hpp"

namespace judge::formats {
namespace {

// How well a file's name suits a statement, or 0.
int statement_rank(const std::string& name, bool may_be_readme) {
    const std::string stem = name.substr(0, name.find('.'));
    const int rank = stem == "statement" ? 3 : stem == "problem" ? 2 : stem == "readme" && may_be_readme ? 1 : 0;
    const bool english = contains(name, ".en") || std::ranges::count(name, '.') == 1;
    return rank == 0 ? 0 : rank + (name.ends_with(".md") ? 4 : 0) + (english ? 8 : 0);
}

// Whether `text` has `name` other than as the end of a longer name.
bool mentions_picture(const std::string& text, const std::string& name) {
    for (std::size_t at = text.find(name); at != std::string::npos; at = text.find(name, at + 1)) {
        if (at == 0 || (!is_word_byte(text[at - 1]) && text[at - 1] != '_')) return true;
    }
    return false;
}

// Gives the LaTeX for a node of the XHTML that md4c makes. `samples` counts the samples so far.
std::string latex_of_node(const pugi::xml_node& node, int& samples, int depth = 0) {
    constexpr int kDeepestNesting = 100;
    if (depth > kDeepestNesting) throw InputError("the statement's lists, quotes or emphasis are nested too deeply");
    static const std::map<std::string, std::string> forms = {{"p", "@\n"},
                                                             {"blockquote", "\\begin{quote}@\\end{quote}\n"},
                                                             {"ul", "\\begin{itemize}@\\end{itemize}\n"},
                                                             {"ol", "\\begin{enumerate}@\\end{enumerate}\n"},
                                                             {"li", "\\item{} @"},
                                                             {"em", "\\emph{@}"},
                                                             {"strong", "\\textbf{@}"},
                                                             {"code", "\\texttt{@}"},
                                                             {"thead", "@\\hline\n"},
                                                             {"tr", "{}@ \\\\\n"}};
    const std::string name = node.name();
    if (name.empty()) return latex_text(node.value());
    if (name == "hr" || (name == "h1" && !node.previous_sibling())) return "";
    if (name == "x-equation") return replace_all(node.attribute("type") ? "$$@$$" : "$@$", "@", node.child_value());
    if (const std::string file = replace_all(node.attribute("src").value(), "%20", " ");
        name == "img" && file.find_first_of(":{}\\%") == std::string::npos)
        return "\\includegraphics[width=0.5\\textwidth]{" + file + '}';
    if (name == "pre") {
        const std::string tag = node.child("code").attribute("class").value();
        if (tag == "language-input") return "\\paragraph{Sample " + std::to_string(++samples) + "}\\mbox{}\n";
        const std::string text = replace_all(node.child_value("code"), "\\end{verbatim}", "\\end {verbatim}");
        return tag == "language-output" ? "" : "\\begin{verbatim}\n" + text + "\\end{verbatim}\n";
    }
    std::vector<std::string> parts;
    const bool in_table = name == "table" || name == "thead" || name == "tbody" || name == "tr";
    for (const pugi::xml_node& child : node.children()) {
        if (!in_table || child.type() == pugi::node_element) parts.push_back(latex_of_node(child, samples, depth + 1));
    }
    std::string inside = join(parts, name == "tr" ? " & " : "");
    if (name == "table")
        return "\\begin{tabular}{" + std::string(node.select_nodes("thead/tr/th").size(), 'l') + "}\n" + inside +
               "\\end{tabular}\n";
    if (name.starts_with('h')) return "\\section*{" + inside + "}\n";
    return forms.contains(name) ? replace_all(forms.at(name), "@", inside) : inside;
}

}  // namespace

void find_statement(const fs::path& root, const std::vector<fs::path>& folders, Problem& problem) {
    for (const fs::path& folder : folders) {
        int best_text = problem.statement.empty() ? 0 : INT32_MAX;
        int best_pdf = problem.pdf.empty() ? 0 : INT32_MAX;
        for (const fs::path& file : list_folder(folder)) {
            const std::string name = lowercase(file.filename().native());
            const bool pdf = name.ends_with(".pdf");
            const int rank = statement_rank(name, folders.size() == 1);
            if (!(pdf || name.ends_with(".md") || has_extension(file, ".tex")) ||
                rank <= (pdf ? best_pdf : best_text) || !fs::is_regular_file(file))
                continue;
            (pdf ? best_pdf : best_text) = rank;
            (pdf ? problem.pdf : problem.statement) = path_beneath(root, file.lexically_relative(root));
        }
    }
    if (problem.statement.empty() || has_extension(problem.statement, ".tex")) return;
    problem.title =
        title_in_statement(problem.statement.parent_path(), problem.statement.filename()).value_or(problem.title);
}

std::string statement_outside_kit(const fs::path& statement) {
    const std::string text = statement.empty() ? "" : read_text(statement, 16 * kMegabyte);
    return text.substr(0, text.rfind("\n## In this kit\n"));
}

std::string fill_constants(const std::string& text, const std::map<std::string, std::string>& constants,
                           const fs::path& origin) {
    std::string result;
    std::size_t done = 0;
    for (std::size_t at = text.find("{{"); at != std::string::npos; at = text.find("{{", std::max(at + 1, done))) {
        const std::size_t end = text.find_first_of("{}", at + 2);
        if (end == std::string::npos) break;
        const auto found = constants.find(text.substr(at, end + 2 - at));
        if (found == constants.end()) continue;
        result.append(text, done, at - done).append(found->second);
        done = end + 2;
        if (result.size() > kMaxSourceBytes)
            throw InputError(origin.string() + ": its constants expand past the limit");
    }
    return result.append(text, done);
}

std::set<std::string> copy_pictures(const fs::path& statement, const fs::path& folder) {
    constexpr std::string_view kPictures = ".png .jpg .jpeg .gif .webp .svg .bmp .avif .pdf .eps";
    const std::string text = replace_all(read_text(statement, 16 * kMegabyte), "%20", " ");
    std::set<std::string> copied;
    const fs::path home = statement.parent_path();
    for (const fs::directory_entry& entry :
         fs::recursive_directory_iterator(home, fs::directory_options::skip_permission_denied)) {
        if (!has_extension(entry.path(), kPictures) || !entry.is_regular_file()) continue;
        const fs::path name = entry.path().lexically_relative(home);
        const bool bare = has_extension(statement, ".tex") &&
                          mentions_picture(text, fs::path(name).replace_extension().string() + '}');
        if (!bare && !mentions_picture(text, name)) continue;
        write_file(folder / name, read_file(path_beneath(home, name), 256 * kMegabyte));
        copied.insert(name);
    }
    return copied;
}

std::string latex_text(std::string_view text) {
    std::string safe;
    for (const char byte : text) {
        const std::string letter(1, byte);
        safe += byte == '\\'                  ? "\\textbackslash{}"
                : contains("^~", letter)      ? '\\' + letter + "{}"
                : contains("<>|", letter)     ? '$' + letter + '$'
                : contains("#$%&_{}", letter) ? '\\' + letter
                                              : letter;
    }
    const std::pair<const char*, const char*> signs[] = {
        {"≤", "\\le"}, {"≥", "\\ge"}, {"≠", "\\ne"}, {"−", "-"},  {"×", "\\times"}, {"·", "\\cdot"},
        {"→", "\\to"}, {"⁰", "^0"},   {"¹", "^1"},   {"²", "^2"}, {"³", "^3"},      {"⁴", "^4"},
        {"⁵", "^5"},   {"⁶", "^6"},   {"⁷", "^7"},   {"⁸", "^8"}, {"⁹", "^9"}};
    for (const auto& [sign, command] : signs) safe = replace_all(safe, sign, std::string("${}") + command + '$');
    // Two dollar signs together would start displayed mathematics.
    return replace_all(safe, "$$", "${}$");
}

std::string latex_of(std::string_view markdown) {
    std::string html = "<body>";
    const auto append = [](const MD_CHAR* text, MD_SIZE size, void* out) {
        static_cast<std::string*>(out)->append(text, size);
    };
    pugi::xml_document document;
    if (md_html(markdown.data(), markdown.size(), append, &html,
                MD_FLAG_TABLES | MD_FLAG_LATEXMATHSPANS | MD_FLAG_NOHTML, MD_HTML_FLAG_XHTML) != 0 ||
        !document.load_string((html + "</body>").c_str(), pugi::parse_default | pugi::parse_ws_pcdata))
        throw JudgeError("cannot parse Markdown");
    int samples = 0;
    return latex_of_node(document.first_child(), samples);
}

}  // namespace judge::formats
