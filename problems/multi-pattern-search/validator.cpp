#include "common/dictionary.hpp"

int main(int argc, char** argv) {
    kit::Reader reader;
    const kit::Dictionary input = kit::read_dictionary(reader, 1'000'000, 100'000, kit::in_small_group(argc, argv));
    long long positions = 0;
    for (const int count : kit::occurrences(input)) positions += count;
    reader.bound("positions", positions, 0, 1'000'000);
    return reader.finish();
}
