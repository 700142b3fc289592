#pragma once

#include <cstdint>
#include <memory>
#include <nlohmann/json_fwd.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "platform/support/files.hpp"

namespace judge {

using Json = nlohmann::ordered_json;

constexpr std::int64_t kMaxJsonBytes = 256 * kMegabyte;
constexpr int kMaxJsonDepth = 64;
constexpr std::int64_t kMaxJsonValues = 2'000'000;
constexpr std::size_t kMaxJsonKeys = 1000;  // in one object

// A value in a JSON document that knows its file and its path there. Every accessor throws an InputError that names
// both. Reading through this class needs no other JSON header.
class JsonValue {
public:
    // Comments are allowed; a repeated key is an error. `origin` is the name that messages use.
    static JsonValue parse(std::string_view text, const std::string& origin, std::size_t max_keys = kMaxJsonKeys);
    // `find` and `at` take linear time, so a caller that allows more keys should iterate over `raw`.
    static JsonValue load(const fs::path& file, std::size_t max_keys = kMaxJsonKeys);

    bool is_string() const;
    bool is_object() const;
    bool is_array() const;
    const Json& raw() const { return *value_; }

    std::string text() const;  // a whole number is read as its digits
    std::vector<std::string> texts() const;
    bool boolean() const;
    // A number from `min` to `max`. One that is written as a string is read as the number.
    double number(double min, double max) const;
    std::int64_t integer(std::int64_t min, std::int64_t max) const;
    std::vector<JsonValue> items() const;

    std::vector<std::string> keys() const;
    std::optional<JsonValue> find(const std::string& key) const;  // null counts as absent
    JsonValue at(const std::string& key) const;
    std::string text_or(const std::string& key, const std::string& fallback) const;
    // Rejects every key but these and "$schema".
    void allow_only(const std::vector<std::string_view>& known) const;

    [[noreturn]] void fail(const std::string& cause) const;

private:
    struct Document;
    JsonValue(std::shared_ptr<const Document> document, const Json* value, std::string path);

    std::shared_ptr<const Document> document_;
    const Json* value_;
    std::string path_;
};

// Always valid UTF-8, whatever bytes the strings hold. An indent of -1 gives one line.
std::string dump_json(const Json& value, int indent = -1);

}  // namespace judge
