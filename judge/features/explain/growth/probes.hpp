#pragma once

// Runs that watch how a program uses its streams. They need no tracing: the judge shares the position of stdin with
// the program, and a pipe in packet mode keeps its writes apart.

#include "features/explain/search/tested_program.hpp"

namespace judge::explain {

struct EndOfInputProbe {
    bool reads_on = false;  // each time that the ended input was rewound, the program read it again
    RunResult result;
};
// For a program that does not end on `input`.
EndOfInputProbe probe_end_of_input(Sandbox& sandbox, const Program& program, const Limits& limits,
                                   const std::string& input);

struct StreamProbe {
    std::int64_t writes = 0;
    bool reads_bytewise = false;  // it asks the kernel for a few bytes at a time
    double reading_share = 0;     // how much of the run passed between its first read and its last
};
StreamProbe probe_streams(Sandbox& sandbox, const Program& program, const Limits& limits, const std::string& input);

// The CPU time of a run whose output costs next to nothing.
double cpu_ms_without_output(Sandbox& sandbox, const Program& program, const Limits& limits, const std::string& input);

}  // namespace judge::explain
