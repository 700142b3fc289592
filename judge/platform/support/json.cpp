#include "platform/support/json.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>
#include <set>

#include "platform/support/text.hpp"

namespace judge {
namespace {

// Receives the parser's events and builds the document, refusing one that passes a limit as soon as it does. The
// library's own builder, given a callback for the limits, takes quadratic time on long lists and on large objects.
class JsonBuilder {
public:
    JsonBuilder(Json& root, std::string_view text, const std::string& origin, std::size_t max_keys)
        : root_(root), text_(text), origin_(origin), max_keys_(max_keys) {}

    bool null() { return add(nullptr) != nullptr; }
    bool boolean(bool value) { return add(value) != nullptr; }
    bool number_integer(std::int64_t value) { return add(value) != nullptr; }
    bool number_unsigned(std::uint64_t value) { return add(value) != nullptr; }
    bool number_float(double value, const std::string& /*digits*/) { return add(value) != nullptr; }
    bool string(std::string& value) { return add(std::move(value)) != nullptr; }
    static bool binary(Json::binary_t& /*value*/) { return false; }
    bool start_object(std::size_t /*size*/) { return enter(Json::object()); }
    bool start_array(std::size_t /*size*/) { return enter(Json::array()); }
    bool end_object() { return leave(); }
    bool end_array() { return leave(); }

    bool key(std::string& name) {
        auto& members = open_.back()->get_ref<Json::object_t&>();
        if (members.size() >= max_keys_) refuse(fmt::format("an object has more than {} fields", max_keys_));
        if (!keys_.back().insert(name).second)
            refuse(fmt::format("the field {} appears twice in one object", quote(name)));
        if (members.size() == members.capacity()) {  // left to itself, growing would copy every value
            Json::object_t larger;
            larger.reserve(2 * members.size() + 4);
            for (auto& [known, value] : members) larger.emplace_back(known, std::move(value));
            members.swap(larger);
        }
        members.emplace_back(name, nullptr);
        return true;
    }

    bool parse_error(std::size_t position, const std::string& /*token*/, const Json::exception& error) {
        const std::string_view before = text_.substr(0, position > 0 ? position - 1 : 0);
        std::string cause = error.what();
        if (contains(cause, "ill-formed UTF-8")) require_utf8(text_, origin_);
        const std::size_t dash = cause.find(" - ");
        cause.erase(0, dash != std::string::npos ? dash + 3 : cause.find("] ") + 2);
        throw InputError(fmt::format("{}: invalid JSON at line {}, column {}: {}", origin_,
                                     std::count(before.begin(), before.end(), '\n') + 1,
                                     before.size() - before.rfind('\n'), cause.substr(0, 200)));
    }

private:
    [[noreturn]] void refuse(const std::string& cause) const { throw InputError(origin_ + ": " + cause); }

    Json* add(Json value) {
        if (++values_ > kMaxJsonValues) refuse(fmt::format("more than the limit of {} JSON values", kMaxJsonValues));
        if (open_.empty()) return &(root_ = std::move(value));
        if (open_.back()->is_array()) return &open_.back()->emplace_back(std::move(value));
        return &(open_.back()->get_ref<Json::object_t&>().back().second = std::move(value));
    }
    bool enter(Json container) {
        if (open_.size() >= kMaxJsonDepth) refuse(fmt::format("nested deeper than the limit of {}", kMaxJsonDepth));
        open_.push_back(add(std::move(container)));
        keys_.emplace_back();
        return true;
    }
    bool leave() {
        open_.pop_back();
        keys_.pop_back();
        return true;
    }

    Json& root_;
    std::string_view text_;
    const std::string& origin_;
    std::size_t max_keys_;
    std::vector<Json*> open_;
    std::vector<std::set<std::string>> keys_;  // of each open container
    std::int64_t values_ = 0;
};

std::string describe_json(const Json& value) {
    if (value.is_string()) return quote(value.get_ref<const std::string&>());
    return value.is_array() ? "a list" : value.is_object() ? "an object" : value.dump();
}

}  // namespace

struct JsonValue::Document {
    std::string origin;
    Json root;
};

JsonValue::JsonValue(std::shared_ptr<const Document> document, const Json* value, std::string path)
    : document_(std::move(document)), value_(value), path_(std::move(path)) {}

JsonValue JsonValue::parse(std::string_view text, const std::string& origin, std::size_t max_keys) {
    if (trim(text).empty()) throw InputError(origin + " is empty; expected JSON");
    auto document = std::make_shared<Document>();
    document->origin = origin;
    JsonBuilder builder(document->root, text, origin, max_keys);
    Json::sax_parse(text, &builder, Json::input_format_t::json, /*strict=*/true, /*ignore_comments=*/true);
    return {document, &document->root, ""};
}

JsonValue JsonValue::load(const fs::path& file, std::size_t max_keys) {
    return parse(read_text(file, kMaxJsonBytes), file, max_keys);
}

void JsonValue::fail(const std::string& cause) const {
    throw InputError(document_->origin + ": " + (path_.empty() ? "" : path_ + ": ") + cause);
}

bool JsonValue::is_string() const {
    return value_->is_string();
}
bool JsonValue::is_object() const {
    return value_->is_object();
}
bool JsonValue::is_array() const {
    return value_->is_array();
}

std::string JsonValue::text() const {
    if (value_->is_number_integer()) return value_->dump();
    if (!is_string()) fail("expected a string, found " + describe_json(*value_));
    return value_->get<std::string>();
}

std::vector<std::string> JsonValue::texts() const {
    std::vector<std::string> result;
    for (const JsonValue& item : items()) result.push_back(item.text());
    return result;
}

bool JsonValue::boolean() const {
    if (value_->is_boolean()) return value_->get<bool>();
    const std::string word = is_string() ? lowercase(text()) : "";
    if (word != "true" && word != "false") fail("expected true or false, found " + describe_json(*value_));
    return word == "true";
}

double JsonValue::number(double min, double max) const {
    const std::optional<double> value = value_->is_number() ? value_->get<double>()
                                        : is_string()       ? parse_number(trim(text()))
                                                            : std::nullopt;
    if (!value) fail("expected a number, found " + describe_json(*value_));
    if (*value < min || *value > max) fail(fmt::format("must be from {} to {}, not {}", min, max, *value));
    return *value;
}

std::int64_t JsonValue::integer(std::int64_t min, std::int64_t max) const {
    constexpr double kExact = 9e15;  // a double holds every integer up to here
    const double value = number(std::max<double>(min, -kExact), std::min<double>(max, kExact));
    if (value != std::floor(value)) fail("expected a whole number, found " + describe_json(*value_));
    return static_cast<std::int64_t>(value);
}

std::vector<JsonValue> JsonValue::items() const {
    if (!is_array()) fail("expected a list, found " + describe_json(*value_));
    std::vector<JsonValue> result;
    for (const Json& item : *value_) result.push_back({document_, &item, fmt::format("{}[{}]", path_, result.size())});
    return result;
}

std::vector<std::string> JsonValue::keys() const {
    if (!is_object()) fail("expected an object, found " + describe_json(*value_));
    std::vector<std::string> result;
    for (const auto& member : value_->get_ref<const Json::object_t&>()) result.push_back(member.first);
    return result;
}

std::optional<JsonValue> JsonValue::find(const std::string& key) const {
    if (!is_object()) fail("expected an object, found " + describe_json(*value_));
    const auto member = value_->find(key);
    if (member == value_->end() || member->is_null()) return std::nullopt;
    return JsonValue(document_, &*member, path_.empty() ? key : path_ + '.' + key);
}

JsonValue JsonValue::at(const std::string& key) const {
    const std::optional<JsonValue> member = find(key);
    if (!member) JsonValue(document_, value_, path_.empty() ? key : path_ + '.' + key).fail("this field is missing");
    return *member;
}

std::string JsonValue::text_or(const std::string& key, const std::string& fallback) const {
    const std::optional<JsonValue> member = find(key);
    return member ? member->text() : fallback;
}

void JsonValue::allow_only(const std::vector<std::string_view>& known) const {
    for (const std::string& key : keys()) {
        if (key == "$schema" || std::find(known.begin(), known.end(), key) != known.end()) continue;
        JsonValue(document_, value_, (path_.empty() ? "" : path_ + '.') + key.substr(0, 200))
            .fail("unknown field" + did_you_mean(key, std::vector<std::string>(known.begin(), known.end())));
    }
}

std::string dump_json(const Json& value, int indent) {
    return value.dump(indent, ' ', /*ensure_ascii=*/false, Json::error_handler_t::replace);
}

}  // namespace judge
