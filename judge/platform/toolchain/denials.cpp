#include "platform/toolchain/denials.hpp"

#include <fmt/core.h>

#include "platform/support/text.hpp"
#include "platform/toolchain/tokens.hpp"

namespace judge {
namespace {

struct Denial {
    const char* what;
    std::vector<std::string> calls;  // as code without white space, after a space
    std::vector<std::string> signs;  // in the trace of a denied call, in lower case
};

std::vector<Denial> denials() {
    return {{"starting processes",
             {" fork()", " vfork()", " popen(\"", " system(\""},
             {"subprocess", "multiprocessing", "fork", "spawn", "cannot run program"}},
            {"sockets", {" socket(AF_", " socket(PF_"}, {"socket", "listen ", "dial "}},
            {"making folders",
             {" mkdir(", " mkdtemp(", " create_directory(", " create_directories("},
             {"mkdir", "mkdtemp", "makedirs", "create director", "createdirectory", "createtempdirectory"}},
            {"shared memory", {" memfd_create(", " shmget(", " shm_open("}, {"mmap", "memfd"}},
            {"raising its limits", {}, {"setrlimit", "raise maximum limit"}},
            {"links, and changing a file's mode or times", {" symlink(", " chmod("}, {"symlink", "chmod", "utime"}},
            {"files outside the program's own folder, and new folders",
             {" fopen(\"/", " freopen(\"/", " open(\"/"},
             {"permission denied", "accessdenied", "unauthorizedaccess"}}};
}

}  // namespace

std::string denial_in_source(const Language& language, const std::string& source) {
    const std::vector<Denial> all = denials();
    const std::vector<std::string_view> tokens = code_tokens(source, language.family == "python");
    for (std::size_t at = 1; at + 2 < tokens.size(); ++at) {
        if (tokens[at + 1] != "(" || tokens[at - 1] == "void" || tokens[at - 1] == "int") continue;
        if (!language.c_family && tokens[at] != "system") continue;  // their other denied calls leave a trace
        const std::string call = fmt::format(" {}({}", tokens[at], tokens[at + 2]);
        // These paths are open to it, and these commands of Windows fail anywhere else too.
        if (contains_any(lowercase(call), {"\"/dev/", "\"/proc/self", "\"pause", "\"cls", "\"chcp"})) continue;
        for (const Denial& denial : all) {
            if (!contains_any(call, denial.calls)) continue;
            return fmt::format("the source calls {}(), and the sandbox denies {}", tokens[at], denial.what);
        }
    }
    return "";
}

std::string denial_in_errors(const std::string& errors) {
    const std::string text = lowercase(errors);
    if (!contains_any(text, {"permission denied", "permissiondenied", "accessdenied", "unauthorizedaccess", " eperm",
                             "operation not permitted", "function not implemented", "raise maximum limit"})) {
        return "";
    }
    for (const Denial& denial : denials()) {
        if (contains_any(text, denial.signs)) return std::string("the sandbox denies ") + denial.what;
    }
    return "the sandbox denies a call that it made, such as one to start a process";
}

}  // namespace judge
