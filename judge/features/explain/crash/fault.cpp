#include "features/explain/crash/fault.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <span>

#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

struct Meaning {
    std::string_view sign;
    std::string_view cause;
};

constexpr std::string_view kBadIndex = "uses an index that is out of range";
constexpr std::string_view kDivision = "divides by zero";
constexpr std::string_view kNull = "uses a null pointer";
constexpr std::string_view kNoValue = "uses a value that is not there";
constexpr std::string_view kDeep = "recurses too deeply";
constexpr std::string_view kPastInput = "reads past the end of the input";
constexpr std::string_view kNotNumber = "reads something that is not a number as one";
constexpr std::string_view kUnset = "uses a value that was never set";
constexpr std::string_view kBadSize = "asks for an impossible size";
constexpr std::string_view kAssertion = "fails an assertion";

// The first sign that a message contains gives its meaning.
constexpr Meaning kTracebackMeanings[] = {
    {"from empty", "takes from an empty container"},
    {"IndexError", kBadIndex},
    {"OutOfBounds", kBadIndex},
    {"out of range", kBadIndex},
    {"out of bounds", kBadIndex},
    {"ZeroDivision", kDivision},
    {"by zero", kDivision},
    {"divisor of zero", kDivision},
    {"NullPointer", kNull},
    {"nil pointer", kNull},
    {"NoneType", kNoValue},
    {"`None`", kNoValue},
    {"of undefined", kNoValue},
    {"of null", kNoValue},
    {"RecursionError", kDeep},
    {"StackOverflow", kDeep},
    {"call stack size", kDeep},
    {"EOFError", kPastInput},
    {"No line found", kPastInput},
    {"NoSuchElement", "asks for an element or a word that is not there"},
    {"KeyError", "looks up a key that is not there"},
    {"values to unpack", "gets another number of values than it expects"},
    {"invalid literal for int", kNotNumber},
    {"NumberFormat", kNotNumber},
    {"InputMismatch", kNotNumber},
    {"ParseIntError", kNotNumber},
    {"NegativeArraySize", kBadSize},
    {"NameError", "uses a name that is not defined"},
    {"UnboundLocalError", kUnset},
    {"ReferenceError", "uses a name that is not defined"},
    {"with overflow", "overflows an integer"},
    {"ssertion", kAssertion},
};

constexpr Meaning kUndefinedMeanings[] = {
    {"out of bounds", kBadIndex},
    {"insufficient space", "reaches past the end of an array"},
    {"signed integer overflow", "overflows a signed integer"},
    {"division by zero", kDivision},
    {"null pointer", kNull},
    {"value-returning function", "starts a function that ends without returning a value"},
    {"shift", "shifts out of range"},
    {"variable length array", "declares an array whose length is not positive"},
};

constexpr Meaning kLibraryMeanings[] = {
    {"empty()", "takes from an empty container"},
    {"size()", kBadIndex},
    {"_M_len", kBadIndex},
    {"_Nm", kBadIndex},
};

constexpr Meaning kExceptionMeanings[] = {
    {"out_of_range", "uses a position or a value that is out of range"},
    {"length_error", kBadSize},
    {"bad_array_new_length", kBadSize},
    {"invalid_argument", "passes an invalid argument"},
};

constexpr Meaning kAddressMeanings[] = {
    {"heap-buffer", "reaches outside an allocated array"},
    {"stack-buffer", "reaches outside a local array"},
    {"global-buffer", "reaches outside a global array"},
    {"use-after-free", "uses memory that was freed"},
    {"stack-use-after", "uses a local variable that no longer exists"},
    {"double-free", "frees memory twice"},
    {"stack-overflow", "overflows the stack"},
    {"allocation-size-too-big", kBadSize},
    {"requested allocation size", kBadSize},
    {"negative-size-param", kBadSize},
    {"param-overlap", "copies between ranges that overlap"},
    {"FPE", kDivision},
    {"ABRT", "aborts"},
    {"SEGV", "reaches memory that is not the program's"},
};

std::string_view meaning_of(std::string_view message, std::span<const Meaning> meanings, std::string_view otherwise) {
    const auto found = std::ranges::find_if(meanings, [&](const Meaning& row) { return contains(message, row.sign); });
    return found == meanings.end() ? otherwise : found->cause;
}

std::string with_detail(std::string_view cause, std::string_view detail) {
    constexpr std::size_t kMostBytes = 160;
    detail = trim(detail);
    return detail.empty() ? std::string(cause) : fmt::format("{} ({})", cause, clipped(detail, kMostBytes));
}

// What follows the first `start`, up to one of `ends`. Empty if there is no `start`.
std::string_view after(std::string_view text, std::string_view start, std::string_view ends = "\n") {
    const std::size_t at = text.find(start);
    if (at == std::string_view::npos) return {};
    text.remove_prefix(at + start.size());
    return text.substr(0, text.find_first_of(ends));
}

std::string_view from_last(std::string_view text, std::string_view start) {
    const std::size_t at = text.rfind(start);
    return at == std::string_view::npos ? std::string_view() : text.substr(at);
}

int leading_number(std::string_view text) {
    int number = 0;
    std::from_chars(text.data(), text.data() + text.size(), number);
    return number;
}

struct Traceback {
    int line = 0;
    std::string message;
};

// Python lists the innermost call last, then the error on the first line that is not indented.
Traceback read_python_traceback(std::string_view report, const std::string& file) {
    const std::string mark = file + "\", line ";
    Traceback traceback{leading_number(after(from_last(report, mark), mark))};
    for (const std::string& line : split(from_last(report, "\n  File \""), '\n')) {
        if (traceback.message.empty() && !line.starts_with(' ')) traceback.message = line;
    }
    return traceback;
}

std::string_view from_first(std::string_view text, std::string_view start) {
    return text.substr(std::min(text.find(start), text.size()));
}

// The last traceback is the fatal one, but for those that a line above marks as a destructor's, an exit handler's or
// another thread's. A thread's counts if there is no other.
std::string_view fatal_python_report(std::string_view errors) {
    constexpr std::string_view kStart = "Traceback (most recent call last)";
    std::string_view fatal;
    bool aside = false;
    for (std::size_t at = errors.find(kStart); at != std::string_view::npos; at = errors.find(kStart, at + 1)) {
        const std::string_view before = trim(errors.substr(0, at));
        const std::string_view heading = before.substr(before.rfind('\n') + 1);
        const bool chained = heading.starts_with("During handling") || heading.starts_with("The above exception");
        if (!chained) aside = contains_any(heading, {"Exception ignored", "Error in atexit", "Exception in thread"});
        if (!aside || fatal.empty()) fatal = errors.substr(at, errors.find(kStart, at + 1) - at);
    }
    return fatal;
}

// Rust, Java, Go and Node list the innermost call first. A second panic follows from the first, and a trace that the
// program printed itself comes before the fatal one.
Traceback read_any_traceback(std::string_view errors, const std::string& file) {
    if (const auto report = fatal_python_report(errors); !report.empty()) return read_python_traceback(report, file);
    if (const auto report = from_first(errors, "panicked at "); !report.empty()) {
        const std::string_view old_style = report.starts_with("panicked at '") ? after(report, "'", "'") : "";
        return {first_line_in(report, file), std::string(old_style.empty() ? after(report, "\n") : old_style)};
    }
    constexpr std::string_view kUncaught = "Exception in thread \"";
    if (auto report = from_first(errors, kUncaught); !report.empty()) {
        if (const auto in_main = from_first(errors, "Exception in thread \"main\""); !in_main.empty()) report = in_main;
        report = report.substr(0, report.find(kUncaught, 1));
        const std::string_view root = from_last(report, "\nCaused by: ");
        if (root.empty()) return {first_line_in(report, file), std::string(after(report, "\" "))};
        return {first_line_in(root, file), std::string(after(root, "Caused by: "))};
    }
    for (const std::string_view mark : {"panic: ", "fatal error: "}) {
        const std::string_view report = from_first(errors, mark);
        if (report.empty()) continue;
        const std::string_view first_panic = from_last(report, "\npanic(");
        return {first_line_in(first_panic.empty() ? report : first_panic, file), std::string(after(report, mark))};
    }
    if (const auto uncaught = from_last(errors, "^\n"); contains(uncaught, "\n    at ")) errors = uncaught;
    const std::size_t frames = errors.find("\n    at ");
    if (frames == std::string_view::npos) return {};
    const std::string_view before = errors.substr(0, frames);
    return {first_line_in(errors.substr(frames), file), std::string(before.substr(before.rfind('\n') + 1))};
}

// For an assertion, an uncaught exception or AddressSanitizer.
std::optional<std::string> cause_of_abort(const std::string& errors) {
    if (const auto condition = after(errors, "Assertion '", "'"); !condition.empty()) {
        return std::string(meaning_of(condition, kLibraryMeanings, "breaks a rule of the standard library"));
    }
    if (const auto condition = after(errors, "Assertion `", "'"); !condition.empty()) {
        return with_detail(kAssertion, condition);
    }
    if (const auto type = after(errors, "terminate called after throwing an instance of '", "'"); !type.empty()) {
        const std::string_view what = trim(after(errors, "  what(): "));
        return with_detail(meaning_of(type, kExceptionMeanings, "throws an exception that nothing catches"),
                           fmt::format("{}{}{}", type, what.empty() ? "" : ": ", what));
    }
    const std::string_view kind = after(errors, "ERROR: AddressSanitizer: ");
    if (kind.empty()) return std::nullopt;
    if (contains(kind, "SEGV on unknown address 0x") && contains(errors, "address points to the zero page")) {
        return std::string(kNull);
    }
    return std::string(meaning_of(kind, kAddressMeanings, "misuses memory"));
}

}  // namespace

int first_line_in(std::string_view text, const std::string& file) {
    const std::string mark = file + ':';
    for (std::size_t at = text.find(mark); at != std::string_view::npos; at = text.find(mark, at + 1)) {
        const int line = leading_number(text.substr(at + mark.size()));
        if (line > 0 && (at == 0 || contains("/( \t\n", text.substr(at - 1, 1)))) return line;
    }
    return 0;
}

Fault read_traceback(const Program& program, const CaseResult& result) {
    if (!program.language.c_family) {
        const auto [line, message] = read_any_traceback(result.errors, program.source_file);
        if (!message.empty()) {
            return {line, with_detail(meaning_of(message, kTracebackMeanings, "raises an error"), message)};
        }
    } else if (const auto fault = read_sanitizer_report(result.errors)) {
        return *fault;
    }
    const bool ended_itself = result.run.exceeded == Exceeded::Nothing;
    return {.cause = (ended_itself ? "ends with " : "") + describe_ending(result.run)};
}

std::optional<Fault> read_sanitizer_report(const std::string& errors) {
    if (const auto message = after(errors, ": runtime error: "); !message.empty()) {
        // The sanitizers' build fills new memory with 0xbe, which shows in an int, a pointer or a bool.
        if (contains_any(message, {"-1094795586", "bebebebe", "not a valid value"}))
            return Fault{.cause = with_detail(kUnset, message), .kind = Fault::Kind::UnsetValue};
        return Fault{.cause = with_detail(meaning_of(message, kUndefinedMeanings, "has undefined behaviour"), message)};
    }
    const std::optional<std::string> cause = cause_of_abort(errors);
    return cause ? std::optional(Fault{.cause = *cause}) : std::nullopt;
}

}  // namespace judge::explain
