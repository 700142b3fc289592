#pragma once

// Runs that watch how a program uses its streams. They need no tracing: the judge shares the position of stdin with
// the program, and a pipe in packet mode keeps its writes apart. Named files are watched instead.

#include "features/explain/growth/decision.hpp"
#include "features/explain/search/search.hpp"

namespace judge::explain {

struct EndOfInputProbe {
    bool reads_on = false;  // each time that the ended input was rewound, the program read it again
    RunResult result;
};
// For a program that does not end on `input`.
EndOfInputProbe probe_end_of_input(Search& search, const Program& program, const Limits& limits,
                                   const std::string& input);

// Fills in all but the times.
StreamUse probe_streams(Search& search, const Limits& limits, const std::string& input);

// The CPU time of a run whose output costs next to nothing.
double cpu_ms_without_output(Search& search, const Limits& limits, const std::string& input);

}  // namespace judge::explain
