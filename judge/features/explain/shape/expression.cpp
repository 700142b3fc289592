#include "features/explain/shape/expression.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <map>

#include "platform/support/error.hpp"

namespace judge::explain {
namespace {

constexpr std::size_t kMostTerms = 64;  // keeps a power such as (a+b+c)^60 from taking all the memory
constexpr int kDeepestParentheses = 20;

// A polynomial over a positive divisor. It is wider than an Expr, so that 2^63-1 can be computed.
struct Polynomial {
    using Monomial = std::pair<std::vector<NodeId>, NodeId>;  // a Term's names and power
    static inline const Monomial kOne = {{}, kNoNode};

    std::map<Monomial, __int128> factors;
    __int128 divisor = 1;

    static Polynomial of(__int128 number, __int128 divisor = 1) { return {{{kOne, number}}, divisor}; }
    bool is_integer() const { return factors.size() == 1 && factors.contains(kOne) && divisor == 1; }
};

// A recursive-descent parser that multiplies everything out as it goes.
class ExpressionParser {
public:
    ExpressionParser(std::string_view text, std::size_t& at, const std::function<Expr()>& read_name)
        : text_(text), start_(at), at_(at), read_name_(read_name) {}

    Expr parse(int decimals) {
        const Polynomial whole = sum();
        const auto narrow = [&](__int128 number) {
            if (number > INT64_MAX || number < -INT64_MAX) overflow();
            return static_cast<std::int64_t>(number);
        };
        // A real's names already count its last decimal place, so only the constant is scaled.
        const __int128 divisor = decimals > 0 ? whole.divisor : 1;
        Expr expr{.divisor = narrow(whole.divisor / divisor)};
        for (const auto& [monomial, factor] : whole.factors) {
            if (monomial == Polynomial::kOne) {
                expr.constant = narrow(times(factor, power_of_ten(decimals)) / divisor);
            } else if (factor / divisor != 0) {
                expr.terms.push_back({narrow(factor / divisor), monomial.first, monomial.second});
            }
        }
        if (expr.terms.empty() && expr.divisor != 1) fail(start_, "a whole number is needed here");
        std::stable_partition(expr.terms.begin(), expr.terms.end(), [](const auto& term) { return term.factor > 0; });
        return expr;
    }

private:
    [[noreturn]] static void fail(std::size_t at, const char* cause) {
        throw InputError(fmt::format("column {}: {}", at + 1, cause));
    }
    [[noreturn]] void overflow() const { fail(start_, "this number does not fit in 64 bits"); }
    unsigned char peek(std::size_t ahead = 0) const { return at_ + ahead < text_.size() ? text_[at_ + ahead] : 0; }
    bool take(unsigned char sign) { return peek() == sign && ++at_ > 0; }

    // Products stay below 2^100, so that adding them cannot overflow.
    __int128 times(__int128 left, __int128 right) const {
        const long double product = static_cast<long double>(left) * static_cast<long double>(right);
        if (product > 1e30L || product < -1e30L) overflow();
        return left * right;
    }

    // Divides by the greatest common divisor, which Euclid's algorithm finds.
    static Polynomial reduced(Polynomial value) {
        __int128 common = value.divisor;
        for (const auto& entry : value.factors) {
            for (__int128 rest = entry.second < 0 ? -entry.second : entry.second; rest != 0;) {
                common %= rest;
                std::swap(common, rest);
            }
        }
        for (auto& entry : value.factors) entry.second /= common;
        value.divisor /= common;
        return value;
    }

    Polynomial add(const Polynomial& left, const Polynomial& right, int sign) const {
        Polynomial result{{}, times(left.divisor, right.divisor)};
        for (const auto& [monomial, factor] : left.factors) result.factors[monomial] += times(factor, right.divisor);
        for (const auto& [monomial, factor] : right.factors)
            result.factors[monomial] += sign * times(factor, left.divisor);
        return reduced(result);
    }

    Polynomial multiply(const Polynomial& left, const Polynomial& right) const {
        Polynomial result{{}, times(left.divisor, right.divisor)};
        for (const auto& [one, one_factor] : left.factors) {
            for (const auto& [other, other_factor] : right.factors) {
                Polynomial::Monomial both = {one.first, std::min(one.second, other.second)};
                both.first.insert(both.first.end(), other.first.begin(), other.first.end());
                std::ranges::sort(both.first);
                result.factors[both] += times(one_factor, other_factor);
                if (std::max(one.second, other.second) != kNoNode ||
                    std::max(result.factors.size(), both.first.size()) > kMostTerms)
                    fail(start_, "this product is too complicated");
            }
        }
        return reduced(result);
    }

    Polynomial number() {
        Polynomial::Monomial one = Polynomial::kOne;
        Polynomial value = Polynomial::of(0);
        for (bool fraction = false; std::isdigit(peek()) != 0;) {
            value = {{{one, times(value.factors[one], 10) + text_[at_++] - '0'}},
                     times(value.divisor, fraction ? 10 : 1)};
            if (!fraction && std::isdigit(peek(1)) != 0) fraction = take('.');
        }
        if (std::isdigit(peek(1)) == 0 || !take('e')) return reduced(value);
        int zeros = 0;
        while (std::isdigit(peek()) != 0) zeros = std::min(10 * zeros + text_[at_++] - '0', 99);
        while (zeros-- > 0) value.factors[one] = times(value.factors[one], 10);
        return reduced(value);
    }

    Polynomial atom() {
        if (std::isdigit(peek()) != 0) return number();
        if (!take('(')) {
            const Expr name = read_name_();
            Polynomial value{{{{{name.name()}, kNoNode}, 1}}};
            return name.constant == 0 ? value : add(value, Polynomial::of(name.constant), 1);
        }
        if (++depth_ > kDeepestParentheses) fail(at_, "there are too many parentheses");
        Polynomial inner = sum();
        if (!take(')')) fail(at_, "expected \")\"");
        --depth_;
        return inner;
    }

    Polynomial power() {
        Polynomial base = atom();
        if (!take('^')) return base;
        const Polynomial exponent = atom();
        const auto& [monomial, amount] = *exponent.factors.begin();
        if (exponent.is_integer() && amount >= 0) {
            if (amount > 100) overflow();
            Polynomial result = Polynomial::of(1);
            for (int step = 0; step < amount; ++step) result = multiply(result, base);
            return result;
        }
        if (base.factors != Polynomial::of(2).factors || exponent.factors.size() != 1 || monomial.first.size() != 1 ||
            amount * base.divisor * exponent.divisor != 1)
            fail(start_, "a power must be like 10^9, n^2 or 2^n");
        return {{{{{}, monomial.first[0]}, 1}}};
    }

    Polynomial product() {
        Polynomial result = power();
        while (true) {
            if (take('/')) {
                const Polynomial divisor = power();
                const __int128 amount = divisor.factors.begin()->second;
                if (!divisor.is_integer() || amount <= 0) fail(start_, "a divisor must be a positive whole number");
                result = multiply(result, Polynomial::of(1, amount));
            } else if (take('*') || peek() == '(' || std::isalpha(peek()) != 0) {
                result = multiply(result, power());
            } else {
                return result;
            }
        }
    }

    Polynomial sum() {
        Polynomial result = take('-') ? add({}, product(), -1) : product();
        while (take('+') || take('-')) {
            const int sign = text_[at_ - 1] == '-' ? -1 : 1;
            result = add(result, product(), sign);
        }
        return result;
    }

    std::string_view text_;
    std::size_t start_;
    std::size_t& at_;
    const std::function<Expr()>& read_name_;
    int depth_ = 0;
};

}  // namespace

Expr parse_expression(std::string_view text, std::size_t& at, int decimals, const std::function<Expr()>& read_name) {
    return ExpressionParser(text, at, read_name).parse(decimals);
}

}  // namespace judge::explain
