#pragma once

#include "core/problem/problem.hpp"
#include "platform/support/json.hpp"

namespace judge {

// Reads problem.json into `problem`, whose folder is set. References are found in `solutions`. Throws InputError.
void read_manifest(const JsonValue& document, const fs::path& solutions, Problem& problem);

// Reads only the shared fields and the place in the track.
void read_outline(const JsonValue& document, Problem& problem);

// Reads the fields that a manifest and a cases file share: format, title, limits, checker and interactor.
// Programs are found beneath `folder`.
void read_shared_fields(const JsonValue& document, const fs::path& folder, Problem& problem);

// Reads the "groups" of a manifest or a cases file.
void read_groups(const JsonValue& document, Problem& problem);

// Reads a "checker" that is not a program: a name, or an object with a kind and options.
Comparison read_comparison(const JsonValue& value);

// The file that `name` names beneath `folder`. It need not exist.
fs::path read_path(const JsonValue& name, const fs::path& folder);

}  // namespace judge
