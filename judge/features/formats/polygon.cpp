#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <pugixml.hpp>

#include "features/essential/cases/case_folder.hpp"
#include "features/formats/names.hpp"
#include "features/formats/package_parts.hpp"
#include "features/formats/source.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

using Element = pugi::xml_node;

std::string attribute(const Element& element, const char* name) {
    return std::string(trim(element.attribute(name).value()));
}

// The child of that name whose attribute `key` is `value`, or else the first.
Element preferred_child(const Element& parent, const char* name, const char* key, const char* value) {
    const Element found = parent.find_child_by_attribute(name, key, value);
    return found ? found : parent.child(name);
}

struct PolygonReader {
    using Words = std::vector<std::string>;

    fs::path root;
    fs::path file;
    const ReadOptions& options;
    Problem problem;

    [[noreturn]] void fail(const std::string& cause) const { throw InputError(file.string() + ": " + cause); }

    std::int64_t number(const Element& testset, const char* name, std::int64_t max) const {
        const std::string text = testset.child_value(name);
        const std::int64_t value = parse_integer(text).value_or(0);
        if (value < 1 || value > max) {
            fail(fmt::format("<{}>: expected a number from 1 to the limit of {}, found {}", name, max, quote(text)));
        }
        return value;
    }

    // Fills in a pattern such as "tests/%02d.a".
    std::string test_file(const Element& testset, const char* name, int index) const {
        const std::string pattern = testset.child_value(name);
        for (int width = 0; width < 7; ++width) {
            const std::string mark = width == 0 ? "%d" : fmt::format("%0{}d", width);
            if (pattern.find(mark) == std::string::npos) continue;
            return replace_all(pattern, mark, fmt::format("{:0{}}", index, std::max(width, 1)));
        }
        fail(fmt::format("<{}>: expected a pattern such as tests/%02d, found {}", name, quote(pattern)));
    }

    // The main testset gives the limits and the groups. The tests of any other, such as "pretests", follow its own.
    void read_testsets(const Element& judging, const Element& main) {
        problem.limits.time_ms = number(main, "time-limit", kMaxTimeLimitMs);
        problem.limits.memory_mb = (number(main, "memory-limit", kMaxMemoryLimitMb * kMegabyte) - 1) / kMegabyte + 1;
        problem.limits.exact = true;
        read_tests(main, "");
        for (const Element& other : judging.children("testset")) {
            if (other == main || other.child("test-count").text().as_int(1) == 0) continue;
            const std::string name = attribute(other, "name");
            for (const char* limit : {"time-limit", "memory-limit"}) {
                if (std::string_view(other.child_value(limit)) != main.child_value(limit))
                    refuse_feature(file, fmt::format("a second testset ({}) with its own <{}>", quote(name), limit));
            }
            if (judging.select_node(".//*[@points > 0]"))
                refuse_feature(file, "a second testset (" + quote(name) + ") in a problem with points");
            read_tests(other, name + '-');
        }
        read_groups(main.child("groups"));
        finish_cases(problem, file);
        in_order_of_need(problem.groups, file);
    }

    void read_tests(const Element& testset, const std::string& prefix) {
        Element about = testset.child("tests").child("test");
        const auto count = static_cast<int>(number(testset, "test-count", kMaxCases));
        for (int index = 1; index <= count; ++index, about = about.next_sibling("test")) {
            Case& test = problem.cases.emplace_back();
            const fs::path input = test_file(testset, "input-path-pattern", index);
            const fs::path answer = test_file(testset, "answer-path-pattern", index);
            test.name = prefix + input.stem().string();
            test.group = attribute(about, "group");
            test.sample = attribute(about, "sample") == "true";
            test.points = points_of(about);
            if (!problem.validator.empty()) {
                Words& args = test.validator_args[""] = {"--testset", attribute(testset, "name")};
                if (!test.group.empty()) args.insert(args.end(), {"--group", test.group});
            }
            test.input.file = existing(input);
            std::error_code missing;
            if (!problem.interactor || fs::exists(root / answer, missing)) test.answer.file = existing(answer);
        }
        if (about) fail(fmt::format("<test-count> is {}, but more tests are listed", count));
    }

    std::optional<double> points_of(const Element& element) const {
        const std::string text = attribute(element, "points");
        const double points = parse_number(text).value_or(-1);
        if (text.empty()) return std::nullopt;
        if (points < 0 || points > 1e6) fail("expected points from 0 to 1000000, found " + quote(text));
        return points;
    }

    // A group's points are its own, or else the sum of its tests'. Each test earns its own unless the policy differs.
    void read_groups(const Element& list) {
        const std::vector<Element> declared(list.children("group").begin(), list.children("group").end());
        problem.all_groups =
            std::ranges::any_of(problem.cases, [](const Case& test) { return test.points > 0.0; }) ||
            std::ranges::any_of(declared, [this](const Element& each) { return points_of(each) > 0.0; });
        std::map<std::string, double> sums;
        std::map<std::string, Group> groups;
        Words order;
        for (Case& test : problem.cases) {
            const bool scored = problem.all_groups && (!test.group.empty() || test.points > 0.0);
            if (test.sample && !scored) test.group = "samples";
            if (test.group.empty() && problem.all_groups) test.group = "tests";
            test.sample = test.sample && test.group != "samples";
            if (!sums.contains(test.group)) order.push_back(test.group);
            groups[test.group] = {test.group, sums[test.group] += test.points.value_or(0), Group::Scoring::Sum};
        }
        if (!problem.all_groups) return;
        for (const Element& about : declared) {
            Group& group = groups[attribute(about, "name")];
            group.name = attribute(about, "name");
            if (!sums.contains(group.name)) order.push_back(group.name);
            if (points_of(about) > 0.0) group.points = *points_of(about);
            const std::string policy = attribute(about, "points-policy");
            if (policy == "complete-group")
                group.scoring = Group::Scoring::Min;
            else if (!policy.empty() && policy != "each-test")
                refuse_feature(file, "the points policy " + quote(policy));
            for (const Element& other : about.child("dependencies").children("dependency"))
                group.required.push_back(attribute(other, "group"));
        }
        for (Case& test : problem.cases) {
            const Group& group = groups[test.group];
            if (group.scoring == Group::Scoring::Min && test.points.value_or(0) == 0) test.points = group.points;
            if (group.scoring == Group::Scoring::Sum)
                test.points = sums[test.group] > 0 ? std::optional(test.points.value_or(0)) : std::nullopt;
        }
        for (const std::string& name : order) problem.groups.push_back(groups[name]);
    }

    void read_statement(const Element& statements) {
        for (const Element& each : statements.children("statement")) {
            const std::string type = attribute(each, "type");
            fs::path& kept = type == "application/pdf" ? problem.pdf : problem.statement;
            const fs::path path = path_beneath(root, attribute(each, "path"));
            const bool wanted = type != "text/html" && (kept.empty() || attribute(each, "language") == "english");
            if (std::error_code missing; wanted && fs::is_regular_file(path, missing)) kept = path;
        }
    }

    void read_validators(const Element& validators) {
        for (const Element& each : validators.children("validator")) {
            const fs::path source = source_of(each);
            std::error_code missing;
            if (problem.validator.empty() && fs::exists(source, missing))
                problem.validator = source;
            else
                problem.unchecked_validators.push_back(
                    source.lexically_relative(root).string() +
                    (fs::exists(source, missing) ? ": only the first validator is run" : ": it is missing"));
        }
    }

    fs::path existing(const fs::path& name) const {
        std::error_code missing;
        if (!fs::exists(path_beneath(root, name), missing)) {
            fail(name.string() + " is missing; only a full package has all its tests and their answers");
        }
        return case_file(root, name);
    }

    fs::path source_of(const Element& program) const {
        const std::string name = attribute(program.child("source"), "path");
        if (name.empty()) fail(fmt::format("<{}> names no source file", program.name()));
        return path_beneath(root, name);
    }

    void read_solutions(const Element& solutions) {
        using enum Verdict;
        const std::map<std::string, Verdicts> verdicts = {{"wrong-answer", {WA}},
                                                          {"presentation-error", {WA}},
                                                          {"time-limit-exceeded", {TLE}},
                                                          {"memory-limit-exceeded", {MLE}},
                                                          {"time-limit-exceeded-or-memory-limit-exceeded", {TLE, MLE}},
                                                          {"rejected", {WA, TLE, RE, MLE, OLE}}};
        for (const Element& solution : solutions.children("solution")) {
            const std::string tag = attribute(solution, "tag");
            const fs::path source = source_of(solution);
            const std::string type = attribute(solution.child("source"), "type");
            const bool python2 = type.ends_with("python.2") || contains(type, "pypy2") || contains(type, "pypy.2");
            const std::string language = contains(type, "pypy") ? "pypy" : "";
            if (solution.child("extra-tags").first_child())
                problem.unchecked.push_back(source.filename().string() +
                                            ": its tags for single groups are not checked");
            std::error_code missing;
            if (python2 || !fs::exists(source, missing)) {
                problem.unchecked.push_back(source.filename().string() +
                                            (python2 ? ": it is in Python 2" : ": it is missing"));
            } else if (tag == "main" || tag == "accepted") {
                std::vector<Solution>& references = problem.references;
                references.insert(tag == "main" ? references.begin() : references.end(),
                                  {.file = source, .language = language});
            } else if (verdicts.contains(tag)) {
                problem.wrong.push_back({.file = source, .language = language, .verdicts = verdicts.at(tag)});
            } else {
                problem.unchecked.push_back(source.filename().string() + ": it has no single expected verdict");
            }
        }
    }

    // Refuses or names each part that could change a verdict and that is not used.
    void check_unused_parts(const Element& top) {
        const std::string runs = attribute(top.child("judging"), "run-count");
        if (!runs.empty() && runs != "1") refuse_feature(file, "a multi-pass problem");
        if (const Element grader = top.select_node("files/resources/file[assets/asset/@name = 'solution']").node())
            refuse_feature(
                file, "a grader that is built into every submission (" + printable(attribute(grader, "path")) + ')');
        if (const std::string type = attribute(top.child("assets").child("checker"), "type");
            !type.empty() && type != "testlib")
            refuse_feature(file, "a checker of the type " + quote(type));
        for (const Element& asset : top.child("assets").children()) {
            if (!is_among(asset.name(), "checker interactor validators solutions programs"))
                options.notify(fmt::format("{}: <{}> in <assets> is not used", file.string(), asset.name()));
        }
        if (top.select_node("assets//testset[test-count > 0]"))
            problem.unchecked_validators.emplace_back(
                "problem.xml: tests of the checker and the validator are not run");
    }

    void read(const Element& top) {
        check_unused_parts(top);
        const Element judging = top.child("judging");
        const Element testset = preferred_child(judging, "testset", "name", "tests");
        const Element assets = top.child("assets");
        if (const Element checker = assets.child("checker")) {
            problem.checker = {JuryProgram::Convention::Testlib, source_of(checker)};
        }
        if (const Element interactor = assets.child("interactor")) {
            problem.interactor = {JuryProgram::Convention::Testlib, source_of(interactor)};
        }
        for (const auto& [key, kept] :
             {std::pair{"input-file", &problem.files.input}, {"output-file", &problem.files.output}}) {
            const std::string name = attribute(judging, key);
            if (name.empty() || name == "stdin" || name == "stdout" || problem.interactor) continue;
            if (!is_case_name(name))
                fail(fmt::format("{}: expected a file's name with no folder, found {}", key, quote(name)));
            *kept = name;
        }
        const char* percent = "treat-points-from-checker-as-percent";
        if (problem.checker && (attribute(judging, percent) == "true" || attribute(testset, percent) == "true"))
            problem.checker->max_score = 100;
        read_validators(assets.child("validators"));
        read_statement(top.child("statements"));
        problem.header_root = find_entry(root, "files", root);
        problem.id = make_id(root.filename().string());
        problem.title =
            make_title(attribute(preferred_child(top.child("names"), "name", "language", "english"), "value"));
        read_testsets(judging, testset);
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
    pugi::xml_document document;
    const pugi::xml_parse_result parsed = document.load_buffer(
        text.data(), text.size(), pugi::parse_default | pugi::parse_trim_pcdata, pugi::encoding_utf8);
    if (!parsed) {
        const auto line = 1 + std::ranges::count(std::string_view(text).substr(0, parsed.offset), '\n');
        reader.fail(fmt::format("line {}: not valid XML: {}", line, parsed.description()));
    }
    reader.read(document.document_element());
    return std::move(reader.problem);
}

}  // namespace judge::formats
