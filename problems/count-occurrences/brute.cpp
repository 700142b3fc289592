// Compares the pattern with the text at every start. O(nm).
#include <iostream>
#include <string>

int main() {
    std::string text;
    std::string pattern;
    std::getline(std::cin, text);
    std::getline(std::cin, pattern);
    int count = 0;
    for (std::size_t start = 0; start + pattern.size() <= text.size(); ++start) {
        if (text.compare(start, pattern.size(), pattern) == 0) ++count;
    }
    std::cout << count << '\n';
}
