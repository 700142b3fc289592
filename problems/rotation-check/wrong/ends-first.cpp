// Wrong: tries each shift, comparing from both ends inwards.
#include <cstdio>
#include <cstring>

char first[1000002], second[1000002];

int read_line(char* line) {
    return std::strcspn(std::fgets(line, sizeof first, stdin), "\n");
}

int main() {
    const int n = read_line(first), m = read_line(second);
    bool found = n == 0 && m == 0;
    for (int shift = 0; n == m && shift < n && !found; ++shift) {
        int low = 0, high = n - 1;
        while (low <= high && first[(shift + low) % n] == second[low] && first[(shift + high) % n] == second[high]) {
            ++low;
            --high;
        }
        found = low > high;
    }
    std::puts(found ? "YES" : "NO");
}
