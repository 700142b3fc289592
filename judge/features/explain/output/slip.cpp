#include "features/explain/output/sentences.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// In the order of Slip.
constexpr std::pair<const char*, const char*> kSlipWords[] = {
    {"spacing",
     "The output is right except for its spaces or line breaks: separate the values as the expected output does."},
    {"letter-case",
     "The output is right except for letter case: use upper and lower case exactly as the expected output does."},
    {"punctuation",
     "The output is right except for brackets, commas or other punctuation: print only what the expected output has."},
    {"prompt",
     "The output is right except for a prompt or other extra text: print only the answer, and ask for no input."},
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

std::string describe_misplaced_streams(MisplacedStreams streams, const NamedFiles& files) {
    if (streams == MisplacedStreams::MayBeRedirected) {
        return "The program printed nothing, and its source names a data file. If it uses files in place of stdin and "
               "stdout, remove that redirection, or name them with --input-file and --output-file.";
    }
    if (streams == MisplacedStreams::InputFileUnread) {
        return "This problem gives the input in the file " + quote(files.input) +
               ", and stdin is empty, but the program does not name that file.";
    }
    return "This problem takes the answer from the file " + quote(files.output) + ", but the program did not write it.";
}

std::string describe_bad_exit_code(const std::string& case_name) {
    return "Its output on " + case_name +
           " is right, and only the exit code fails: it must be 0. See what main returns, or what exit is given; "
           "void main returns a value by chance.";
}

}  // namespace judge::explain
