#include "common/reader.hpp"

int main(int argc, char** argv) {
    kit::Reader reader;
    const std::string text = reader.line("text", 1, 500'000, kit::letters());
    reader.require(!kit::in_small_group(argc, argv) || text.size() <= 2'000, "too long for the group small");
    return reader.finish();
}
