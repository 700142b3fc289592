#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "features/explain/output/sentences.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {

std::vector<std::string> describe_mistake(const Mistake& mistake) {
    std::vector<std::string> texts;
    for (const Mistake::Solution& wrong : mistake.alike) {
        const std::string text = wrong.text.empty() ? "That of " + wrong.program : wrong.text;
        if (std::ranges::count(texts, text) == 0) texts.push_back(text);
    }
    return texts;
}

std::string format_mistake(const Mistake& mistake, const Style& style) {
    const std::vector<std::string> texts = describe_mistake(mistake);
    std::string lines =
        fmt::format("\n{} On {} inputs it behaves exactly like a program with {}:\n", style.bold("Mistake:"),
                    mistake.inputs, texts.size() == 1 ? "this mistake" : "one of these mistakes");
    for (const std::string& text : texts) lines += style.hang("     ", style.yellow(one_line(text)));
    if (mistake.pitfall_command.empty()) return lines;
    return lines + style.command("  Read about it: ", one_line(mistake.pitfall_command));
}

// Where several wrong solutions behave alike, the first gives the name.
Json mistake_json(const Mistake& mistake) {
    const auto named = [](const Mistake::Solution& wrong) {
        return Json{{"program", wrong.program}, {"text", wrong.text}};
    };
    Json json = named(mistake.alike[0]);
    json["inputs"] = mistake.inputs;
    for (std::size_t i = 1; i < mistake.alike.size(); ++i) json["alike"].push_back(named(mistake.alike[i]));
    return json;
}

}  // namespace judge::explain
