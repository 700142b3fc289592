// Tests the three definitions directly, each without the others. O(n²).
#include <iostream>
#include <string>

namespace {

bool is_period(const std::string& text, size_t period) {
    for (size_t i = 0; i + period < text.size(); ++i) {
        if (text[i] != text[i + period]) return false;
    }
    return true;
}

bool is_power(const std::string& text, size_t power) {
    std::string written;
    for (size_t copy = 0; copy < power; ++copy) written += text.substr(0, text.size() / power);
    return written == text;
}

}  // namespace

int main() {
    std::string text;
    std::getline(std::cin, text);
    size_t count = 0;
    std::string borders;
    for (size_t length = 1; length < text.size(); ++length) {
        if (text.ends_with(text.substr(0, length))) borders += (count++ > 0 ? " " : "") + std::to_string(length);
    }
    size_t period = 1;
    while (!is_period(text, period)) ++period;
    size_t power = text.size();
    while (!is_power(text, power)) --power;
    std::cout << count << '\n' << borders << '\n' << period << ' ' << power << '\n';
}
