// Looks for every window of the text in the pattern written twice. O(nm^2).
#include <iostream>
#include <string>
#include <vector>

int main() {
    std::string text;
    std::string pattern;
    std::getline(std::cin, text);
    std::getline(std::cin, pattern);
    const std::string doubled = pattern + pattern;
    std::vector<std::size_t> positions;
    for (std::size_t start = 0; start + pattern.size() <= text.size(); ++start) {
        if (doubled.find(text.substr(start, pattern.size())) != std::string::npos) positions.push_back(start);
    }
    std::cout << positions.size() << '\n';
    for (const std::size_t position : positions) std::cout << position << ' ';
    std::cout << '\n';
}
