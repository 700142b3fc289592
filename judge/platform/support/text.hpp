#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace judge {

// Text as people save it, made plain: no byte-order mark, UTF-16 turned into UTF-8, CRLF and lone CR into LF.
std::string decode_text(std::string bytes);
// decode_text for the contents of the file `name`. Throws InputError if they are UTF-16 without a byte-order mark.
std::string decode_file(std::string bytes, const std::string& name);
// Throws InputError, with the line and the cure, unless the decoded text of the file `name` is valid UTF-8.
void require_utf8(std::string_view text, const std::string& name);
// Safe for a terminal and valid UTF-8: control characters and stray bytes become \xNN. Keeps newlines and tabs.
std::string printable(std::string_view bytes);
// printable() on one line, with `newline` and `tab` in place of each of those.
std::string one_line(std::string_view bytes, std::string_view newline = " ", std::string_view tab = "\t");
// Valid UTF-8 of at most `limit` bytes for a file's name, with `filler` in place of each byte that `keeps` refuses.
std::string safe_name(std::string_view text, std::size_t limit, char filler, bool (*keeps)(unsigned char));
bool is_word_byte(unsigned char byte);  // an ASCII letter or digit, or '-'
// One line in double quotes with C escapes. Bytes past `limit` are left out, with "..." after the closing quote.
// Unusual spaces and combining accents are escaped too, since they make different texts look the same.
std::string quote(std::string_view bytes, std::size_t limit = 60);
// `text` with \uNNNN in place of each character beyond ASCII that `chosen` picks. It must be valid UTF-8.
std::string escape_characters(std::string_view text, bool (*chosen)(char32_t));
// Replaces each sequence of bytes that is not valid UTF-8 with U+FFFD.
std::string valid_utf8(std::string_view bytes);
// The start and the end of `text`, about `limit` bytes in all, with a mark for what is left out.
std::string abridge(std::string_view text, std::size_t limit);
// One word for a POSIX shell, quoted only where needed.
std::string shell_word(std::string_view word);

std::string lowercase(std::string_view text);  // ASCII only
std::string replace_all(std::string_view text, std::string_view from, std::string_view to);
std::string_view trim(std::string_view text);
bool contains(std::string_view text, std::string_view part);
bool contains_any(std::string_view text, const std::vector<std::string>& parts);
// Whether `word` is among the space-separated `words`.
bool is_among(std::string_view word, std::string_view words);
// The first `limit` bytes of `text`, and "..." if it has more.
std::string clipped(std::string_view text, std::size_t limit);
// "1 case", "2 cases".
std::string counted(std::size_t count, std::string_view noun);
// `name` without what people vary in it: letter case, "-", "_" and spaces.
std::string loose_spelling(std::string_view name);
// `text` as a case holds it: decoded, and ending in a newline unless it is empty.
std::string as_case_text(std::string text);
// The whole number that is all of `text`.
std::optional<std::int64_t> parse_integer(std::string_view text);
// The finite decimal number that is all of `text`, such as "-1.5e3" or "+7".
std::optional<double> parse_number(std::string_view text);
std::vector<std::string> split(std::string_view text, char separator);  // a final separator adds no empty part
std::vector<std::string> split_words(std::string_view text);            // at any run of white space
std::string join(const std::vector<std::string>& parts, std::string_view separator);
// "; did you mean A or B?" for up to three names that `word` may be a misspelling or a part of, or else "".
std::string did_you_mean(std::string_view word, const std::vector<std::string>& names);

}  // namespace judge
