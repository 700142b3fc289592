// Calls `find` and `erase` until nothing is found.
#include <cstdio>
#include <string>

int main() {
    static char line[1000001], pattern[1000001];
    std::scanf("%s %s", line, pattern);
    std::string text = line;
    const std::string unwanted = pattern;
    for (size_t at; (at = text.find(unwanted)) != std::string::npos;) text.erase(at, unwanted.size());
    std::printf("%zu\n%s\n", text.size(), text.c_str());
}
