#include "core/grader/compile_error.hpp"

#include <optional>

#include "platform/support/text.hpp"

namespace judge {
namespace {

struct LogPlace {
    int line = 0;           // 0 if the text does not start with a place in the file
    std::string_view rest;  // what follows the place and one space
};

// Reads "a.c:3:5: ", C#'s "a.cs(3,5): ", Rust's "--> a.rs:3:5" and Python's `File "a.py", line 3`.
LogPlace place_at_start(std::string_view text, const std::string& file) {
    text = trim(text);
    for (const std::string& start : {file + ':', file + '(', "--> " + file + ':', "File \"" + file + "\", line "}) {
        if (!text.starts_with(start)) continue;
        text.remove_prefix(start.size());
        const std::int64_t line = parse_integer(text.substr(0, text.find_first_not_of("0123456789"))).value_or(0);
        const std::size_t space = text.find(' ');
        return {static_cast<int>(line), space == std::string_view::npos ? "" : text.substr(space + 1)};
    }
    return {};
}

// The message of a line that reports an error. Lines that start with a space quote the source.
std::optional<std::string> error_message(const std::string& text, const LogPlace& place) {
    if (text.starts_with(' ') || contains_any(text, {": warning", ": note:"})) return std::nullopt;
    if (const std::size_t at = text.find("undefined reference to"); at != std::string::npos) return text.substr(at);
    // The third of these is Rust's, and the last is C#'s.
    for (const char* mark : {": error: ", ": fatal error: ", ": error[", ": error CS"}) {
        const std::size_t at = (": " + text).find(mark);
        const std::size_t colon = at == std::string::npos ? at : text.find(": ", at);
        if (colon != std::string::npos) return text.substr(colon + 2);
    }
    if (text.substr(0, text.find(' ')).ends_with("Error:")) return text;  // Python's and Node's "SyntaxError: "
    // Go gives only the place and the message. GCC indents the lines that give the context of an error.
    if (place.line > 0 && !place.rest.empty() && place.rest[0] != ' ') return std::string(place.rest);
    return std::nullopt;
}

}  // namespace

std::vector<CompileError> compile_errors(const std::string& log, const std::string& file) {
    std::vector<CompileError> errors;
    std::optional<CompileError> context;  // a place that precedes its message, as in GCC's "required from here"
    bool awaits_place = false;            // the last message may be followed by its place, as in Clang and Rust
    const std::vector<std::string> lines = split(log, '\n');
    for (std::size_t index = 0; index < lines.size(); ++index) {
        const std::string& text = lines[index];
        const LogPlace place = place_at_start(text, file);
        if (const std::optional<std::string> message = error_message(text, place)) {
            CompileError error{.line = place.line, .log_line = index};
            if (error.line == 0 && context) error = *context;
            error.message = *message;
            error.elsewhere = place.line == 0 && contains_any(text, {": error", ": fatal error"});
            awaits_place = error.line == 0;
            errors.push_back(std::move(error));
            context.reset();
        } else if (text.starts_with("warning") || contains(text, ": warning")) {
            awaits_place = false;
            context.reset();
        } else if (place.line > 0 && awaits_place) {
            errors.back().line = place.line;
            awaits_place = false;
        } else if (place.line > 0 && !context && !place.rest.starts_with("note:") && !contains(text, "--> ")) {
            context = {.line = place.line, .log_line = index};
        } else if (text.starts_with("  symbol: ") && !errors.empty()) {
            errors.back().message += ": " + std::string(trim(text.substr(text.find(':') + 1)));  // javac
        }
    }
    return errors;
}

CompileError first_compile_error(const std::string& log, const std::string& file) {
    const std::vector<CompileError> errors = compile_errors(log, file);
    if (errors.empty()) return {.message = log.substr(0, log.find('\n'))};
    CompileError error = errors[0];
    if (error.elsewhere && error.line > 0) {
        const bool compares = contains(error.message, "no match for 'operator<'");
        error.message = (compares ? "This line needs to order values that have no operator<, so define one or pass a "
                                    "comparison function: "
                                  : "This line leads to an error in a header: ") +
                        error.message;
    }
    return error;
}

}  // namespace judge
