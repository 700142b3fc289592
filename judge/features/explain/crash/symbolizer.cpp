
#include <unistd.h>

#include "features/explain/crash/fault.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/toolchain.hpp"

namespace judge::explain {
namespace {

// A frame reads "    #3 0x55d0c1a2b3c4  (MODULE+0x23c4)". Gives the offsets in modules that are not libraries.
std::vector<std::string> addresses_in(const std::string& errors) {
    std::vector<std::string> addresses;
    bool started = false;
    for (const std::string& line : split(errors, '\n')) {
        const std::size_t plus = line.rfind("+0x");
        if (!line.starts_with("    #")) {
            if (started) break;
            continue;
        }
        started = true;
        if (plus == std::string::npos || line.find(".so", line.rfind('/', plus)) < plus) continue;
        const std::size_t end = line.find_first_not_of("0123456789abcdef", plus + 3);
        addresses.push_back(line.substr(plus + 1, end - plus - 1));
    }
    return addresses;
}

}  // namespace

void Symbolizer::look_up(Sandbox& sandbox, const std::vector<std::string>& addresses) {
    for (const std::string& address : addresses) known_[address] = 0;
    const fs::path tool = find_on_path({"addr2line"});  // it comes with the linker
    if (tool.empty()) return;
    const Fd input = memory_file(join(addresses, "\n") + '\n');
    const Fd output = temporary_file();
    Command command{.argv = {tool, "--addresses", "--inlines", "--exe", program_.argv[0]},
                    .readable = {tool, program_.argv[0]},
                    .input = input.get(),
                    .output = output.get()};
    if (!sandbox.run(command).ok()) return;

    // Each address is echoed, and followed by one place for each function that is inlined there.
    std::size_t count = 0;
    for (const std::string& line : split(output.read(), '\n')) {
        if (line.starts_with("0x")) {
            ++count;
        } else if (count >= 1 && count <= addresses.size() && known_[addresses[count - 1]] == 0) {
            known_[addresses[count - 1]] = first_line_in(line, program_.source_file);
        }
    }
}

int Symbolizer::line(Sandbox& sandbox, const std::string& errors) {
    const std::vector<std::string> addresses = addresses_in(errors);
    std::vector<std::string> unknown;
    for (const std::string& address : addresses) {
        if (!known_.contains(address)) unknown.push_back(address);
    }
    if (!unknown.empty()) look_up(sandbox, unknown);
    for (const std::string& address : addresses) {
        if (known_[address] > 0) return known_[address];
    }
    return 0;
}

}  // namespace judge::explain
