// Called as FAMILY SIZE SEED. "random" has many pairs, "none" has none, and in "last" only the last two numbers are
// one.
#include <algorithm>
#include <iostream>
#include <random>
#include <string>

int main(int argc, char** argv) {
    if (argc != 4) return 2;
    const std::string family = argv[1];
    const long long count = std::clamp(std::stoll(argv[2]), 1LL, 300000LL);
    std::mt19937_64 random(std::stoull(argv[3]));
    const long long half = family == "random" ? 2 * count : 500000000;
    std::cout << count << ' ' << (family == "random" ? half : half + 1) << '\n';
    for (long long position = 1; position <= count; ++position) {
        long long number = 1 + static_cast<long long>(random() % half);
        if (family != "random") number *= 2;  // two even numbers never make an odd sum
        if (family == "last" && position >= count - 1) number = position == count ? 1 : half;
        std::cout << number << (position < count ? ' ' : '\n');
    }
}
