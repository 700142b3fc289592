// The definition: for each prefix, tries every length from the longest down. O(n³).
#include <iostream>
#include <string>

int main() {
    std::string text;
    std::getline(std::cin, text);
    for (size_t end = 1; end <= text.size(); ++end) {
        size_t length = end - 1;
        while (text.compare(0, length, text, end - length, length) != 0) --length;
        std::cout << length << (end < text.size() ? ' ' : '\n');
    }
}
