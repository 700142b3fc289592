#pragma once

// Names as people write them.

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace judge::classroom {

// One printable line of UTF-8 in composed form, so that a name is the same from macOS as from Windows.
std::string plain_name(std::string_view bytes);
// A plain name without differences of letter case, in any script.
std::string fold_case(const std::string& name);
// The same without differences of spacing either, such as a no-break space.
std::string fold_spacing(const std::string& name);
// A name without differences of letter case, of how accents are encoded, and of "-", "_" and spaces. Two numbers stay
// apart, so "ex1-1" is not "ex11".
std::string spelling_key(std::string_view bytes);
// Nothing if `bytes` are not in `encoding`, or if that is unknown to iconv.
std::optional<std::string> to_utf8(const std::string& bytes, const std::string& encoding);
// The order of students: letter case and accents count only to break a tie.
bool student_before(const std::string& left, const std::string& right);
// How many columns of a terminal a plain name takes.
std::size_t display_width(const std::string& name);

// Finds the problem that a student meant, whatever the letter case and the use of "-", "_" and spaces.
class ProblemNames {
public:
    explicit ProblemNames(std::vector<std::string> ids);

    // Lets `name` stand for `id` too, unless it spells a problem already.
    void add_alias(const std::string& name, const std::string& id) { by_letters_.insert({spelling_key(name), {id}}); }

    const std::vector<std::string>& ids() const { return ids_; }
    // The id, or "" if `spelling` fits none or more than one.
    std::string find(std::string_view spelling) const;

private:
    std::vector<std::string> ids_;
    std::map<std::string, std::vector<std::string>> by_letters_;
};

}  // namespace judge::classroom
