#include "common/reader.hpp"

int main(int argc, char** argv) {
    const bool small = kit::in_small_group(argc, argv);
    kit::Reader reader;
    const std::string first = reader.line("first", 0, 1'000'000, kit::printable());
    const std::string second = reader.line("second", 0, 1'000'000, kit::printable());
    reader.require(!small || (first.size() <= 2'000 && second.size() <= 2'000), "too long for the group small");
    return reader.finish();
}
