// Builds every rotation. O(n^2).
#include <iostream>
#include <string>

int main() {
    std::string first;
    std::string second;
    std::getline(std::cin, first);
    std::getline(std::cin, second);
    bool found = false;
    for (std::size_t shift = 0; shift <= first.size(); ++shift) {
        if (first.substr(shift) + first.substr(0, shift) == second) found = true;
    }
    std::cout << (found ? "YES" : "NO") << '\n';
}
