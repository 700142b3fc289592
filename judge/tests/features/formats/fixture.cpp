#include "tests/features/formats/fixture.hpp"

#include "platform/support/text.hpp"

namespace judge::testing {

ImportTest::ImportTest() {
    write("adds.py", kAdds);
    write("multiplies.py", kMultiplies);
}

fs::path ImportTest::tree(const std::string& folder, const Files& files) const {
    for (const auto& [name, content] : files) write(fs::path(folder) / name, content);
    return dir() / folder;
}

Outcome ImportTest::python(const std::string& script, const Words& args) const {
    Words argv = {JUDGE_PYTHON, "-c", script};
    argv.insert(argv.end(), args.begin(), args.end());
    return Process(argv, dir(), {}).wait();
}

fs::path ImportTest::archive(const std::string& name, const Files& files) const {
    Words args = {name};
    for (const auto& [entry, content] : files) args.insert(args.end(), {entry, content});
    const Outcome packed = python(R"(
import io, os, sys, tarfile, zipfile
name = sys.argv[1]
with tarfile.open(name, "w:gz") if name.endswith(".gz") else zipfile.ZipFile(name, "w") as out:
    for entry, text in zip(sys.argv[2::2], sys.argv[3::2]):
        link = text.startswith("-> ")
        data = os.fsencode(text[3:] if link else text)
        if name.endswith(".gz"):
            info = tarfile.TarInfo(entry)
            if link:
                info.type, info.linkname = tarfile.SYMTYPE, text[3:]
            else:
                info.size = len(data)
            out.addfile(info, io.BytesIO(data))
        else:
            info = zipfile.ZipInfo(entry)
            info.external_attr = (0o120777 if link else 0o100644) << 16
            out.writestr(info, data, zipfile.ZIP_DEFLATED)
)",
                                  args);
    EXPECT_EQ(packed.status, 0) << packed.err;
    return dir() / name;
}

Problem ImportTest::load(const std::string& name) {
    notices.clear();
    const auto keep = [this](std::string_view text) { notices.append(text).append("\n"); };
    return formats::load_source(dir() / name, {.notify = keep});
}

std::string ImportTest::refusal(const std::string& name) {
    try {
        load(name);
    } catch (const InputError& error) {
        return error.what();
    }
    return "it was not refused";
}

std::string ImportTest::verdict(const std::string& problem, const std::string& program, const Words& flags) const {
    Words args = {"submit", problem, program, "--json", "--no-explain"};
    args.insert(args.end(), flags.begin(), flags.end());
    const Outcome outcome = judge(args);
    if (outcome.out.empty()) return "exit " + std::to_string(outcome.status) + ": " + outcome.err;
    return outcome.json().at("verdict").text();
}

void ImportTest::expect_judges_sums(const std::string& source) const {
    EXPECT_EQ(verdict(source, "adds.py"), "AC");
    EXPECT_EQ(verdict(source, "multiplies.py"), "WA");
    const Outcome imported = judge({"import", source, "--root", "kit", "--id", "copy"});
    ASSERT_EQ(imported.status, 0) << imported.err;
    fs::remove_all(dir() / source);
    EXPECT_EQ(verdict("copy", "adds.py", {"--root", "kit"}), "AC");
    EXPECT_EQ(verdict("copy", "multiplies.py", {"--root", "kit"}), "WA");
}

Words case_names(const Problem& problem) {
    Words names;
    for (const Case& test : problem.cases) names.push_back(test.name);
    return names;
}

Files with(Files files, const Files& others) {
    for (const auto& [name, content] : others) files[name] = content;
    return files;
}

Files beneath(const std::string& prefix, const Files& files) {
    Files moved;
    for (const auto& [name, content] : files) moved[prefix + name] = content;
    return moved;
}

}  // namespace judge::testing
