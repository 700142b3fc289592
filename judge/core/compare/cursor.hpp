#pragma once

#include <algorithm>
#include <string>

#include "platform/support/fd.hpp"

namespace judge {

inline bool is_white(int byte) {
    return (byte == ' ') | (static_cast<unsigned>(byte - '\t') <= '\r' - '\t');
}

// A file a byte at a time, in constant memory. CRLF reads as LF, and a final line end is not there.
class Cursor {
public:
    static constexpr int kEnd = -1;

    explicit Cursor(const Fd& file) : file_(file), end_(file.size()) {
        const std::string tail = file.read(2, std::max<std::int64_t>(end_ - 2, 0));
        end_ -= tail == "\r\n" ? 2 : tail.ends_with('\n') ? 1 : 0;
    }

    int peek() {
        const int byte = at(offset_);
        return byte == '\r' && at(offset_ + 1) == '\n' ? '\n' : byte;
    }
    void next() { offset_ = std::min(end_, offset_ + (at(offset_) == '\r' && peek() == '\n' ? 2 : 1)); }
    template <class Ends>
    Cursor& skip_until(Ends ends) {
        while (!ends(peek())) next();
        return *this;
    }

    std::int64_t offset() const { return offset_; }

    // The text from the last mark to here, or `limit` bytes of it after `skip`.
    void mark() { mark_ = offset_; }
    std::int64_t marked_size() const { return offset_ - mark_; }
    std::string marked(std::int64_t skip, std::int64_t limit) const {
        const std::int64_t size = std::clamp<std::int64_t>(marked_size() - skip, 0, limit);
        const std::int64_t start = mark_ + skip - buffer_start_;
        if (start < 0 || start + size > static_cast<std::int64_t>(buffer_.size()))
            return file_.read(size, mark_ + skip);
        return buffer_.substr(start, size);
    }

private:
    int at(std::int64_t offset) {
        if (offset >= end_) return kEnd;
        if (static_cast<std::size_t>(offset - buffer_start_) >= buffer_.size()) {
            buffer_start_ = offset_;
            buffer_ = file_.read(1 << 16, offset_);
            buffer_.resize(std::max<std::size_t>(buffer_.size(), 2));  // the file may have shrunk
        }
        return static_cast<unsigned char>(buffer_[offset - buffer_start_]);
    }

    const Fd& file_;
    std::int64_t end_;
    std::int64_t offset_ = 0;
    std::int64_t mark_ = 0;
    std::int64_t buffer_start_ = 0;
    std::string buffer_;
};

}  // namespace judge
