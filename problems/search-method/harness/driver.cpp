// Reads pat and txt, calls the submitted method, and prints how many positions it returned and then the positions.
#include <bits/stdc++.h>
using namespace std;

#include "submission.cpp"

// The word "int" is avoided from here on, since some submissions redefine it.
signed main() {
    std::ios::sync_with_stdio(false);
    std::string pat;
    std::string txt;
    std::getline(std::cin, pat);
    std::getline(std::cin, txt);

    // On the heap, since the class may hold large arrays. The arguments suit parameters by value and by reference.
    const auto solution = std::make_unique<Solution>();
    const auto positions = solution->search(pat, txt);
    std::cout << positions.size() << '\n';
    const char* separator = "";
    for (const auto position : positions) {
        std::cout << separator << position;
        separator = " ";
    }
    std::cout << '\n';
}
