// Compares each pattern with the text at every position. O(n × the patterns' total length).
#include <iostream>
#include <string>

int main() {
    std::string text;
    size_t pattern_count = 0;
    std::cin >> text >> pattern_count;
    for (std::string pattern; pattern_count > 0 && std::cin >> pattern; --pattern_count) {
        size_t count = 0;
        for (size_t start = 0; start < text.size(); ++start) {
            if (text.compare(start, pattern.size(), pattern) == 0) ++count;
        }
        std::cout << count << '\n';
    }
}
