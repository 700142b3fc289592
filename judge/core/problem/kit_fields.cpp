#include "core/problem/kit_fields.hpp"

#include "platform/support/text.hpp"

namespace judge {

void KitFields::read(const JsonValue& object, const fs::path& folder, const List& list) {
    // Keys are checked first, so that a misspelt one is reported as such and not as a missing field.
    KitFields names;
    list(names);
    object.allow_only(names.keys_);
    read_part(object, folder, list);
}

void KitFields::read_part(const JsonValue& object, const fs::path& folder, const List& list) {
    KitFields fields;
    fields.source_ = &object;
    fields.folder_ = folder;
    list(fields);
}

Json KitFields::write(const List& list) {
    Json object = Json::object();
    KitFields fields;
    fields.target_ = &object;
    list(fields);
    return object;
}

std::optional<JsonValue> KitFields::find(const char* key) {
    keys_.emplace_back(key);
    return source_ != nullptr ? source_->find(key) : std::nullopt;
}

void KitFields::require(std::initializer_list<const char*> keys) const {
    for (const char* key : keys) {
        if (source_ != nullptr) source_->at(key);
    }
}

void KitFields::path(const char* key, fs::path& value, const fs::path& base) {
    if (const auto given = find(key)) value = read_path(*given, base.empty() ? folder_ : base);
    if (!value.empty()) put(key, value.native());
}

void KitFields::number(const char* key, std::optional<double>& value, double min, double max) {
    if (const auto given = find(key)) value = given->number(min, max);
    if (value) put(key, *value);
}

std::size_t KitFields::read_choice(const JsonValue& value, const std::vector<std::string>& names) {
    const std::string given = lowercase(trim(value.text()));
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (lowercase(names[i]) == given) return i;
    }
    value.fail(quote(value.text()) + " is not one of " + join(names, ", "));
}

fs::path KitFields::read_path(const JsonValue& name, const fs::path& folder) {
    const std::string text = name.text();
    if (text.empty()) name.fail("the file's name is empty");
    try {
        return path_beneath(folder, text);
    } catch (const InputError& error) {
        name.fail(error.what());
    }
}

}  // namespace judge
