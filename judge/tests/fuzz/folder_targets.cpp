// The readers of many files: names of cases, archives, folders and packages.
#include <archive.h>
#include <archive_entry.h>

#include <algorithm>
#include <memory>

#include "core/problem/kit.hpp"
#include "features/essential/cases/case_names.hpp"
#include "features/formats/archive.hpp"
#include "features/formats/source.hpp"
#include "features/formats/writer.hpp"
#include "platform/support/folder.hpp"
#include "platform/support/text.hpp"
#include "tests/fuzz/properties.hpp"

namespace judge::fuzz {
namespace {

std::vector<std::string> distinct_lines(std::string_view bytes) {
    const std::vector<std::string> lines = split(bytes, '\n');
    const std::set<std::string> distinct(lines.begin(), lines.end());
    return {distinct.begin(), distinct.end()};
}

void check_order(std::string_view bytes) {
    std::vector<std::string> names = distinct_lines(bytes.substr(0, 200));
    std::sort(names.begin(), names.end(), natural_less);
    for (std::size_t i = 0; i < names.size(); ++i) {
        for (std::size_t j = 0; j < names.size(); ++j) {
            require(natural_less(names[i], names[j]) == (i < j), "natural order is total");
        }
    }
}

std::vector<std::string> paired_files(const std::vector<std::string>& names) {
    const formats::Pairing pairing = formats::pair_case_files(names);
    std::vector<std::string> files = pairing.left_over;
    for (const formats::CasePair& pair : pairing.cases) {
        files.push_back(pair.input);
        if (!pair.answer.empty()) files.push_back(pair.answer);
    }
    return files;
}

void check_pairing(std::string_view bytes) {
    const std::vector<std::string> names = distinct_lines(bytes);
    const std::vector<std::string> files = paired_files(names);
    const std::set<std::string> used(files.begin(), files.end());
    require(used.size() == files.size(), "no file has two roles");
    require(paired_files({names.rbegin(), names.rend()}) == files, "the order of a listing does not matter");
    for (const std::string& name : names) {
        const bool is_input =
            name.size() > 3 && name.ends_with(".in") && name.find_first_not_of("0123456789") == name.size() - 3;
        require(!is_input || used.contains(name), "no input is skipped in silence");
    }
}

// The bytes are entries "NAME=CONTENT", parted by '|'; a content of "@TARGET" makes a link. An absolute path is moved
// beneath `outside`, and few ".." are allowed, so that even an escape would stay in the test's own folder.
void pack_tar(std::string_view bytes, const fs::path& file, const std::string& outside) {
    if (replace_all(bytes, "..", "").size() + 6 < bytes.size()) throw InputError("too many steps up");
    const auto rooted = [&outside](const std::string& path) {
        return path.starts_with('/') || path.starts_with('\\') ? outside + path : path;
    };
    const std::unique_ptr<archive, int (*)(archive*)> tar(archive_write_new(), archive_write_free);
    archive_write_set_format_gnutar(tar.get());
    archive_write_open_filename(tar.get(), file.c_str());
    for (const std::string& item : split(bytes, '|')) {
        const std::size_t equals = std::min(item.find('='), item.size());
        const std::string content = item.substr(std::min(equals + 1, item.size()));
        const bool is_link = content.starts_with('@');
        const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(), archive_entry_free);
        archive_entry_set_pathname(entry.get(), rooted(item.substr(0, equals)).c_str());
        archive_entry_set_filetype(entry.get(), is_link ? AE_IFLNK : AE_IFREG);
        archive_entry_set_size(entry.get(), is_link ? 0 : std::ssize(content));
        if (is_link) archive_entry_set_symlink(entry.get(), rooted(content.substr(1)).c_str());
        if (archive_write_header(tar.get(), entry.get()) < ARCHIVE_WARN) throw InputError("not a tar entry");
        archive_write_data(tar.get(), content.data(), content.size());
    }
}

std::string text_of(const CaseData& data) {
    return data.file.empty() ? data.text : open_text(data.file).read();
}

void check_tree(std::string_view bytes) {
    const TempDir work;
    const fs::path outside = work.path() / "1";
    const fs::path folder = outside / "2/3/4/5";
    fs::create_directories(folder);
    pack_tar(bytes, work.path() / "a.tar", folder.parent_path());
    bool unpacked = true;
    try {
        formats::unpack_archive(work.path() / "a.tar", folder);
    } catch (const InputError&) {
        unpacked = false;
    }
    for (const fs::path& path : fs::recursive_directory_iterator(outside)) {
        const bool inside = path.native().starts_with(folder.native() + '/');
        require(inside || folder.native().starts_with(path.native()), "nothing is made outside the folder");
        require(!inside || !unpacked || lies_beneath(path, folder), "no link leads outside the folder");
    }
    if (!unpacked) throw InputError("refused");

    const Problem problem = formats::load_source(folder);
    require_sound(problem, folder);
    formats::write_problem(problem, work.path() / "kit", "copy");
    const Problem copy = Kit(work.path() / "kit").load("copy");
    require(copy.cases.size() == problem.cases.size() && copy.limits.time_ms == problem.limits.time_ms &&
                copy.checker.has_value() == problem.checker.has_value() && copy.wrong.size() == problem.wrong.size(),
            "an imported copy is the same problem");
    for (std::size_t i = 0; i < copy.cases.size(); ++i) {
        // Text that looks encoded even after decoding is decoded again.
        const std::string input = text_of(problem.cases[i].input);
        require(text_of(copy.cases[i].input) == input || decode_text(input) != input, "an imported input is the same");
    }
}

}  // namespace

std::vector<Target> folder_targets() {
    const std::string names = "1.in\n1.out\n10.in\n10.ans\n02\n02.a\ninput/a1.txt\noutput/a1.txt\ng/In3.txt\nt.out.4\n";
    return {
        {"natural_order", check_order, {names, "a1\na01\nA1\na1b\na-1\na:\n0\n00\n"}},
        {"case_names", check_pairing, {names}},
        {"archive", check_tree, {"w/1.in=1|w/1.out=2|w/g/2.in=@../1.in|w/g/2.ans=3|w/h=@g|__MACOSX/._1=x"}, 150},
        {"package",
         check_tree,
         {"problem.yaml=validator_flags: float_tolerance 1e-6\n|.timelimit=2|data/sample/1.in=1|data/sample/1.ans=2|"
          "data/secret/g/testdata.yaml=output_validator_flags: case_sensitive|data/secret/g/1.in=|"
          "data/secret/g/1.ans=|submissions/wrong_answer/a.py=# @EXPECTED_RESULTS@: TIMELIMIT|"
          "problem_statement/problem.tex=\\problemname{A}",
          "problem.yaml=problem_format_version: 2025-09\ntype: interactive\nconstants: {n: 1}\n"
          "limits: {time_limit: 1}|data/secret/1.in=1|data/secret/1.yaml=output_validator_args: [a]|"
          "output_validator/v.py={{n}}|submissions/submissions.yaml=x: {required: [WA]}|submissions/x/a.c=",
          "domjudge-problem.ini=timelimit='1'\nname = A ; note|1.in=1|1.out=2"},
         150},
        {"polygon",
         check_tree,
         {"problem.xml=<problem><judging><testset><time-limit>9</time-limit><memory-limit>9</memory-limit>"
          "<test-count>1</test-count><input-path-pattern>t/%02d</input-path-pattern><answer-path-pattern>t/%02d.a"
          "</answer-path-pattern></testset></judging><assets><checker><source path='c.cpp'/></checker></assets>"
          "</problem>|t/01=1|t/01.a=2|c.cpp="},
         150}};
}

}  // namespace judge::fuzz
