#include "common/dictionary.hpp"

int main(int argc, char** argv) {
    kit::Reader reader;
    kit::read_dictionary(reader, 2'000'000, 5'000, kit::in_small_group(argc, argv));
    return reader.finish();
}
