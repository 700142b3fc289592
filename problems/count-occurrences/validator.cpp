#include "common/reader.hpp"

int main(int argc, char** argv) {
    const bool small = kit::in_small_group(argc, argv);
    kit::Reader reader;
    const std::string text = reader.line("text", 0, 1'000'000, kit::printable());
    const std::string pattern = reader.line("pattern", 0, 1'000'000, kit::printable());
    reader.require(!small || (text.size() <= 2'000 && pattern.size() <= 2'000), "too long for the group small");
    return reader.finish();
}
