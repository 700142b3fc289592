#pragma once

// Converts a struct to JSON and back from one list of its fields, so that no field is written but never read:
//
//     void list_fields(Fields& fields, Point& point) {
//         fields.required("x", point.x);
//         fields.optional("label", point.label);
//     }
//
// With that function declared, `Json(point)` and `json.get<Point>()` work, for containers of points too. Reading throws
// Json::exception. This is meant for data that the judge wrote; JsonValue gives better errors for what people write.

#include <nlohmann/json.hpp>
#include <optional>

#include "platform/support/json.hpp"

namespace judge {

struct Fields {
    // Exactly one of these is set.
    Json* target = nullptr;
    const Json* source = nullptr;

    template <typename T>
    void required(const char* key, T& value) const {
        if (target != nullptr) (*target)[key] = value;
        if (source != nullptr) source->at(key).get_to(value);
    }

    // An empty or zero value is not written.
    template <typename T>
    void optional(const char* key, T& value) const {
        if (source != nullptr ? source->contains(key) : Json(value) != Json(T())) required(key, value);
    }

    template <typename T>
    void optional(const char* key, std::optional<T>& value) const {
        if (source != nullptr && source->contains(key)) value.emplace();
        if (value) required(key, *value);
    }
};

template <typename T>
concept HasFields = requires(Fields& fields, T& value) {
    list_fields(fields, value);
};

}  // namespace judge

template <judge::HasFields T>
struct nlohmann::adl_serializer<T, void> {
    static void to_json(judge::Json& json, T value) {
        judge::Fields fields{.target = &json};
        list_fields(fields, value);
    }
    static void from_json(const judge::Json& json, T& value) {
        judge::Fields fields{.source = &json};
        list_fields(fields, value);
    }
};
