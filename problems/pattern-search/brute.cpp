// Compares the pattern with the text at every start. O(nm).
#include <iostream>
#include <string>
#include <vector>

int main() {
    std::string text;
    std::string pattern;
    std::getline(std::cin, text);
    std::getline(std::cin, pattern);
    std::vector<std::size_t> positions;
    for (std::size_t start = 0; start + pattern.size() <= text.size(); ++start) {
        if (text.compare(start, pattern.size(), pattern) == 0) positions.push_back(start);
    }
    std::cout << positions.size() << '\n';
    for (const std::size_t position : positions) std::cout << position << ' ';
    std::cout << '\n';
}
