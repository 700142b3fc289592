#pragma once

// The commands that need the HTTP library. Loading it and its TLS library takes 4 ms, which every submission would
// pay. So the command line is linked twice: libexec/judge-web has these commands, and bin/judge hands them over to it.

#include "cli/subcommand.hpp"

namespace judge {

int serve_main(const Arguments& arguments);
int listen_main(const Arguments& arguments);

}  // namespace judge
