#pragma once

#include <functional>
#include <string>

#include "problem/problem.hpp"

namespace judge::import {

// Receives what the user should know of a source that could be read all the same.
using Notify = std::function<void(const std::string&)>;

// Whether `path` is named or laid out like an archive, a package, a folder of cases or a cph file. Reads no file.
bool is_source(const fs::path& path);

// Reads any of those, Competitive Companion JSON or a cases file. Throws InputError.
Problem load_source(const fs::path& path, const Notify& notify = {});

// A problem id made from any text: "A. Two Sums!" gives "a-two-sums". Never empty.
std::string make_id(std::string_view text);

}  // namespace judge::import
