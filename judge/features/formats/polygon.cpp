#include "features/formats/polygon.hpp"

#include <fmt/core.h>
#include <libxml/parser.h>

#include <memory>

#include "features/formats/case_folder.hpp"
#include "features/formats/names.hpp"
#include "features/formats/package_parts.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

const char* xml_chars(const xmlChar* text) {
    return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

// An element, or none. Entities are never expanded.
struct XmlElement {
    const xmlNode* node = nullptr;

    explicit operator bool() const { return node != nullptr; }

    std::vector<XmlElement> all(std::string_view name) const {
        std::vector<XmlElement> found;
        for (const xmlNode* child = node ? node->children : nullptr; child != nullptr; child = child->next) {
            if (child->type == XML_ELEMENT_NODE && name == xml_chars(child->name)) found.push_back({child});
        }
        return found;
    }
    // The child of that name whose attribute `key` is `value`, or else the first.
    XmlElement child(std::string_view name, std::string_view key = "", std::string_view value = "") const {
        const std::vector<XmlElement> found = all(name);
        for (const XmlElement& element : found) {
            if (element.attribute(key) == value) return element;
        }
        return found.empty() ? XmlElement() : found.front();
    }
    std::string attribute(std::string_view name) const {
        for (const xmlAttr* entry = node ? node->properties : nullptr; entry != nullptr; entry = entry->next) {
            if (name == xml_chars(entry->name)) return text_of(entry->children);
        }
        return "";
    }
    std::string text() const { return text_of(node ? node->children : nullptr); }
    static std::string text_of(const xmlNode* first) {
        return first && first->type == XML_TEXT_NODE ? std::string(trim(xml_chars(first->content))) : "";
    }
};

struct PolygonReader {
    fs::path root;
    fs::path file;
    const ReadOptions& options;
    Problem problem;

    [[noreturn]] void fail(const std::string& cause) const { throw InputError(file.string() + ": " + cause); }

    std::int64_t number(const XmlElement& testset, const char* name, std::int64_t max) const {
        const std::string text = testset.child(name).text();
        const std::int64_t value = parse_integer(text).value_or(0);
        if (value < 1 || value > max) {
            fail(fmt::format("<{}>: expected a number from 1 to the limit of {}, found {}", name, max, quote(text)));
        }
        return value;
    }

    // Fills in a pattern such as "tests/%02d.a".
    std::string test_file(const XmlElement& testset, const char* name, int index) const {
        const std::string pattern = testset.child(name).text();
        for (int width = 0; width < 7; ++width) {
            const std::string mark = width == 0 ? "%d" : fmt::format("%0{}d", width);
            if (pattern.find(mark) == std::string::npos) continue;
            return replace_all(pattern, mark, fmt::format("{:0{}}", index, std::max(width, 1)));
        }
        fail(fmt::format("<{}>: expected a pattern such as tests/%02d, found {}", name, quote(pattern)));
    }

    void read_tests(const XmlElement& testset) {
        problem.limits.time_ms = number(testset, "time-limit", kMaxTimeLimitMs);
        problem.limits.memory_mb = (number(testset, "memory-limit", kMaxMemoryLimitMb * kMegabyte) - 1) / kMegabyte + 1;
        const std::vector<XmlElement> tests = testset.child("tests").all("test");
        const auto count = static_cast<int>(number(testset, "test-count", kMaxCases));
        for (int index = 1; index <= count; ++index) {
            const XmlElement about = index <= std::ssize(tests) ? tests[index - 1] : XmlElement();
            Case& test = problem.cases.emplace_back();
            const fs::path input = test_file(testset, "input-path-pattern", index);
            const fs::path answer = test_file(testset, "answer-path-pattern", index);
            test.name = input.stem();
            test.group = about.attribute("sample") == "true" ? "samples" : about.attribute("group");
            test.input.file = existing(input);
            std::error_code missing;
            if (!problem.interactor || fs::exists(root / answer, missing)) test.answer.file = existing(answer);
        }
        finish_cases(problem, file);
    }

    fs::path existing(const fs::path& name) const {
        std::error_code missing;
        if (!fs::exists(path_beneath(root, name), missing)) {
            fail(name.string() + " is missing; only a full package has all its tests and their answers");
        }
        return case_file(root, name);
    }

    fs::path source_of(const XmlElement& program) const {
        const std::string name = program.child("source").attribute("path");
        if (name.empty()) fail(fmt::format("<{}> names no source file", xml_chars(program.node->name)));
        return path_beneath(root, name);
    }

    void read_solutions(const XmlElement& solutions) {
        const std::map<std::string, std::vector<std::string>> verdicts = {
            {"wrong-answer", {"WA"}},
            {"presentation-error", {"WA"}},
            {"time-limit-exceeded", {"TLE"}},
            {"memory-limit-exceeded", {"MLE"}},
            {"time-limit-exceeded-or-memory-limit-exceeded", {"TLE", "MLE"}},
            {"rejected", {"WA", "TLE", "RE", "MLE", "OLE"}}};
        for (const XmlElement& solution : solutions.all("solution")) {
            const std::string tag = solution.attribute("tag");
            const fs::path source = source_of(solution);
            const bool python2 = solution.child("source").attribute("type").ends_with("python.2");
            std::error_code missing;
            if (python2 || !fs::exists(source, missing)) {
                problem.unchecked.push_back(source.filename().string() +
                                            (python2 ? ": it is in Python 2" : ": it is missing"));
            } else if (tag == "main" || tag == "accepted") {
                std::vector<Reference>& references = problem.references;
                references.insert(tag == "main" ? references.begin() : references.end(), {source});
            } else if (verdicts.contains(tag)) {
                problem.wrong.push_back({source, verdicts.at(tag)});
            } else {
                problem.unchecked.push_back(source.filename().string() + ": no one outcome is expected");
            }
        }
    }

    void read(const XmlElement& top) {
        const XmlElement judging = top.child("judging");
        const XmlElement assets = top.child("assets");
        const std::string runs = judging.attribute("run-count");
        if (!runs.empty() && runs != "1") refuse_feature(file, "a multi-pass problem");
        for (const std::string key : {"input-file", "output-file"}) {
            const std::string name = judging.attribute(key);
            if (name.empty() || name == "stdin" || name == "stdout") continue;
            options.notify(fmt::format("{}: programs use stdin and stdout here, not {}", file.string(), quote(name)));
        }
        if (const XmlElement checker = assets.child("checker")) {
            problem.checker = {JuryProgram::Convention::Testlib, source_of(checker)};
        }
        if (const XmlElement interactor = assets.child("interactor")) {
            problem.interactor = {JuryProgram::Convention::Testlib, source_of(interactor)};
        }
        problem.header_root = find_entry(root, "files", root);
        problem.id = make_id(root.filename().string());
        problem.title = make_title(top.child("names").child("name", "language", "english").attribute("value"));
        read_tests(judging.child("testset", "name", "tests"));
        read_solutions(assets.child("solutions"));
    }
};

}  // namespace

bool is_polygon(const fs::path& folder) {
    std::error_code missing;
    const fs::path file = folder / "problem.xml";
    return fs::is_regular_file(fs::symlink_status(file, missing)) &&
           open_text(file).read(kMegabyte).find("<judging") != std::string::npos;
}

Problem load_polygon(const fs::path& folder, const ReadOptions& options) {
    const fs::path root = fs::canonical(folder);
    PolygonReader reader{root, path_beneath(root, "problem.xml"), options};
    const std::string text = valid_utf8(read_text(reader.file, 4 * kMegabyte));
    if (text.find("<!DOCTYPE") != std::string::npos) reader.fail("a document type declaration is not supported");
    const std::unique_ptr<xmlDoc, void (*)(xmlDoc*)> document(
        xmlReadMemory(text.data(), static_cast<int>(text.size()), nullptr, "UTF-8",
                      XML_PARSE_NONET | XML_PARSE_NOERROR | XML_PARSE_NOWARNING | XML_PARSE_IGNORE_ENC),
        xmlFreeDoc);
    if (!document) {
        const xmlError* error = xmlGetLastError();
        const bool explained = error != nullptr && error->message != nullptr;
        reader.fail(explained ? fmt::format("line {}: {}", error->line, trim(error->message)) : "not valid XML");
    }
    reader.read({xmlDocGetRootElement(document.get())});
    return std::move(reader.problem);
}

}  // namespace judge::formats
