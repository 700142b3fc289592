// Follows the definition from every start. O(nm).
#include <iostream>
#include <string>
#include <vector>

int main() {
    std::string ring;
    std::string pattern;
    std::getline(std::cin, ring);
    std::getline(std::cin, pattern);
    std::vector<std::size_t> positions;
    for (std::size_t start = 0; start < ring.size(); ++start) {
        std::size_t offset = 0;
        while (offset < pattern.size() && pattern[offset] == ring[(start + offset) % ring.size()]) ++offset;
        if (offset == pattern.size()) positions.push_back(start);
    }
    std::cout << positions.size() << '\n';
    for (const std::size_t position : positions) std::cout << position << ' ';
    std::cout << '\n';
}
