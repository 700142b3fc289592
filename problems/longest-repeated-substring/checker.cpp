// Accepts any longest repeated substring. Called as testlib's checkers are: INPUT OUTPUT ANSWER.
#include <algorithm>
#include <cstring>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <string>

namespace {

constexpr int accepted = 0;
constexpr int wrong_answer = 1;
constexpr int jury_failure = 3;

struct Claim {
    size_t length = 0;
    std::string fault;  // why it is not a repeated substring of that length; empty if it is one
};

// The next token, cut off past `limit` bytes so that a flood of output costs no memory. Empty at the end of the file.
std::string next_token(std::istream& stream, size_t limit) {
    std::string token;
    stream >> std::setw(static_cast<int>(limit) + 1) >> token;
    return token;
}

// The start of a token, fit for a message.
std::string excerpt(const std::string& token) {
    constexpr size_t shown = 40;
    std::string start = token.substr(0, shown);
    std::replace_if(
        start.begin(), start.end(), [](char byte) { return byte < ' ' || byte > '~'; }, '?');
    return '"' + start + (token.size() > shown ? "...\"" : "\"");
}

// Where `part` first occurs at or after `from`, or npos. Unlike string::find, glibc's memmem takes linear time.
size_t find_from(const std::string& text, const std::string& part, size_t from) {
    const void* found = memmem(text.data() + from, text.size() - from, part.data(), part.size());
    return found == nullptr ? std::string::npos : static_cast<const char*>(found) - text.data();
}

std::string substring_fault(const std::string& text, const std::string& part, size_t length) {
    if (part.empty()) return "expected a substring after the length, found the end of the output";
    if (part.size() != length) return excerpt(part) + " does not have the stated length " + std::to_string(length);
    const size_t first = find_from(text, part, 0);
    if (first == std::string::npos) return excerpt(part) + " does not occur in the text";
    if (find_from(text, part, first + 1) == std::string::npos) {
        return excerpt(part) + " occurs only once, at position " + std::to_string(first);
    }
    return "";
}

Claim read_claim(std::istream& stream, const std::string& text) {
    constexpr size_t most_digits = 9;
    const std::string number = next_token(stream, most_digits);
    if (number.empty()) return {0, "expected a length, found the end of the output"};
    if (number.size() > most_digits || number.find_first_not_of("0123456789") != std::string::npos ||
        (number.size() > 1 && number[0] == '0')) {
        return {0, "expected a length, found " + excerpt(number)};
    }
    Claim claim{std::stoul(number), ""};
    if (claim.length > 0) claim.fault = substring_fault(text, next_token(stream, text.size()), claim.length);
    const std::string extra = next_token(stream, text.size());
    if (claim.fault.empty() && !extra.empty()) claim.fault = "expected the end of the output, found " + excerpt(extra);
    return claim;
}

int conclude(int status, const std::string& reason) {
    std::cerr << reason << '\n';
    return status;
}

}  // namespace

int main(int argc, char** argv) {
    if (argc != 4) return conclude(jury_failure, "usage: checker INPUT OUTPUT ANSWER");
    std::ifstream input(argv[1]);
    std::ifstream output(argv[2]);
    std::ifstream answer(argv[3]);
    std::string text;
    if (!(input >> text) || !output || !answer) return conclude(jury_failure, "cannot read the checker's files");

    const Claim expected = read_claim(answer, text);
    if (!expected.fault.empty()) return conclude(jury_failure, "the jury's answer is wrong: " + expected.fault);
    const Claim found = read_claim(output, text);
    if (!found.fault.empty()) return conclude(wrong_answer, found.fault);

    const std::string lengths = std::to_string(expected.length) + ", found " + std::to_string(found.length);
    if (found.length > expected.length) return conclude(jury_failure, "the jury's length is too short: " + lengths);
    if (found.length < expected.length) return conclude(wrong_answer, "expected length " + lengths);
    return accepted;
}
