#pragma once

// Smaller stand-ins for <bits/stdc++.h>.
//
// Half of a short program's compile time goes into templates that rarely used headers leave pending, precompiled or
// not. A lean header leaves those headers out. It serves only a source that spells none of the names to which they
// give a meaning, so that the source means the same under both. Those names are read from the compiler's own output.

#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace judge {

constexpr int kLeanLevels = 2;  // 0 is the leanest

// `whole` is the text of <bits/stdc++.h>.
std::string lean_header(std::string_view whole, int level);

// The names that mean something else under `lean` than under `whole`. Both are output of `g++ -E -dD`.
std::set<std::string> names_that_differ(std::string_view whole, std::string_view lean);

// Whether `source` spells none of `names`, and includes nothing that could. `header` is the lean header's text.
bool fits_lean_header(const std::string& source, const std::set<std::string>& names, std::string_view header);

}  // namespace judge
