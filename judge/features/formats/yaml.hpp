#pragma once

#include "platform/support/json.hpp"

namespace judge::formats {

constexpr std::size_t kMaxYamlBytes = 256 << 10;
constexpr int kMaxYamlDepth = 64;

// A YAML map as a JSON object, so that one set of accessors serves both. Every scalar becomes a string, and an empty
// document an empty object. Throws an InputError that names `origin`.
JsonValue parse_yaml(const std::string& text, const std::string& origin);
// The same for a file. An empty path gives an empty object.
JsonValue load_yaml(const fs::path& file);

// A list of words, one string of them with spaces between, or a map of words to true and false.
std::vector<std::string> yaml_words(const std::optional<JsonValue>& value);

}  // namespace judge::formats
