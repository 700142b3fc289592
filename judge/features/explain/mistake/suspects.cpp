#include "features/explain/mistake/suspects.hpp"

#include <algorithm>
#include <numeric>
#include <set>

namespace judge::explain {
namespace {

// So many of a suspect's failures must be tried, if it has that many. A long one counts double.
constexpr int kFailuresTried = 6;
// These tell a table of 16 bits from one of 8, which fails the same cases but also smaller ones like them.
constexpr int kNearMissesTried = 3;
// The least that must be shared. A crash prints no answer, so it says much less.
constexpr int kLeastWrongAnswers = 2;
constexpr int kLeastCrashes = 6;
// Right answers and different wrong ones: a program that always prints the same, or always crashes, has too few.
constexpr int kLeastVariety = 4;

}  // namespace

Suspects::Suspects(const Problem& problem, const Record& record) : probes_(problem.cases) {
    probes_.insert(probes_.end(), record.probes.begin(), record.probes.end());
    const std::size_t shared = probes_.size();
    for (const auto& [name, known] : record.wrong) {
        Row& row = rows_.emplace_back(Row{name, known.outcomes});
        row.outcomes.resize(shared);
        for (const Solution& wrong : problem.wrong) row.mistake += wrong.file.filename() == name ? wrong.mistake : "";
        // Programs that fail the same case have own probes in common.
        for (std::size_t i = 0; i < known.own_probes.size(); ++i) {
            const Case& own = known.own_probes[i];
            const auto same = [&](const Case& probe) {
                return probe.generator == own.generator && probe.input.text == own.input.text;
            };
            const std::size_t index = std::ranges::find_if(probes_, same) - probes_.begin();
            if (index == probes_.size()) probes_.push_back(own);
            row.outcomes.resize(probes_.size(), kUnknown);
            row.outcomes[index] = known.outcomes[shared + i];
            if (row.outcomes[index] == kRight) row.near_misses.insert(index);
        }
    }
    for (Row& row : rows_) row.outcomes.resize(probes_.size(), kUnknown);
    seen_.resize(probes_.size(), kUnknown);
    run_.resize(probes_.size());
    std::vector<std::int64_t> costs;
    for (const Case& probe : probes_) {
        long_.push_back(is_long(probe));
        // Short probes all cost the same, and the longer of them show more.
        costs.push_back(long_.back() ? size_of(probe) : -size_of(probe));
    }
    cheapest_first_.resize(probes_.size());
    std::iota(cheapest_first_.begin(), cheapest_first_.end(), 0);
    std::ranges::stable_sort(cheapest_first_, {}, [&](std::size_t probe) { return costs[probe]; });
}

const Outcome& Suspects::recorded(const std::string& name, std::size_t probe) const {
    return std::ranges::find(rows_, name, &Row::name)->outcomes[probe];
}

void Suspects::observe(std::size_t probe, const Outcome& outcome) {
    run_[probe] = true;
    seen_[probe] = outcome;
    for (Row& row : rows_) row.cleared |= row.outcomes[probe] != kUnknown && row.outcomes[probe] != outcome;
}

void Suspects::observe_some_failure(std::size_t probe) {
    for (Row& row : rows_) row.cleared |= row.outcomes[probe] == kRight;
}

std::vector<const Suspects::Row*> Suspects::left() const {
    std::vector<const Row*> rows;
    for (const Row& row : rows_) {
        if (!row.cleared) rows.push_back(&row);
    }
    return rows;
}

std::optional<std::size_t> Suspects::best(const Row& row, const std::function<int(std::size_t)>& worth) const {
    std::optional<std::size_t> chosen;
    int most = 0;
    for (const std::size_t probe : cheapest_first_) {
        if (chosen && long_[probe]) break;
        const int value = run_[probe] || row.outcomes[probe] == kUnknown ? 0 : worth(probe);
        if (value > most) std::tie(chosen, most) = std::pair(probe, value);
    }
    return chosen;
}

std::vector<Outcome> Suspects::shared_with(const Row& row) const {
    std::vector<Outcome> shared;
    for (std::size_t i = 0; i < seen_.size(); ++i) {
        if (seen_[i] != kUnknown && seen_[i] == row.outcomes[i]) shared.push_back(seen_[i]);
    }
    return shared;
}

// A known mistake beside the suspect's would show on an input that the suspect gets right and that one does not.
std::optional<std::size_t> Suspects::against_second_mistakes(const Row& row) const {
    std::vector<const Row*> untested;
    for (const Row& other : rows_) {
        bool tested = false;
        for (std::size_t i = 0; i < seen_.size(); ++i) tested |= seen_[i] == kRight && is_failure(other.outcomes[i]);
        if (!tested) untested.push_back(&other);
    }
    return best(row, [&](std::size_t probe) {
        const auto shows = [&](const Row* other) { return is_failure(other->outcomes[probe]); };
        return long_[probe] || row.outcomes[probe] != kRight ? 0
                                                             : static_cast<int>(std::ranges::count_if(untested, shows));
    });
}

std::optional<std::size_t> Suspects::needed() const {
    const std::vector<const Row*> rows = left();
    // First the probe on which the suspects differ most.
    for (const Row* row : rows) {
        const auto probe = best(*row, [&](std::size_t index) {
            std::set<Outcome> outcomes;
            for (const Row* other : rows) outcomes.insert(other->outcomes[index]);
            outcomes.erase(kUnknown);
            return static_cast<int>(outcomes.size()) - 1;
        });
        if (probe) return probe;
    }
    if (rows.empty()) return std::nullopt;

    const Row& row = *rows[0];
    int tried = 0;
    for (std::size_t i = 0; i < seen_.size(); ++i)
        tried += is_failure(seen_[i]) && seen_[i] == row.outcomes[i] ? (long_[i] ? 2 : 1) : 0;
    // The best failure is one with a new answer, which few other wrong solutions give.
    const auto failure = best(row, [&](std::size_t probe) {
        const Outcome& outcome = row.outcomes[probe];
        const auto differs = [&](const Row& other) { return other.outcomes[probe] != outcome; };
        const auto rarity = static_cast<int>(std::ranges::count_if(rows_, differs));
        return is_failure(outcome) ? 1 + rarity + (std::ranges::count(seen_, outcome) == 0 ? 1000 : 0) : 0;
    });
    if (failure && tried < kFailuresTried) return failure;
    const auto near_miss = best(row, [&](std::size_t probe) { return row.near_misses.contains(probe) ? 1 : 0; });
    const auto was_run = [&](std::size_t probe) { return run_[probe]; };
    if (near_miss && std::ranges::count_if(row.near_misses, was_run) < kNearMissesTried) return near_miss;
    if (const auto probe = against_second_mistakes(row)) return probe;
    if (std::ranges::count(seen_, kRight) >= kLeastVariety) return std::nullopt;
    return best(row, [&](std::size_t probe) { return row.outcomes[probe] == kRight && !long_[probe] ? 1 : 0; });
}

std::optional<std::size_t> Suspects::further() const {
    const std::vector<const Row*> rows = left();
    return rows.empty() ? std::nullopt : best(*rows[0], [](std::size_t /*probe*/) { return 1; });
}

std::vector<std::string> Suspects::culprits() const {
    const std::vector<const Row*> rows = left();
    if (rows.empty() || needed()) return {};
    const std::vector<Outcome> shared = shared_with(*rows[0]);
    const auto right = std::ranges::count(shared, kRight);
    const auto crashes = std::ranges::count(shared, kCrashed);
    const bool enough = std::ssize(shared) - right - crashes >= kLeastWrongAnswers || crashes >= kLeastCrashes;
    if (!enough || right + std::ssize(std::set(shared.begin(), shared.end())) < kLeastVariety) return {};
    std::vector<std::string> names;
    for (const Row* row : rows) {
        std::int64_t alike = 0;
        for (std::size_t i = 0; i < seen_.size(); ++i)
            alike += is_failure(row->outcomes[i]) && is_failure(rows[0]->outcomes[i]) ? 1 : 0;
        const bool same_words = !row->mistake.empty() && row->mistake == rows[0]->mistake;
        if (row != rows[0] && !same_words && alike < kFewFailures) return {};
        names.push_back(row->name);
    }
    return names;
}

}  // namespace judge::explain
