#include "features/formats/yaml.hpp"

#include <fmt/core.h>
#include <yaml-cpp/depthguard.h>
#include <yaml-cpp/yaml.h>

#include <nlohmann/json.hpp>

#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

// Aliases can make a small document huge or endless, so the copy is measured as it grows.
struct YamlCopier {
    const std::string& origin;
    std::size_t size = 0;

    [[noreturn]] void fail(const std::string& cause) const { throw InputError(origin + ": " + cause); }
    [[noreturn]] void fail_as_deep() const { fail(fmt::format("it nests past the limit of {}", kMaxYamlDepth)); }

    void grow(std::size_t bytes) {
        size += bytes + 1;
        if (size > 2 * kMaxYamlBytes)
            fail(fmt::format("its aliases expand past the limit of {} KB", kMaxYamlBytes >> 9));
    }

    Json copy(const YAML::Node& node, int depth) {
        grow(node.IsScalar() ? node.Scalar().size() : 0);
        if (node.IsScalar()) return node.Scalar();
        if (!node.IsSequence() && !node.IsMap()) return nullptr;
        if (depth >= kMaxYamlDepth) fail_as_deep();
        Json result = node.IsMap() ? Json::object() : Json::array();
        for (const auto& item : node) {
            if (node.IsSequence()) {
                result.push_back(copy(item, depth + 1));
                continue;
            }
            const std::string& key = item.first.Scalar();
            grow(key.size());
            if (key == "<<") fail("merge keys (<<) are not supported");
            if (result.contains(key)) fail("the key " + quote(key) + " appears twice");
            if (result.size() == kMaxJsonKeys) fail(fmt::format("more keys than the limit of {}", kMaxJsonKeys));
            result[key] = copy(item.second, depth + 1);
        }
        return result;
    }
};

}  // namespace

JsonValue parse_yaml(const std::string& text, const std::string& origin) {
    YamlCopier copier{origin};
    if (text.size() > kMaxYamlBytes) copier.fail(fmt::format("larger than the limit of {} KB", kMaxYamlBytes >> 10));
    try {
        const YAML::Node document = YAML::Load(text);
        if (document.IsNull()) return JsonValue::parse("{}", origin);
        if (!document.IsMap()) copier.fail("expected lines of the form \"key: value\"");
        return JsonValue::parse(dump_json(copier.copy(document, 0)), origin);
    } catch (const YAML::DeepRecursion&) {
        copier.fail_as_deep();
    } catch (const YAML::Exception& error) {
        const std::vector<std::string> lines = split(text, '\n');
        const auto index = static_cast<std::size_t>(error.mark.line);
        const char* hint =
            index < lines.size() && lines[index].starts_with('\t') ? "; indent with spaces, not tabs" : "";
        copier.fail(fmt::format("line {}: {}{}", index + 1, printable(error.msg), hint));
    }
}

JsonValue load_yaml(const fs::path& file) {
    return parse_yaml(file.empty() ? "" : read_text(file, kMegabyte), file.string());
}

std::vector<std::string> yaml_words(const std::optional<JsonValue>& value) {
    if (!value) return {};
    if (!value->is_object()) return value->is_array() ? value->texts() : split_words(value->text());
    std::vector<std::string> words = value->keys();
    std::erase_if(words, [&value](const std::string& key) { return !value->at(key).boolean(); });
    return words;
}

}  // namespace judge::formats
