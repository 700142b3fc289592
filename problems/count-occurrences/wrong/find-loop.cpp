// Wrong: calls `std::string::find` again after each match.
#include <iostream>
#include <string>

int main() {
    std::string text, pattern;
    std::getline(std::cin, text);
    std::getline(std::cin, pattern);
    int count = 0;
    for (auto at = text.find(pattern); at != std::string::npos; at = text.find(pattern, at + 1)) ++count;
    std::cout << count << '\n';
}
