#include "features/explain/locate/batch.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <tuple>

#include "core/grader/compile_error.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// Each of these reads JUDGE_EDIT, which is the number of an edit within its batch. The C library passes the environment
// to constructors, so C and C++ need no header for it.
constexpr const char* kChooserInC = R"(static int judge_edit;
__attribute__((constructor(101))) static void judge_choose(int argc, char** argv, char** entry) {
    for (; *entry; ++entry) {
        if (__builtin_strncmp(*entry, "JUDGE_EDIT=", 11) != 0) continue;
        for (char* digit = *entry + 11; *digit; ++digit) judge_edit = 10 * judge_edit + *digit - '0';
    }
}
)";
constexpr const char* kChooserInJava = R"(
class JudgeEdit { static final int CHOSEN = Integer.parseInt(System.getenv("JUDGE_EDIT")); }
)";
constexpr const char* kChooserInPython =
    R"(exec(compile(open(__file__.rpartition("/")[0] + "/edit-" + __import__("posix").environ[b"JUDGE_EDIT"].decode(),
                  "rb").read(), __file__, "exec"))
)";

// A larger batch spreads the compiler's start, and the library's headers, over more edits. A smaller one gives its
// first result sooner, and shares the work better among cores. A Java method may not pass 64 KB of code.
std::size_t most_edits_in_batch(const Language& language) {
    return language.jvm ? 50 : language.family == "c" ? 120 : 200;
}
constexpr std::size_t kMostBytesInBatch = 200'000;
constexpr int kRanksLostByOwnBuild = 2;
constexpr std::size_t kNoEdit = SIZE_MAX;

}  // namespace

// A body cannot be repeated if it has labels, or if it must start with the call of another constructor.
const TokenSpan* BatchBuilder::body_of(const Edit& edit) const {
    if (!language_.c_family && language_.family != "java") return nullptr;
    for (const TokenSpan& body : code_.bodies) {
        if (edit.begin < code_.begin_of(body.first) || edit.end >= code_.end_of(body.last)) continue;
        const bool delegates = is_among(code_[body.first + 1], "this super") && code_[body.first + 2] == "(";
        return delegates || contains(code_.text(body), "goto ") ? nullptr : &body;
    }
    return nullptr;
}

std::vector<Batch> BatchBuilder::plan(std::vector<Edit> edits) const {
    const auto is_alone = [&](const Edit& edit) { return !code_.python && body_of(edit) == nullptr; };
    // Where edits of one rank work on two lines, the earlier one mostly just makes up for the slip on the later line.
    std::ranges::stable_sort(edits, {}, [&](const Edit& edit) {
        return std::tuple(edit.rank + (is_alone(edit) ? kRanksLostByOwnBuild : 0), -edit.line);
    });
    for (std::size_t place = 0; place < edits.size(); ++place) edits[place].rank = static_cast<int>(place);
    std::vector<Batch> batches;
    std::size_t open = kNoEdit;
    std::size_t bytes = 0;
    for (const Edit& edit : edits) {
        if (is_alone(edit)) {
            batches.push_back({edit});
            continue;
        }
        if (open == kNoEdit || batches[open].size() == most_edits_in_batch(language_) || bytes > kMostBytesInBatch) {
            open = batches.size();
            batches.emplace_back();
            bytes = 0;
        }
        batches[open].push_back(edit);
        if (const TokenSpan* body = body_of(edit)) bytes += code_.end_of(body->last) - code_.begin_of(body->first);
    }
    return batches;
}

// `edit_of_line` receives, for each line of the result, the edit whose copy of a body it is in.
Submission BatchBuilder::combine(const Batch& batch, std::vector<std::size_t>& edit_of_line) const {
    Submission combined = submission_;
    if (batch.size() == 1) {
        combined.text = batch[0].apply_to(submission_.text);
        return combined;
    }
    if (code_.python) {
        combined.text = kChooserInPython;
        for (std::size_t number = 0; number < batch.size(); ++number)
            combined.companions[fmt::format("edit-{}", number)] = batch[number].apply_to(submission_.text);
        return combined;
    }
    combined.text.clear();
    const auto add = [&](std::string_view text, std::size_t number = kNoEdit) {
        combined.text += text;
        edit_of_line.insert(edit_of_line.end(), std::ranges::count(text, '\n'), number);
    };
    if (language_.c_family) add(kChooserInC);
    std::size_t copied = 0;
    for (const TokenSpan& body : code_.bodies) {
        const auto is_inside = [&](const Edit& edit) { return body_of(edit) == &body; };
        if (std::ranges::none_of(batch, is_inside)) continue;
        const std::size_t begin = code_.begin_of(body.first);
        add(submission_.text.substr(copied, begin - copied) + "{\n");
        for (std::size_t number = 0; number < batch.size(); ++number) {
            if (!is_inside(batch[number])) continue;
            add(fmt::format("if ({} == {}) {} else\n", language_.jvm ? "JudgeEdit.CHOSEN" : "judge_edit", number,
                            batch[number].apply_to(code_.text(body), begin)),
                number);
        }
        add(code_.text(body) + '}');
        copied = code_.end_of(body.last);
    }
    add(submission_.text.substr(copied) + (language_.jvm ? kChooserInJava : ""));
    return combined;
}

void BatchBuilder::build(Batch batch, const std::function<std::optional<Build>(const Submission&)>& compile,
                         const std::function<void(const Edit&, const Program&)>& use) const {
    std::vector<std::size_t> edit_of_line;
    const std::optional<Build> built = compile(combine(batch, edit_of_line));
    if (!built) return;
    for (std::size_t number = 0; built->program && number < batch.size(); ++number) {
        Program program = *built->program;
        program.env.push_back(fmt::format("JUDGE_EDIT={}", number));
        use(batch[number], program);
    }
    if (built->program || batch.size() == 1) return;

    // The edits that the compiler complains of are dropped. If its messages point at none, the batch is halved.
    std::set<std::size_t, std::greater<>> broken;
    for (const CompileError& error : compile_errors(built->log, submission_.name)) {
        if (error.line >= 1 && error.line <= std::ssize(edit_of_line)) broken.insert(edit_of_line[error.line - 1]);
        // After a syntax error the compiler may have lost its place, and then complains of sound edits too.
        if (contains_any(error.message, {"expected", "illegal start", "else"})) break;
    }
    broken.erase(kNoEdit);
    for (const std::size_t number : broken) batch.erase(batch.begin() + static_cast<std::ptrdiff_t>(number));
    const auto end_of_first = broken.empty() ? batch.begin() + std::ssize(batch) / 2 : batch.end();
    for (const Batch& part : {Batch(batch.begin(), end_of_first), Batch(end_of_first, batch.end())}) {
        if (!part.empty()) build(part, compile, use);
    }
}

}  // namespace judge::explain
