#include "platform/support/decimal.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <string>

namespace judge {
namespace {

class Decimal {
public:
    explicit Decimal(std::string_view text) : sign_(text.starts_with('-') ? -1 : 1) {
        constexpr long long kFarthest = 1'000'000'000;
        const std::size_t mark = std::min(text.find_first_of("eE"), text.size());
        if (mark < text.size())
            low = std::clamp(std::strtoll(std::string(text.substr(mark + 1)).c_str(), nullptr, 10), -kFarthest,
                             kFarthest);
        bool in_fraction = false;
        for (const char letter : text.substr(0, mark)) {
            in_fraction = in_fraction || letter == '.';
            if (letter < '0' || letter > '9') continue;
            if (letter != '0' || !digits_.empty()) digits_ += letter;
            if (in_fraction) --low;
        }
        high = low + static_cast<std::int64_t>(digits_.size()) - 1;
    }

    bool is_zero() const { return digits_.empty(); }
    int signed_digit(std::int64_t power) const {
        return power < low || power > high ? 0 : sign_ * (digits_[high - power] - '0');
    }

    // The powers of ten of its last and its first digit.
    std::int64_t low = 0;
    std::int64_t high = 0;

private:
    int sign_;
    std::string digits_;
};

}  // namespace

// Subtracts digit by digit from the top. Digits cancel only while the sum is small, and it is exact until then.
long double decimal_distance(std::string_view left, std::string_view right) {
    const Decimal a(left);
    const Decimal b(right);
    if (a.is_zero() && b.is_zero()) return 0;
    std::int64_t power = std::max(a.is_zero() ? b.high : a.high, b.is_zero() ? a.high : b.high) + 1;
    long double sum = 0;
    while (power > std::min(a.low, b.low) && std::abs(sum) < 1e18L) {
        --power;
        sum = 10 * sum + (a.signed_digit(power) - b.signed_digit(power));
    }
    return sum == 0 ? 0 : std::abs(sum) * std::pow(10.0L, static_cast<long double>(power));
}

}  // namespace judge
