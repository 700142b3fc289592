#include "features/explain/shape/draft.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <utility>

#include "features/explain/shape/conditions.hpp"
#include "platform/support/text.hpp"

namespace judge::explain {
namespace {

// A recursive-descent parser that follows the shape, one line and token at a time.
class DraftReader {
public:
    DraftReader(const Shape& shape, std::string_view input, Pacer pacer)
        : draft(shape.nodes.size()),
          shape_(shape),
          input_(input),
          end_(input.find_last_not_of(" \t\n") + 1),
          scope_(draft.size()),
          pacer_(std::move(pacer)) {}

    bool read_start() {
        draft[kRoot] = {.numbers = {0}, .lengths = {1}};
        return read_form(shape_[kRoot].forms[0]);
    }
    bool read_all() { return read_start() && (at_ >= end_ || fail("the input goes on after its shape ends")); }
    std::string_view rest() const { return input_.substr(0, end_).substr(std::min(at_, end_)); }

    Draft draft;
    Misfit misfit{1};

private:
    bool fail(std::string cause) {
        misfit.cause = std::move(cause);
        return false;
    }

    // The next token of this line, from `at`.
    std::string_view token(std::size_t& at) const {
        const char* text = input_.data();
        const std::size_t size = input_.size();
        while (at < size && (text[at] == ' ' || text[at] == '\t')) ++at;
        const std::size_t start = std::min(at, size);
        while (at < size && text[at] != ' ' && text[at] != '\n' && text[at] != '\t') ++at;
        return {text + start, std::min(at, size) - start};
    }
    std::string_view peek() const {
        std::size_t at = at_;
        return token(at);
    }

    bool read_value(NodeId id) {
        const Node& node = shape_[id];
        const std::size_t start = at_;
        if (node.to_line_end) at_ = std::min(input_.find('\n', at_), input_.size());
        std::string_view text = node.to_line_end ? input_.substr(start, at_ - start) : token(at_);
        if (node.is_number()) {
            const std::optional<std::int64_t> number = read_decimal(text, node.decimals);
            if (!number) return fail(fmt::format("expected the number {}, found {}", node.name, quote(text, 20)));
            draft[id].numbers.push_back(scope_[id] = *number);
        } else if (node.is_word()) {
            if (text.empty() && node.list) return fail("the line has too few words for " + node.name);
            if (node.to_line_end && start > 0 && input_[start - 1] != '\n' && !text.empty()) text.remove_prefix(1);
            draft[id].words.emplace_back(text);
            scope_[id] = std::ssize(text);
        } else if (text != node.name) {
            return fail(fmt::format("expected {}, found {}", quote(node.name), quote(text, 20)));
        }
        return true;
    }

    // Whether this line is the line of fixed tokens that `rest` starts with.
    bool is_terminator(std::span<const NodeId> rest) const {
        std::size_t at = at_;
        for (const NodeId id : rest) {
            if (shape_[id].kind != Node::Kind::Literal || token(at) != shape_[id].name) return false;
            if (shape_[id].ends_line) return token(at).empty();
        }
        return false;
    }

    bool read_row(NodeId id) {
        const std::vector<Form>& forms = shape_[id].forms;
        const auto form = std::find_if(forms.begin(), forms.end() - 1,
                                       [&](const Form& one) { return shape_[one[0]].name == peek(); });
        draft[id].numbers.push_back(form - forms.begin());
        const std::size_t start = at_;
        return read_form(*form) && (at_ > start || fail("a row of the shape reads no line"));
    }

    bool read_list(NodeId id, std::span<const NodeId> rest) {
        const Node& node = shape_[id];
        const std::int64_t count = node.count ? node.count->value(scope_) : INT64_MAX;
        const auto has_ended = [&] {
            if (!node.is_block()) return peek().empty();
            // Empty lines at the end are rows only where any line is one.
            return at_ >= (shape_[node.forms[0][0]].to_line_end ? input_.size() : end_) || is_terminator(rest);
        };
        const std::int64_t outer = scope_[kRoot];
        std::int64_t length = 0;
        while (length < count && (node.count || !has_ended())) {
            pacer_.step();
            scope_[kRoot] = ++length;
            if (!(node.is_block() ? read_row(id) : read_value(id))) return false;
        }
        scope_[kRoot] = outer;
        draft[id].lengths.push_back(length);
        return true;
    }

    bool read_form(const Form& form) {
        for (std::size_t place = 0; place < form.size(); ++place) {
            const NodeId id = form[place];
            const Node& node = shape_[id];
            if (at_ > input_.size() && !node.is_block()) return fail("the input ends too soon");
            if (!(node.list ? read_list(id, std::span(form).subspan(place + 1)) : read_value(id))) return false;
            if (!node.ends_line || node.is_block()) continue;
            if (const std::string_view more = token(at_); !more.empty())
                return fail("expected the end of the line, found " + quote(more, 20));
            ++at_;
            ++misfit.line;
        }
        return true;
    }

    const Shape& shape_;
    std::string_view input_;
    std::size_t end_;  // of the last token
    std::size_t at_ = 0;
    Scope scope_;
    Pacer pacer_;
};

struct DraftWriter : DraftWalk {
    using DraftWalk::DraftWalk;
    std::string text;
    bool fresh_line = true;

    void value(NodeId id, std::size_t place) override {
        const Node& node = shape[id];
        if (!std::exchange(fresh_line, false)) text += ' ';
        if (node.is_number()) {
            text += decimal_text(draft[id].numbers[place], node.decimals);
        } else {
            text += node.is_word() ? draft[id].words[place] : node.name;
        }
    }
    void line_end() override {
        text += '\n';
        fresh_line = true;
    }
};

struct DraftChecker : DraftWalk {
    DraftChecker(const Shape& shape, const Draft& draft) : DraftWalk(shape, draft), conditions(shape, draft) {
        conditions.on_broken = [this](const Formula& condition) {
            if (!misfit) misfit = {line, "require(" + named_text(this->shape, condition) + ") is not true"};
        };
    }
    ConditionChecker conditions;
    std::size_t line = 1;
    std::optional<Misfit> misfit;
    std::vector<std::int64_t> sums = std::vector<std::int64_t>(shape.totals.size());

    void require(const std::string& subject, unsigned wanted, unsigned held) {
        if (held != wanted && !misfit)
            misfit = {line, fmt::format("the property \"{}\" is not true of {}",
                                        trait::kNames[std::countr_zero(wanted & ~held)], subject)};
    }
    void value(NodeId id, std::size_t place) override {
        const Node& node = shape[id];
        if (misfit || node.kind == Node::Kind::Literal) return;
        const std::int64_t amount = draft[id].amount(place);
        if (amount < node.least(scope) || amount > node.most(scope)) {
            misfit = {line, fmt::format("{}{} cannot be {}", node.is_word() ? "the length of " : "", node.name,
                                        decimal_text(amount, node.decimals))};
        } else if (!node.letters.empty() &&
                   draft[id].words[place].find_first_not_of(node.letters) != std::string::npos) {
            misfit = {line, node.name + " has a letter from outside its set"};
        }
        scope[id] = amount;
        conditions.after_value(id, place, scope[kRoot]);
        for (std::size_t at = 0; at < sums.size(); ++at) {
            const Total& total = shape.totals[at];
            if (total.last() == id && (sums[at] = capped_sum(sums[at], total.amount.value(scope))) > total.most)
                misfit = {line, fmt::format("{} takes a sum past its bound of {}", node.name, total.most)};
        }
    }
    void series(NodeId id, std::size_t from, std::size_t to) override {
        const Node& node = shape[id];
        if (!misfit) conditions.after_series(id, from, to);
        require(node.name, node.traits, traits_of(draft[id], from, to, node.traits));
        if (!misfit && once_in(draft[id], from, to, node.once) != node.once)
            misfit = {line, fmt::format("{} must contain each of {} once", node.name, quote(node.once))};
    }
    void rows(NodeId block, const Places& from, const Places& to) override {
        const Node& node = shape[block];
        if (node.traits == 0) return;
        const Edges edges = edges_of(shape, block, draft, from[node.from], to[node.from] - from[node.from], scope);
        require("the rows before this line", node.traits, traits_of(edges, node.traits));
    }
    void line_end() override { ++line; }
};

}  // namespace

DraftWalk::DraftWalk(const Shape& shape, const Draft& draft)
    : shape(shape), draft(draft), scope(draft.size()), next_(draft.size()), next_list_(draft.size()) {}

void DraftWalk::walk(NodeId id) {
    const Node& node = shape[id];
    const Column& column = draft[id];
    if (!node.list && id != kRoot) {
        const std::size_t place = next_[id]++;
        value(id, place);
        if (node.kind != Node::Kind::Literal) scope[id] = column.amount(place);
        if (node.ends_line) line_end();
        return;
    }
    const std::size_t length = column.lengths[next_list_[id]++];
    const Places start = node.is_block() ? next_ : Places{};
    const std::int64_t outer = scope[kRoot];
    for (std::size_t row = 1; row <= length; ++row) {
        pacer_.step();
        scope[kRoot] = static_cast<std::int64_t>(row);
        const std::size_t place = next_[id]++;
        if (!node.is_block()) {
            value(id, place);
            continue;
        }
        for (const NodeId child : node.forms[column.numbers[place]]) walk(child);
    }
    scope[kRoot] = outer;
    if (!node.is_block()) {
        series(id, next_[id] - length, next_[id]);
        if (node.ends_line) line_end();
        return;
    }
    for (const Form& form : node.forms) {
        for (const NodeId child : form) {
            if (!shape[child].list && shape[child].kind != Node::Kind::Literal)
                series(child, start[child], next_[child]);
        }
    }
    rows(id, start, next_);
}

std::optional<Draft> read_draft(const Shape& shape, std::string_view input, Misfit* misfit, Pacer pacer) {
    DraftReader reader(shape, input, std::move(pacer));
    if (reader.read_all()) return std::move(reader.draft);
    if (misfit != nullptr) *misfit = reader.misfit;
    return std::nullopt;
}

std::optional<Draft> read_start(const Shape& shape, std::string_view& input, Pacer pacer) {
    DraftReader reader(shape, input, std::move(pacer));
    if (!reader.read_start()) return std::nullopt;
    input = reader.rest();
    return std::move(reader.draft);
}

std::string write_draft(const Shape& shape, const Draft& draft) {
    DraftWriter writer(shape, draft);
    writer.run();
    return std::move(writer.text);
}

std::optional<Misfit> find_misfit(const Shape& shape, std::string_view input) {
    Misfit misfit;
    const std::optional<Draft> draft = read_draft(shape, input, &misfit);
    if (!draft) return misfit;
    DraftChecker checker(shape, *draft);
    checker.run();
    return checker.misfit;
}

}  // namespace judge::explain
