#pragma once

#include <span>

#include "features/explain/shape/shape.hpp"

namespace judge::explain {

// All that one node stands for in an input, in order.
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
// A place in each Column.
using Places = std::vector<std::size_t>;

// Why an input does not have a shape.
struct Misfit {
    std::size_t line = 0;  // from 1
    std::string cause;
};

// Reads by the layout alone: ranges and properties may be broken.
std::optional<Draft> read_draft(const Shape& shape, std::string_view input, Misfit* misfit = nullptr);
std::string write_draft(const Shape& shape, const Draft& draft);
// The first place at which `input` breaks the layout, a range or a property.
std::optional<Misfit> find_misfit(const Shape& shape, std::string_view input);

// Goes through a Draft in the input's order.
class DraftWalk {
public:
    DraftWalk(const Shape& shape, const Draft& draft);
    virtual ~DraftWalk() = default;
    void run() { walk(kRoot); }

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

// A search from the first vertex, begun again from each that it has not reached.
struct Spanning {
    std::vector<std::int64_t> starts;  // after the first
    std::vector<bool> used;            // by edge
    bool reaches_last = false;
};
// Nothing if an end is no vertex, or if there are too many vertices to search.
std::optional<Spanning> span_from_first(const Edges& edges, bool directed);

}  // namespace judge::explain
