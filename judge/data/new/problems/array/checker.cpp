// Accepts any right pair. Called as testlib's checkers are: INPUT OUTPUT ANSWER.
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

constexpr int kAccepted = 0;
constexpr int kWrong = 1;
constexpr int kJuryFault = 3;

int conclude(int status, const char* reason) {
    std::cerr << reason << '\n';
    return status;
}

int main(int argc, char** argv) {
    if (argc != 4) return conclude(kJuryFault, "usage: checker INPUT OUTPUT ANSWER");
    std::ifstream input(argv[1]), output(argv[2]), answer(argv[3]);
    int count = 0, expected = 0, first = 0, second = 0;
    long long sum = 0;
    input >> count >> sum;
    std::vector<long long> numbers(count + 1);
    for (int position = 1; position <= count; ++position) input >> numbers[position];
    answer >> expected;

    if (!(output >> first) || (first != -1 && !(output >> second)))
        return conclude(kWrong, "expected two positions, or -1");
    if (std::string extra; output >> extra) return conclude(kWrong, "there is more after the answer");
    if (first == -1) return expected == -1 ? kAccepted : conclude(kWrong, "there is a pair");
    if (first < 1 || first > count || second < 1 || second > count) return conclude(kWrong, "no such position");
    if (first == second) return conclude(kWrong, "the positions must differ");
    if (numbers[first] + numbers[second] != sum) return conclude(kWrong, "the numbers do not add up to s");
    return expected == -1 ? conclude(kJuryFault, "the jury missed this pair") : kAccepted;
}
