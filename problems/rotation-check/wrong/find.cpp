// Wrong: leaves the search to `std::string::find`.
#include <iostream>
#include <string>

int main() {
    std::string first, second;
    std::getline(std::cin, first);
    std::getline(std::cin, second);
    const bool found = first.size() == second.size() && (first + first).find(second) != std::string::npos;
    std::cout << (found ? "YES" : "NO") << '\n';
}
