// Each streaming comparer must agree with a plain model that holds both texts in memory.
#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <sstream>

#include "core/compare/compare.hpp"
#include "platform/support/text.hpp"
#include "tests/fuzz/target.hpp"

namespace judge::fuzz {
namespace {

using Kind = Comparison::Kind;
using Texts = std::vector<std::string>;

constexpr double kTolerance = 1.0 / 64;

Texts model_tokens(const std::string& text) {
    std::istringstream stream(text);
    Texts tokens;
    for (std::string token; stream >> token;) tokens.push_back(token);
    return tokens;
}

Texts model_lines(const std::string& text) {
    Texts lines = split(text, '\n');
    for (std::string& line : lines) line.erase(line.find_last_not_of(" \t\r\v\f") + 1);
    while (!lines.empty() && lines.back().empty()) lines.pop_back();
    return lines;
}

std::string model_exact(const std::string& text) {
    std::string plain = replace_all(text, "\r\n", "\n");
    if (plain.ends_with('\n')) plain.pop_back();
    return plain;
}

// The white space, with one mark for each token.
std::string model_spacing(const std::string& text) {
    std::string spacing;
    for (const char byte : model_exact(text)) {
        const char kept = trim({&byte, 1}).empty() ? byte : 'x';
        if (kept != 'x' || !spacing.ends_with('x')) spacing += kept;
    }
    return spacing;
}

std::optional<long double> model_number(const std::string& token) {
    if (token.find_first_not_of("0123456789+-.eE") != std::string::npos) return std::nullopt;
    char* end = nullptr;
    const long double value = std::strtold(token.c_str(), &end);
    return *end == '\0' && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

// Nothing if the outcome rests on rounding.
std::optional<bool> model_floats(const Texts& answer, const Texts& output) {
    if (answer.size() != output.size()) return false;
    for (std::size_t i = 0; i < answer.size(); ++i) {
        if (answer[i] == output[i]) continue;
        const std::optional<long double> expected = model_number(answer[i]);
        const std::optional<long double> found = model_number(output[i]);
        if (!expected || !found) return false;
        const long double share = std::abs(*expected - *found) / std::max(std::abs(*expected), 1.0L) / kTolerance;
        if (std::abs(share - 1) < 1e-9) return std::nullopt;
        if (share > 1) return false;
    }
    return true;
}

std::optional<bool> model_agrees(const Comparison& how, std::string answer, std::string output) {
    if (how.ignore_case) {
        answer = lowercase(answer);
        output = lowercase(output);
    }
    if (how.kind == Kind::Lines) return model_lines(answer) == model_lines(output);
    if (how.kind == Kind::Exact) return model_exact(answer) == model_exact(output);
    if (how.match_spacing && model_spacing(answer) != model_spacing(output)) return false;
    if (how.kind == Kind::Float) return model_floats(model_tokens(answer), model_tokens(output));
    return model_tokens(answer) == model_tokens(output);
}

// The bytes are OPTIONS ANSWER '|' OUTPUT. One option moves both texts to the edge of the comparer's buffer.
template <Kind kind>
void check_comparer(std::string_view bytes) {
    const std::size_t bar = bytes.find('|', 1);
    if (bar == std::string_view::npos) return;
    const Comparison how{kind, kTolerance, kTolerance, (bytes[0] & 1) != 0, (bytes[0] & 2) != 0};
    const std::string padding = (bytes[0] & 12) == 12 ? std::string(65'530, 'x') + '\n' : "";
    const std::string answer(bytes.substr(1, bar - 1));
    const std::string output(bytes.substr(bar + 1));
    if (!padding.empty() && (answer.empty() || output.empty())) return;

    const Fd answer_file = memory_file(padding + answer);
    const std::optional<Mismatch> mismatch = compare(how, answer_file, memory_file(padding + output));
    const std::optional<bool> agrees = model_agrees(how, answer, output);
    require(!agrees || *agrees == !mismatch, "the comparer agrees with the model");
    require(!compare(how, answer_file, answer_file), "an answer agrees with itself");
    if (!mismatch) return;
    const std::string& message = mismatch->message;
    require(message == printable(message) && message.find('\n') == std::string::npos, "one printable line");
    require(message.size() < 1000, "the message is short");
}

}  // namespace

std::vector<Target> comparer_targets() {
    Texts seeds;
    for (const std::string options : {"0", "1", "2", "3"}) {
        seeds.push_back(options + "Yes 1.5\n\n-20 a\n|Yes 1.5\r\n\r\n-20 a");
        seeds.push_back(options + "a 1e2\n|A 100.5 \n\n");
        seeds.push_back(options + "\n|");
    }
    seeds.emplace_back("<ab 12.5\n|ab 12.5\r\n");
    return {{"compare_tokens", check_comparer<Kind::Tokens>, seeds},
            {"compare_lines", check_comparer<Kind::Lines>, seeds},
            {"compare_exact", check_comparer<Kind::Exact>, seeds},
            {"compare_float", check_comparer<Kind::Float>, seeds}};
}

}  // namespace judge::fuzz
