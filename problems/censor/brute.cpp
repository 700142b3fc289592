// Does what the statement says: finds the leftmost occurrence, erases it and starts again. O(n²).
#include <iostream>
#include <string>

int main() {
    std::string text;
    std::string pattern;
    std::cin >> text >> pattern;
    for (size_t at = text.find(pattern); at != std::string::npos; at = text.find(pattern)) {
        text.erase(at, pattern.size());
    }
    std::cout << text.size() << '\n' << text << '\n';
}
