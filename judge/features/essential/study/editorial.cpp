#include "features/essential/study/editorial.hpp"

#include "platform/support/text.hpp"

namespace judge::study {

Editorial split_editorial(std::string_view markdown) {
    Editorial editorial;
    bool in_code = false;
    bool in_hint = false;
    for (const std::string& line : split(markdown, '\n')) {
        if (line.starts_with("```")) in_code = !in_code;
        if (!in_code && line.starts_with("## ")) {
            in_hint = line.starts_with("## Hint");
            if (in_hint) editorial.hints.emplace_back();
            if (in_hint) continue;
        }
        (in_hint ? editorial.hints.back() : editorial.rest) += line + '\n';
    }
    for (std::string& hint : editorial.hints) hint = std::string(trim(hint)) + '\n';
    return editorial;
}

std::string format_markdown(std::string_view markdown, const Style& style) {
    std::string text;
    bool in_code = false;
    for (const std::string& line : split(printable(markdown), '\n')) {
        if (line.starts_with("```")) {
            in_code = !in_code;
            if (line == "```input" || line == "```output") text += style.dim(line.substr(3) + ':') + '\n';
        } else if (in_code) {
            text += "    " + line + '\n';
        } else if (!line.starts_with("<!--") || !line.ends_with("-->")) {
            text += (line.starts_with('#') ? style.bold(line) : line) + '\n';
        }
    }
    return text;
}

}  // namespace judge::study
