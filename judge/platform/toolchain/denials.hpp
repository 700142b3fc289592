#pragma once

// Words for what the sandbox denies. A denied call just fails, so it is known by what the program then prints, or, in
// a program that checks no result, by the call in its source.

#include <string>

#include "platform/settings/language.hpp"

namespace judge {

// "the source calls fork(), but the sandbox denies starting processes", or "".
std::string denial_in_source(const Language& language, const std::string& source);
// "the sandbox denies sockets", if `errors` shows a denied call, or "".
std::string denial_in_errors(const std::string& errors);

}  // namespace judge
