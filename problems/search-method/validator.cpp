#include "common/reader.hpp"

int main(int argc, char** argv) {
    const bool small = kit::in_small_group(argc, argv);
    kit::Reader reader;
    const std::string pat = reader.line("pat", 1, 1'000'000, kit::letters());
    const std::string txt = reader.line("txt", 1, 1'000'000, kit::letters());
    reader.require(!small || (pat.size() <= 2'000 && txt.size() <= 2'000), "too long for the group small");
    return reader.finish();
}
