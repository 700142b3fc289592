#include "common/reader.hpp"

int main(int argc, char** argv) {
    const bool small = kit::in_small_group(argc, argv);
    kit::Reader reader;
    const std::string text = reader.line("text", 1, 1'000'000, kit::letters());
    const std::string pattern = reader.line("pattern", 1, 1'000'000, kit::letters());
    reader.require(!small || (text.size() <= 2'000 && pattern.size() <= 2'000), "too long for the group small");
    return reader.finish();
}
