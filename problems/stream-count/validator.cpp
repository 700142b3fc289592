#include "common/reader.hpp"

int main(int argc, char** argv) {
    const bool small = kit::in_small_group(argc, argv);
    kit::Reader reader;
    const std::string pattern = reader.line("pattern", 1, 100'000, kit::printable());
    const std::string text = reader.line("text", 0, 50'000'000, kit::printable());
    reader.require(!small || (pattern.size() <= 2'000 && text.size() <= 2'000), "too long for the group small");
    return reader.finish();
}
