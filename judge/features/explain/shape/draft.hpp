#pragma once

#include <functional>
#include <span>

#include "features/explain/shape/shape.hpp"

namespace judge::explain {

// All the values that one node has in an input, in order.
struct Column {
    std::vector<std::int64_t> numbers;  // for a block, the form of each row
    std::vector<std::string> words;
    std::vector<std::size_t> lengths;  // of a list, each time that it occurs

    std::size_t size() const { return numbers.size() + words.size(); }
    // A number, or a word's length.
    std::int64_t amount(std::size_t at) const { return words.empty() ? numbers[at] : std::ssize(words[at]); }
};

// An input that may be edited: a Column for each node.
using Draft = std::vector<Column>;
// An index into each Column.
using Places = std::vector<std::size_t>;

// Why an input does not have a shape.
struct Misfit {
    std::size_t line = 0;  // from 1
    std::string cause;
};

// Calls a function once in every few thousand steps of a long loop, so that the function can end the loop by throwing.
struct Pacer {
    std::function<void()> pace;
    unsigned steps = 0;

    void step() {
        if (++steps % 2048 == 0 && pace) pace();
    }
};

// Parses by the layout alone, without checking ranges and properties.
std::optional<Draft> read_draft(const Shape& shape, std::string_view input, Misfit* misfit = nullptr, Pacer pacer = {});
// Likewise parses the lines at the start of `input`, and leaves the rest in it, without any blank lines at its end.
std::optional<Draft> read_start(const Shape& shape, std::string_view& input, Pacer pacer);
std::string write_draft(const Shape& shape, const Draft& draft);
// The first place at which `input` breaks the layout, a range or a property.
std::optional<Misfit> find_misfit(const Shape& shape, std::string_view input);

// Visits the values of a Draft in the input's order.
class DraftWalk {
public:
    DraftWalk(const Shape& shape, const Draft& draft);
    virtual ~DraftWalk() = default;
    void run(Pacer pacer = {}) {
        pacer_ = std::move(pacer);
        walk(kRoot);
    }

protected:
    // One number or word, which is not yet in the scope. A Literal has no place.
    virtual void value(NodeId /*id*/, std::size_t /*place*/) {}
    // The values of which properties must hold together: an array, or an item in all rows of its block.
    virtual void series(NodeId /*id*/, std::size_t /*from*/, std::size_t /*to*/) {}
    virtual void rows(NodeId /*block*/, const Places& /*from*/, const Places& /*to*/) {}
    virtual void line_end() {}

    const Shape& shape;
    const Draft& draft;
    Scope scope;

private:
    void walk(NodeId id);

    Pacer pacer_;
    Places next_;
    Places next_list_;
};

// The pairs of a block's rows. The vertices are `first` and those after it; there are none if it is not a graph.
struct Edges {
    std::span<const std::int64_t> from, to;
    std::int64_t first = 0;
    std::int64_t vertices = 0;
};
Edges edges_of(const Shape& shape, NodeId block, const Draft& draft, std::size_t start, std::size_t count,
               const Scope& scope);

// Which of the `wanted` traits hold.
unsigned traits_of(std::int64_t number, unsigned wanted);
unsigned traits_of(const Column& column, std::size_t from, std::size_t to, unsigned wanted);
unsigned traits_of(const Edges& edges, unsigned wanted);
// Which of the `wanted` letters occur exactly once.
std::string once_in(const Column& column, std::size_t from, std::size_t to, std::string wanted);

// The result of a breadth-first search from the first vertex, restarted at each vertex that it has not reached.
struct SpanningForest {
    std::vector<std::int64_t> starts;  // the vertices at which the search restarted
    std::vector<bool> used;            // for each edge, whether it is in the forest
    bool reaches_last = false;
};
// Nothing if an end is no vertex, or if there are too many vertices to search.
std::optional<SpanningForest> spanning_forest(const Edges& edges, bool directed);

}  // namespace judge::explain
