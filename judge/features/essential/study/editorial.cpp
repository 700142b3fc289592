#include "features/essential/study/editorial.hpp"

#include "platform/support/text.hpp"

namespace judge::study {

Editorial split_editorial(std::string_view markdown) {
    Editorial editorial;
    bool in_hint = false;
    for (const std::string& section : split_at_headings(markdown)) {
        const bool starts_hint = section.starts_with("## Hint");
        if (section.starts_with("## ")) in_hint = starts_hint;
        if (starts_hint) editorial.hints.emplace_back();
        (in_hint ? editorial.hints.back() : editorial.rest) += section.substr(starts_hint ? section.find('\n') : 0);
    }
    return editorial;
}

std::vector<std::string> split_at_headings(std::string_view markdown) {
    std::vector<std::string> sections(1);
    bool in_code = false;
    for (const std::string& line : split(markdown, '\n')) {
        if (line.starts_with("```")) in_code = !in_code;
        if (!in_code && line.starts_with('#')) sections.emplace_back();
        sections.back() += line + '\n';
    }
    return sections;
}

}  // namespace judge::study
