#pragma once

// Each struct of a manifest or a cases file has one function that lists its fields. That list decides which keys are
// allowed, reads them and writes them, so a field cannot be read but never written.

#include <functional>
#include <initializer_list>
#include <nlohmann/json.hpp>
#include <type_traits>

#include "core/problem/problem.hpp"
#include "platform/support/json.hpp"

namespace judge {

// One pass over a list of fields. Reading leaves a member alone if its key is absent, and throws an InputError that
// names the file and the key. Writing leaves out a member that is empty.
class KitFields {
public:
    using List = std::function<void(KitFields&)>;

    // Refuses any key that `list` does not name. Paths are found beneath `folder`.
    static void read(const JsonValue& object, const fs::path& folder, const List& list);
    // Reads only the keys that `list` names, and passes over the others.
    static void read_part(const JsonValue& object, const fs::path& folder, const List& list);
    // Paths are written as they are, so the caller makes them relative first.
    static Json write(const List& list);

    // The object that is being read, or null.
    const JsonValue* source() const { return source_; }
    const fs::path& folder() const { return folder_; }

    // Allows `key`, and gives its value when reading.
    std::optional<JsonValue> find(const char* key);
    // Stores `value` when writing.
    template <class Value>
    void put(const char* key, const Value& value) {
        if (target_ != nullptr) (*target_)[key] = value;
    }
    // When reading, throws if one of `keys` is absent.
    void require(std::initializer_list<const char*> keys) const;

    void text(const char* key, std::string& value) { plain(key, value, &JsonValue::text); }
    void texts(const char* key, std::vector<std::string>& value) { plain(key, value, &JsonValue::texts); }
    void flag(const char* key, bool& value) { plain(key, value, &JsonValue::boolean); }
    // The file need not exist. `base` replaces the folder that it is found beneath.
    void path(const char* key, fs::path& value, const fs::path& base = {});
    void number(const char* key, std::optional<double>& value, double min, double max);

    // A value that equals `usual` is not written.
    template <class Number>
    requires std::is_arithmetic_v<Number>
    void number(const char* key, Number& value, std::int64_t min, std::int64_t max,
                std::type_identity_t<Number> usual = -1) {
        if (const auto given = find(key)) {
            if constexpr (std::is_integral_v<Number>)
                value = given->integer(min, max);
            else
                value = given->number(static_cast<double>(min), static_cast<double>(max));
        }
        if (value != usual) put(key, value);
    }

    // `names` are in the order of the enumeration.
    template <class Enum>
    void choice(const char* key, Enum& value, const std::vector<std::string>& names) {
        if (const auto given = find(key)) value = static_cast<Enum>(read_choice(*given, names));
        put(key, names[static_cast<int>(value)]);
    }

    // A list of objects. `list_fields(fields, item)` lists the fields of one.
    template <class Item, class ListFields>
    void objects(const char* key, std::vector<Item>& items, const ListFields& list_fields) {
        if (const auto given = find(key)) {
            for (const JsonValue& object : given->items()) {
                Item item;
                read(object, folder_, [&](KitFields& fields) { list_fields(fields, item); });
                items.push_back(std::move(item));
            }
        }
        if (target_ == nullptr) return;
        for (Item& item : items)
            (*target_)[key].push_back(write([&](KitFields& fields) { list_fields(fields, item); }));
    }

    // The position of `value` among `names`, in any letter case.
    static std::size_t read_choice(const JsonValue& value, const std::vector<std::string>& names);
    // The file that `name` names beneath `folder`.
    static fs::path read_path(const JsonValue& name, const fs::path& folder);

private:
    template <class Value>
    void plain(const char* key, Value& value, Value (JsonValue::*get)() const) {
        if (const auto given = find(key)) value = ((*given).*get)();
        if (value != Value()) put(key, value);
    }

    const JsonValue* source_ = nullptr;
    Json* target_ = nullptr;
    fs::path folder_;
    std::vector<std::string_view> keys_;
};

// The fields that a manifest and a cases file share: the format, title, limits, named files, shape and checking.
void shared_fields(KitFields& fields, Problem& problem);
void group_fields(KitFields& fields, std::vector<Group>& groups);
// The field "checker" where it names a comparison and not a program.
void comparison_field(KitFields& fields, std::optional<Comparison>& how);
void case_fields(KitFields& fields, Case& test);

}  // namespace judge
