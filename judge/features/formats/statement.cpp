#include "features/formats/statement.hpp"

#include <md4c.h>

#include <algorithm>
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

struct LatexWriter {
    std::string text;
    std::size_t hidden_from = std::string::npos;  // where the block began that is to be left out
    bool verbatim = false;
    bool row_begun = false;
    int samples = 0;

    void hide() { hidden_from = std::min(hidden_from, text.size()); }

    void code(const MD_BLOCK_CODE_DETAIL& about, bool opens) {
        const std::string_view tag(about.lang.text, about.lang.size);
        if (opens && tag == "input") text += "\\paragraph{Sample " + std::to_string(++samples) + "}\\mbox{}\n";
        if (tag == "input" || tag == "output") return opens ? hide() : void();
        verbatim = opens;
        text += opens ? "\\begin{verbatim}\n" : "\\end{verbatim}\n\n";
    }

    int block(MD_BLOCKTYPE type, void* about, bool opens) {
        const auto around = [&](const std::string& start, const char* end) { text += opens ? start : end; };
        if (type == MD_BLOCK_H && opens && text.empty() && static_cast<MD_BLOCK_H_DETAIL*>(about)->level == 1) hide();
        if (type == MD_BLOCK_H) around("\\section*{", "}\n\n");
        if (type == MD_BLOCK_P) around("", "\n\n");
        if (type == MD_BLOCK_QUOTE) around("\\begin{quote}\n", "\\end{quote}\n\n");
        if (type == MD_BLOCK_UL) around("\\begin{itemize}\n", "\\end{itemize}\n\n");
        if (type == MD_BLOCK_OL) around("\\begin{enumerate}\n", "\\end{enumerate}\n\n");
        if (type == MD_BLOCK_LI) around("\\item{} ", "\n");
        if (type == MD_BLOCK_CODE) code(*static_cast<MD_BLOCK_CODE_DETAIL*>(about), opens);
        if (type == MD_BLOCK_TABLE) {
            around(
                "\\begin{tabular}{" + std::string(static_cast<MD_BLOCK_TABLE_DETAIL*>(about)->col_count, 'l') + "}\n",
                "\\end{tabular}\n\n");
        }
        if (type == MD_BLOCK_TH || type == MD_BLOCK_TD) around(std::exchange(row_begun, true) ? " & " : "{}", "");
        if (type == MD_BLOCK_TR) around("", " \\\\\n");
        if (type == MD_BLOCK_TR) row_begun = false;
        if (type == MD_BLOCK_THEAD) around("", "\\hline\n");
        if (!opens) end_hiding();
        return 0;
    }

    int span(MD_SPANTYPE type, void* about, bool opens) {
        if (type == MD_SPAN_EM) text += opens ? "\\emph{" : "}";
        if (type == MD_SPAN_STRONG) text += opens ? "\\textbf{" : "}";
        if (type == MD_SPAN_CODE) text += opens ? "\\texttt{" : "}";
        if (type == MD_SPAN_LATEXMATH || type == MD_SPAN_LATEXMATH_DISPLAY)
            text += type == MD_SPAN_LATEXMATH ? "$" : "$$";
        if (type == MD_SPAN_IMG && opens) {
            const MD_ATTRIBUTE& file = static_cast<MD_SPAN_IMG_DETAIL*>(about)->src;
            const std::string name(file.text, file.size);
            if (name.find_first_of(":{}\\%") == std::string::npos)
                text += "\\includegraphics[width=0.5\\textwidth]{" + name + '}';
            hide();
        }
        if (type == MD_SPAN_IMG && !opens) end_hiding();
        return 0;
    }

    int words(MD_TEXTTYPE type, std::string_view part) {
        if (type == MD_TEXT_HTML) return 0;
        text += verbatim                    ? replace_all(part, "\\end{verbatim}", "\\end {verbatim}")
                : type == MD_TEXT_LATEXMATH ? std::string(part)
                                            : latex_text(part);
        return 0;
    }

    void end_hiding() { text.resize(std::min(text.size(), std::exchange(hidden_from, std::string::npos))); }
};

// The callback through which md4c reports the start or the end of a block or a span.
template <auto kMethod, bool kOpens, class Type>
int call_writer(Type type, void* about, void* writer) {
    return (static_cast<LatexWriter*>(writer)->*kMethod)(type, about, kOpens);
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
            if (!(pdf || name.ends_with(".md") || is_latex(file)) || rank <= (pdf ? best_pdf : best_text) ||
                !fs::is_regular_file(file))
                continue;
            (pdf ? best_pdf : best_text) = rank;
            (pdf ? problem.pdf : problem.statement) = path_beneath(root, file.lexically_relative(root));
        }
    }
    if (problem.statement.empty() || is_latex(problem.statement)) return;
    problem.title =
        title_in_statement(problem.statement.parent_path(), problem.statement.filename()).value_or(problem.title);
}

bool is_latex(const fs::path& statement) {
    return lowercase(statement.extension().native()) == ".tex";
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
    const std::set<std::string> kinds = {".png", ".jpg", ".jpeg", ".gif", ".webp",
                                         ".svg", ".bmp", ".avif", ".pdf", ".eps"};
    const std::string text = replace_all(read_text(statement, 16 * kMegabyte), "%20", " ");
    std::set<std::string> copied;
    const fs::path home = statement.parent_path();
    for (const fs::directory_entry& entry :
         fs::recursive_directory_iterator(home, fs::directory_options::skip_permission_denied)) {
        if (!kinds.contains(lowercase(entry.path().extension().native())) || !entry.is_regular_file()) continue;
        const fs::path name = entry.path().lexically_relative(home);
        const bool bare =
            is_latex(statement) && mentions_picture(text, fs::path(name).replace_extension().string() + '}');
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
    LatexWriter writer;
    MD_PARSER parser{};
    parser.flags = MD_FLAG_TABLES | MD_FLAG_LATEXMATHSPANS;
    parser.enter_block = call_writer<&LatexWriter::block, true>;
    parser.leave_block = call_writer<&LatexWriter::block, false>;
    parser.enter_span = call_writer<&LatexWriter::span, true>;
    parser.leave_span = call_writer<&LatexWriter::span, false>;
    parser.text = [](MD_TEXTTYPE type, const MD_CHAR* text, MD_SIZE size, void* to) {
        return static_cast<LatexWriter*>(to)->words(type, {text, size});
    };
    if (md_parse(markdown.data(), markdown.size(), &parser, &writer) != 0) throw JudgeError("cannot parse Markdown");
    return writer.text;
}

}  // namespace judge::formats
