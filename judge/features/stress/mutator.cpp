#include "features/stress/mutator.hpp"

#include <algorithm>
#include <cmath>
#include <regex>

#include "features/explain/shape/repair.hpp"

namespace judge::explain {
namespace {

template <class Items>
auto& pick_one(Items& items, Random& random) {
    return items[random.below(std::size(items))];
}

template <class Item>
void add_once(std::vector<Item>& items, Item item) {
    if (std::ranges::count(items, item) == 0) items.push_back(std::move(item));
}

}  // namespace

Mutator::Mutator(const Shape& shape, const Search& search) : shape_(shape) {
    constexpr std::int64_t kLongestSample = 1000;
    for (const Case* test : cases_by_size(search.jury.problem())) {
        const Fd input = test->input.open();
        if (!test->generator.empty() || input.size() > kLongestSample) break;
        if (std::optional<Draft> draft = read_draft(shape, input.read())) samples_.push_back(std::move(*draft));
    }
    add_literals(search.submission.text);
    if (search.options.reference) add_literals(search.options.reference->source.text);
}

// Reads "word", 'word', 100, 1e9, 10**9 and 1LL << 30, in any language.
void Mutator::add_literals(const std::string& source) {
    constexpr std::size_t kMostBytesRead = 64'000;
    const std::regex literal(R"(["']([^"'\s\\]{1,40})["']|\b(\d{1,18})[lLuU]{0,3}(?: ?(e|\*\*|<<) ?(\d\d?))?)");
    const std::string text = source.substr(0, kMostBytesRead);
    for (std::sregex_iterator match(text.begin(), text.end(), literal), end; match != end; ++match) {
        const std::smatch& parts = *match;
        if (parts[1].matched) {
            add_once(words_, parts[1].str());
            continue;
        }
        long double number = std::stoll(parts[2]);
        if (parts[3] == "**") {
            number = std::pow(number, std::stoi(parts[4]));
        } else if (parts[3].matched) {
            number *= std::pow(parts[3] == "e" ? 10.0L : 2.0L, std::stoi(parts[4]));
        }
        if (number < 9e18) add_once<std::int64_t>(numbers_, std::llround(number));
    }
}

// Repair brings a value back into its range, so a very large one stands for the bound.
void Mutator::edit_numbers(Draft& draft, NodeId id, Random& random) const {
    std::vector<std::int64_t>& numbers = draft[id].numbers;
    std::int64_t& number = pick_one(numbers, random);
    const NodeId other = random.below(draft.size());
    const bool has_other = shape_[other].is_number() && !draft[other].numbers.empty();
    const auto of_any_length = static_cast<std::int64_t>(random.below(std::size_t{2} << random.below(62)));
    const std::int64_t choices[] = {number,
                                    pick_one(numbers_, random),
                                    pick_one(numbers_, random),
                                    has_other ? pick_one(draft[other].numbers, random) : 0,
                                    of_any_length,
                                    INT64_MAX};
    std::int64_t value = pick_one(choices, random);
    if (random.one_in(5)) value = -std::max(value, -INT64_MAX);
    if (random.one_in(2)) value = capped_sum(value, random.one_in(2) ? 1 : -1);
    const std::int64_t change = capped_sum(value, -std::max(number, -INT64_MAX));
    if (!random.one_in(4)) {
        number = value;
        return;
    }
    // Moving all the values keeps the relations between them.
    for (std::int64_t& each : numbers) each = capped_sum(each, change);
}

void Mutator::edit_word(Draft& draft, NodeId id, Random& random) const {
    std::string& word = pick_one(draft[id].words, random);
    // The pieces come from another word of this input or of a sample, or from a source.
    const Draft& donor = samples_.empty() || random.one_in(2) ? draft : pick_one(samples_, random);
    const std::vector<std::string>& near = donor[random.one_in(2) ? id : random.below(donor.size())].words;
    const std::vector<std::string>& pool = near.empty() || random.one_in(3) ? words_ : near;
    const std::string piece = pool.empty() ? word : pick_one(pool, random);
    if (random.one_in(3)) {
        word = piece;
        return;
    }
    const std::size_t start = random.below(word.size() + 1);
    const std::size_t length = random.between(0, 3);
    const std::size_t from = random.below(piece.size() + 1);
    word.replace(start, length, piece.substr(from, random.one_in(2) ? length : piece.size()));
}

std::optional<std::string> Mutator::make(const GeneratorCall& call) const {
    constexpr int kMostTries = 10;
    Random random(call.seed);
    std::optional<Draft> start;
    if (call.family == kSampleFamily && !samples_.empty()) {
        start = pick_one(samples_, random);
    } else if (const auto input = random_input(shape_, pick_one(kShapeFamilies, random), call.size, call.seed)) {
        start = read_draft(shape_, *input);
    }
    for (int tries = 0; start && tries < kMostTries; ++tries) {
        Draft draft = *start;
        for (std::size_t edits = std::size_t{1} << random.below(3); edits > 0; --edits) {
            const NodeId id = random.between(1, draft.size() - 1);
            if (shape_[id].counts && shape_[id].is_number() && draft[id].size() == 1) {
                const auto items = static_cast<std::size_t>(std::max<std::int64_t>(draft[id].numbers[0], 1));
                draft = repair(shape_, draft, Cut::of(id, 0, static_cast<std::int64_t>(random.below(items)), 1));
            } else if (!draft[id].words.empty()) {
                edit_word(draft, id, random);
            } else if (shape_[id].is_number() && !shape_[id].counts && draft[id].size() > 0) {
                edit_numbers(draft, id, random);
            }
        }
        std::string input = write_draft(shape_, repair(shape_, draft));
        if (!find_misfit(shape_, input)) return input;
    }
    return std::nullopt;
}

}  // namespace judge::explain
