#include <iostream>
#include <unordered_map>

int main() {
    std::ios::sync_with_stdio(false);
    int count = 0;
    long long sum = 0;
    std::cin >> count >> sum;
    std::unordered_map<long long, int> position_of;
    for (int position = 1; position <= count; ++position) {
        long long number = 0;
        std::cin >> number;
        if (const auto other = position_of.find(sum - number); other != position_of.end()) {
            std::cout << other->second << ' ' << position << '\n';
            return 0;
        }
        position_of[number] = position;
    }
    std::cout << "-1\n";
}
