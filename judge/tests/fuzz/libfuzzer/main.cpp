// Runs the target that $FUZZ_TARGET names. Without that, writes each target's seeds to the folder NAME beneath the
// first argument.
#include <cstdint>
#include <cstdlib>

#include "platform/support/files.hpp"
#include "tests/fuzz/target.hpp"

namespace {

const judge::fuzz::Target* chosen_target() {
    static const std::vector<judge::fuzz::Target> targets = judge::fuzz::all_targets();
    for (const judge::fuzz::Target& target : targets) {
        if (target.name == judge::environment_value("FUZZ_TARGET")) return &target;
    }
    return nullptr;
}

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
    if (chosen_target() != nullptr) return 0;
    if (*argc != 2 || !judge::environment_value("FUZZ_TARGET").empty()) std::exit(2);
    for (const judge::fuzz::Target& target : judge::fuzz::all_targets()) {
        for (std::size_t i = 0; i < target.seeds.size(); ++i) {
            judge::write_file(judge::fs::path((*argv)[1]) / target.name / std::to_string(i), target.seeds[i]);
        }
    }
    std::exit(0);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const judge::fuzz::Target& target = *chosen_target();
    judge::fuzz::run_target(target, {reinterpret_cast<const char*>(data), size});
    return 0;
}
