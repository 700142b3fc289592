// The alphabets of the problems.
#pragma once

#include <string>

namespace kit {

// The characters from `first` to `last`, both included.
inline std::string characters(char first, char last) {
    std::string result;
    for (char character = first; character <= last; ++character) result += character;
    return result;
}

// The first `count` lower-case letters.
inline std::string letters(int count = 26) {
    return characters('a', static_cast<char>('a' + count - 1));
}

// ASCII 32 to 126.
inline std::string printable() {
    return characters(' ', '~');
}

}  // namespace kit
