// compare_files ANSWER OUTPUT: the judge's token comparison alone, to be timed beside cmp.

#include "core/compare/compare.hpp"

int main(int argc, char** argv) {
    if (argc != 3) return 2;
    return judge::compare({}, judge::open_file(argv[1]), judge::open_file(argv[2])) ? 1 : 0;
}
