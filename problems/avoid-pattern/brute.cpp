// Lists every string while there are few. Even the largest inputs are short files, so it must answer those too: it then
// counts by inclusion and exclusion over the pattern's overlaps, with no automaton and no prefix function. O(nm + m²).
#include <cmath>
#include <iostream>
#include <string>
#include <vector>

namespace {

constexpr long long modulus = 1'000'000'007;

long long count_by_listing(const std::string& start, size_t length, int letters, const std::string& pattern) {
    if (start.size() == length) return start.find(pattern) == std::string::npos ? 1 : 0;
    long long count = 0;
    for (int letter = 0; letter < letters; ++letter) {
        count += count_by_listing(start + static_cast<char>('a' + letter), length, letters, pattern);
    }
    return count;
}

// clean[i] counts the strings of i letters without the pattern, first[i] those whose only occurrence is at the end.
// A clean string followed by the pattern has its first occurrence at the end, or `shift` letters earlier where the
// pattern overlaps itself at that shift.
long long count_by_overlaps(size_t length, int letters, const std::string& pattern) {
    std::vector<size_t> shifts;
    for (size_t shift = 1; shift < pattern.size(); ++shift) {
        if (pattern.starts_with(pattern.substr(shift))) shifts.push_back(shift);
    }
    std::vector<long long> clean(length + 1, 1);
    std::vector<long long> first(length + 1, 0);
    for (size_t i = 1; i <= length; ++i) {
        if (i >= pattern.size()) {
            first[i] = clean[i - pattern.size()];
            for (const size_t shift : shifts) first[i] = (first[i] - first[i - shift] + modulus) % modulus;
        }
        clean[i] = (clean[i - 1] * letters - first[i] + modulus) % modulus;
    }
    return clean[length];
}

}  // namespace

int main() {
    size_t length = 0;
    int letters = 0;
    std::string pattern;
    std::cin >> length >> letters >> pattern;
    const bool few = std::pow(letters, length) <= 100'000;
    std::cout << (few ? count_by_listing("", length, letters, pattern) : count_by_overlaps(length, letters, pattern))
              << '\n';
}
