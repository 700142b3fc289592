#include "features/explain/output/slip.hpp"

#include <fmt/core.h>

#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// In the order of Slip.
constexpr std::pair<const char*, const char*> kSlipWords[] = {
    {"spacing",
     "The output is right except for its spaces or line breaks: separate the values as the expected output does."},
    {"letter-case",
     "The output is right except for letter case: use upper and lower case exactly as the expected output does."},
    {"decimals",
     "The numbers agree except for the number of decimals: print as many as the expected output has, or give "
     "--tolerance if the statement allows a small error."},
    {"punctuation",
     "The output is right except for brackets, commas or other punctuation: print only what the expected output has."},
    {"prompt",
     "The output is right except for a prompt or other extra text: print only the answer, and ask for no input."},
    {"debug-lines", "The output is right except for extra lines: remove the debug output, or print it to stderr."},
    {"order",
     "The output has the expected values in another order: change the order, or give --checker FILE if the statement "
     "allows several answers."},
    {"entry-point", ""},
};

}  // namespace

const char* slip_name(Slip slip) {
    return kSlipWords[static_cast<int>(slip)].first;
}

std::string describe_form_slip(Slip slip) {
    return kSlipWords[static_cast<int>(slip)].second;
}

std::string describe_misplaced_streams(const MisplacedStreams& streams) {
    if (!streams.unread_file.empty()) {
        return "This problem gives the input in the file " + quote(streams.unread_file) +
               ", and stdin is empty, but the program does not name that file.";
    }
    if (!streams.unwritten_file.empty()) {
        return "This problem takes the answer from the file " + quote(streams.unwritten_file) +
               ", but the program did not write it.";
    }
    std::vector<std::string> uses;
    std::string flags;
    if (streams.ignores_stdin) {
        uses.emplace_back("never reads stdin");
        flags = " --input-file NAME";
    }
    if (!streams.stray_output.empty()) {
        uses.push_back("writes the file " + quote(streams.stray_output) + " in place of stdout");
        flags += " --output-file " + shell_word(streams.stray_output);
    }
    return fmt::format("The program {}. Remove any redirection to files or, if the problem names them, give{}.",
                       join(uses, " and "), flags);
}

std::string describe_bad_exit_code(const std::string& case_name) {
    return "Its output on " + case_name +
           " is right, and only the exit code fails: it must be 0. See what main returns, or what exit is given; "
           "void main returns a value by chance.";
}

}  // namespace judge::explain
