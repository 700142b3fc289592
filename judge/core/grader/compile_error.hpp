#pragma once

// The one reader of compilers' messages. The terminal, the practice page and CI annotations all show what it finds.

#include <string>
#include <vector>

namespace judge {

struct CompileError {
    int line = 0;              // of the submitted file, on which the error lies or from which it was reached; or 0
    std::string message;       // one sentence, without the place; not yet made printable
    bool entry_point = false;  // the file is not the whole program, or the class, that the problem wants
    bool elsewhere = false;    // the compiler reported it in another file, such as a header of the library
    std::size_t log_line = 0;  // the index of the line of the log at which it starts
};

// The errors in the log of any shipped language's compiler, in order. `file` is the submitted file's name in the log.
std::vector<CompileError> compile_errors(const std::string& log, const std::string& file);

// The first of those, or else the log's first line.
CompileError first_compile_error(const std::string& log, const std::string& file);

}  // namespace judge
