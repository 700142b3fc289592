#pragma once

// Runs that watch how a program uses its streams. They need no tracing: the judge shares the position of stdin with
// the program, and a pipe in packet mode keeps its writes apart. Named files are watched instead.

#include "features/explain/search/search.hpp"

namespace judge::explain {

struct EndOfInputProbe {
    bool reads_on = false;  // each time that the ended input was rewound, the program read it again
    RunResult result;
};
// For a program that does not end on `input`.
EndOfInputProbe probe_end_of_input(Search& search, const Program& program, const Limits& limits,
                                   const std::string& input);

struct StreamProbe {
    std::int64_t writes = 0;
    std::int64_t error_writes = 0;  // to stderr
    std::int64_t error_bytes = 0;
    bool reads_bytewise = false;  // it asks the kernel for a few bytes at a time
    double reading_share = 0;     // how much of the run passed between its first read and its last
};
StreamProbe probe_streams(Search& search, const Limits& limits, const std::string& input);

// The CPU time of a run whose output costs next to nothing.
double cpu_ms_without_output(Search& search, const Limits& limits, const std::string& input);

}  // namespace judge::explain
