#include "common/search_tests.hpp"

int main(int argc, char** argv) {
    return kit::generate(argc, argv, 1, 1'000'000, kit::letter_search_families(), kit::pattern_then_text);
}
