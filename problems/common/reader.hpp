// A strict reader of stdin for validators. At the first fault it prints the reason and exits with status 1.
#pragma once

#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

#include "common/alphabet.hpp"

namespace kit {

// Whether the validator was called for a case of the group "small".
inline bool in_small_group(int argc, char** argv) {
    return argc > 1 && std::string(argv[1]) == "small";
}

// The names of quantities hold no spaces.
class Reader {
public:
    // One line over `alphabet`, ended by \n. Its length is the bounded quantity `name`.
    std::string line(const std::string& name, long long min_length, long long max_length, const std::string& alphabet) {
        bool allowed[256] = {};
        for (const unsigned char character : alphabet) allowed[character] = true;
        std::string text = raw_line(name, max_length);
        for (const unsigned char character : text) {
            if (!allowed[character]) fail(name + " holds the forbidden byte " + std::to_string(character));
        }
        bound(name, static_cast<long long>(text.size()), min_length, max_length);
        return text;
    }

    // One number alone on its line, with no sign and no leading zero.
    long long integer(const std::string& name, long long min, long long max) {
        const std::string digits = raw_line(name, 19);
        const long long value = std::strtoll(digits.c_str(), nullptr, 10);
        if (value < 0 || std::to_string(value) != digits) fail(name + " is not a plain number");
        bound(name, value, min, max);
        return value;
    }

    // Checks and records a quantity, such as a total, that the statement bounds.
    void bound(const std::string& name, long long value, long long min, long long max) {
        if (value < min || value > max) {
            fail(name + ": " + std::to_string(value) + " is outside " + std::to_string(min) + ".." +
                 std::to_string(max));
        }
        for (Quantity& quantity : quantities_) {
            if (quantity.name != name) continue;
            if (value < quantity.lowest) quantity.lowest = value;
            if (value > quantity.highest) quantity.highest = value;
            return;
        }
        quantities_.push_back({name, min, max, value, value});
    }

    // Checks a rule whose limit no case has to reach.
    void require(bool holds, const std::string& reason) const {
        if (!holds) fail(reason);
    }

    // Requires the end of the input, prints each quantity's bounds and the extremes seen, and returns the exit status.
    int finish() const {
        require(std::getchar() == EOF, "more input follows this line");
        for (const Quantity& quantity : quantities_) {
            std::printf("%s %lld %lld %lld %lld\n", quantity.name.c_str(), quantity.min, quantity.max, quantity.lowest,
                        quantity.highest);
        }
        return 0;
    }

private:
    struct Quantity {
        std::string name;
        long long min, max, lowest, highest;
    };

    [[noreturn]] void fail(const std::string& reason) const {
        std::fprintf(stderr, "line %d: %s\n", line_number_, reason.c_str());
        std::exit(1);
    }

    std::string raw_line(const std::string& name, long long max_length) {
        ++line_number_;
        std::string text;
        for (int byte = getchar_unlocked(); byte != '\n'; byte = getchar_unlocked()) {
            if (byte == EOF) fail(name + (text.empty() ? " is missing" : " has no line end"));
            if (static_cast<long long>(text.size()) == max_length) {
                fail(name + " is longer than " + std::to_string(max_length));
            }
            text += static_cast<char>(byte);
        }
        return text;
    }

    int line_number_ = 0;
    std::vector<Quantity> quantities_;
};

}  // namespace kit
