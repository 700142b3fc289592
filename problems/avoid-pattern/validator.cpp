#include "common/reader.hpp"

int main(int argc, char** argv) {
    const bool small = kit::in_small_group(argc, argv);
    kit::Reader reader;
    const long long length = reader.integer("n", 1, 2'000);
    const int letters = static_cast<int>(reader.integer("k", 1, 26));
    const std::string pattern = reader.line("pattern", 1, 500, kit::letters(letters));
    reader.require(!small || (length <= 50 && pattern.size() <= 50), "too long for the group small");
    return reader.finish();
}
