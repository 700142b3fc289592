#pragma once

#include <optional>
#include <vector>

namespace judge::explain {

struct Cost {
    double size = 0;
    double amount = 0;
};

// amount = base + rise * (size / top_size) ^ exponent
struct PowerLaw {
    double base = 0;
    double rise = 0;
    double top_size = 0;
    double exponent = 0;
    std::vector<double> sizes;  // of the costs that it rests on, ascending
    double misfit = 1;          // the largest factor by which one of them misses the curve
    double last_exponent = 0;   // between the last two alone

    double at(double size) const;
};

// Takes the least amount as the cost of starting, and fits a line through the logarithms of what the largest sizes
// add to it. `costs` ascend by size. Gives nothing unless two of them rise above `noise` and above the start's own.
std::optional<PowerLaw> fit_power_law(const std::vector<Cost>& costs, double noise);

}  // namespace judge::explain
