// Holds the whole text and compares the pattern with it at every start. O(nm).
#include <iostream>
#include <string>

int main() {
    std::string pattern;
    std::string text;
    std::getline(std::cin, pattern);
    std::getline(std::cin, text);
    int count = 0;
    for (std::size_t start = 0; start + pattern.size() <= text.size(); ++start) {
        if (text.compare(start, pattern.size(), pattern) == 0) ++count;
    }
    std::cout << count << '\n';
}
