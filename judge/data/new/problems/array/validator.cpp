// Accepts exactly the inputs that the statement allows for the group, and reports how near its bounds this one is.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <string>

// Reads `count` numbers with single spaces between, and then `end`. Returns the last.
long long read_numbers(const char* name, long long count, long long min, long long max, char end) {
    long long value = 0, lowest = max, highest = min;
    for (long long left = count; left > 0; --left) {
        int next = std::getchar();
        const bool leading_zero = next == '0';
        for (value = 0; next >= '0' && next <= '9' && value <= max; next = std::getchar())
            value = 10 * value + next - '0';
        if (leading_zero || value < min || value > max || next != (left > 1 ? ' ' : end)) {
            std::fprintf(stderr, "expected %s from %lld to %lld\n", name, min, max);
            std::exit(1);
        }
        lowest = std::min(lowest, value);
        highest = std::max(highest, value);
    }
    std::printf("%s %lld %lld %lld %lld\n", name, min, max, lowest, highest);  // NAME MIN MAX LOWEST HIGHEST
    return value;
}

int main(int argc, char** argv) {
    const bool small = argc > 1 && std::string(argv[1]) == "small";
    const long long count = read_numbers("n", 1, 1, small ? 1000 : 300000, ' ');
    read_numbers("s", 1, 2, 2000000000, '\n');
    read_numbers("number", count, 1, 1000000000, '\n');
    if (std::getchar() == EOF) return 0;
    std::fprintf(stderr, "expected the end of the input\n");
    return 1;
}
