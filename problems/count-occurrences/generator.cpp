#include "common/search_tests.hpp"

int main(int argc, char** argv) {
    using namespace kit;
    return generate(argc, argv, 1, 1'000'000,
                    letter_search_families() + printable_search_families() + empty_search_families(),
                    text_then_pattern);
}
