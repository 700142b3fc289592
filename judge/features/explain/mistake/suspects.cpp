#include "features/explain/mistake/suspects.hpp"

#include <algorithm>
#include <numeric>

namespace judge::explain {
namespace {

// So many of the inputs that a suspect fails, and of those that it gets right, must be tried if it has that many. The
// latter show a second mistake beside the suspect's.
constexpr int kFailuresTried = 16;
constexpr int kSuccessesTried = 24;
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
    // Short probes all cost the same, and the longer of them show more.
    std::vector<std::int64_t> costs;
    costs.reserve(probes_.size());
    for (const Case& probe : probes_) costs.push_back(is_long(probe) ? size_of(probe) : -size_of(probe));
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

std::vector<Outcome> Suspects::shared_with(const Row& row) const {
    std::vector<Outcome> shared;
    for (std::size_t i = 0; i < seen_.size(); ++i) {
        if (seen_[i] != kUnknown && seen_[i] == row.outcomes[i]) shared.push_back(seen_[i]);
    }
    return shared;
}

std::optional<std::size_t> Suspects::needed() const {
    const std::vector<const Row*> rows = left();
    if (rows.empty()) return std::nullopt;
    const Row& row = *rows[0];
    const std::vector<Outcome> shared = shared_with(row);
    const auto tells_apart = [&](std::size_t probe) {
        return std::ranges::any_of(rows, [&](const Row* other) {
            return other->outcomes[probe] != kUnknown && other->outcomes[probe] != row.outcomes[probe];
        });
    };
    const bool needs_failures = std::ranges::count_if(shared, is_failure) < kFailuresTried;
    const bool needs_successes = std::ranges::count(shared, kRight) < kSuccessesTried;
    for (const std::size_t probe : cheapest_first_) {
        const Outcome& outcome = row.outcomes[probe];
        if (run_[probe] || outcome == kUnknown) continue;
        const bool adds_evidence = is_failure(outcome) ? needs_failures : needs_successes && !is_long(probes_[probe]);
        if (adds_evidence || tells_apart(probe) || row.near_misses.contains(probe)) return probe;
    }
    return std::nullopt;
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
