#pragma once

#include "core/problem/problem.hpp"
#include "platform/support/json.hpp"

namespace judge {

// Reads problem.json into `problem`, whose folder is set. References are found in `solutions`. Throws InputError.
void read_manifest(const JsonValue& document, const fs::path& solutions, Problem& problem);

// Reads only the shared fields and the place in the track.
void read_outline(const JsonValue& document, Problem& problem);

// Reads the fields that a manifest and a cases file share: format, title, limits, named files, shape, checker and
// interactor. Programs are found beneath `folder`.
void read_shared_fields(const JsonValue& document, const fs::path& folder, Problem& problem);

// The text of the problem.json that read_manifest reads as `problem`. Its paths must be relative already.
std::string manifest_text(Problem problem);

}  // namespace judge
