#pragma once

#include <vector>

#include "cli/subcommand.hpp"
#include "platform/toolchain/build.hpp"

namespace judge {

// -I and -D.
std::vector<Option> library_options();
// --language, --debug, -I and -D.
std::vector<Option> build_flag_options();

// What those flags and the user's settings ask for. Throws InputError.
BuildOptions build_options_from(const Arguments& arguments, const Settings& settings);

// The user's own file in the language of --language, with the headers beside it.
Submission read_own_file(const fs::path& file, const Arguments& arguments, const Languages& languages);

}  // namespace judge
