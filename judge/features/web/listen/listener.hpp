#pragma once

#include "features/web/loopback.hpp"
#include "platform/support/files.hpp"

namespace judge::listen {

constexpr std::size_t kMaxRequestBytes = 16 * kMegabyte;

// Throws a Refusal for every request but a post of JSON from a browser extension or from a program.
void admit(const httplib::Request& request);

}  // namespace judge::listen
