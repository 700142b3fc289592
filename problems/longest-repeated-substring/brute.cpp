// Lays the text over itself at every shift and looks for the longest run of equal letters. O(n²).
#include <iostream>
#include <string>

int main() {
    std::string text;
    std::cin >> text;
    size_t best = 0;
    size_t start = 0;
    for (size_t shift = 1; shift < text.size(); ++shift) {
        size_t run = 0;
        for (size_t i = 0; i + shift < text.size(); ++i) {
            run = text[i] == text[i + shift] ? run + 1 : 0;
            if (run > best) {
                best = run;
                start = i + 1 - run;
            }
        }
    }
    std::cout << best << '\n';
    if (best > 0) std::cout << text.substr(start, best) << '\n';
}
