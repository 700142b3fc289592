#include "features/formats/tar_check.hpp"

#include <archive.h>
#include <fcntl.h>
#include <zlib.h>

#include <algorithm>
#include <functional>
#include <memory>

#include "platform/support/files.hpp"
#include "platform/support/interrupt.hpp"

namespace judge::formats {
namespace {

constexpr unsigned kCheckedPiece = 1 << 16;
constexpr std::int64_t kTarBlock = 512;
constexpr std::int64_t kMostPadding = 64 * kMegabyte;

// `read` fills a piece and returns its size: 0 at the end, and less if the data is damaged.
std::string check_stream(const std::function<std::int64_t(char*)>& read, std::int64_t entries_end) {
    std::string piece(kCheckedPiece, '\0');
    for (std::int64_t at = 0;;) {
        check_interrupt();
        const std::int64_t size = read(piece.data());
        if (size < 0) return "it fails its checksum, or ends too soon";
        if (size == 0) return at < entries_end + kTarBlock ? "it ends too soon" : "";
        const auto padding = piece.begin() + std::clamp<std::int64_t>(entries_end - at, 0, size);
        at += size;
        if (at > entries_end + kMostPadding ||
            std::any_of(padding, piece.begin() + size, [](char byte) { return byte != 0; })) {
            return "there is more data after its end marker";
        }
    }
}

}  // namespace

std::string find_tar_damage(const Fd& file, std::int64_t entries_end) {
    file.rewind();
    if (file.read(2) == "\x1f\x8b") {
        const std::unique_ptr<gzFile_s, int (*)(gzFile)> gzip(gzdopen(fcntl(file.get(), F_DUPFD_CLOEXEC, 0), "rb"),
                                                              gzclose);
        const auto read = [&](char* piece) {
            int error = Z_OK;
            const int size = gzread(gzip.get(), piece, kCheckedPiece);
            gzerror(gzip.get(), &error);
            return error == Z_OK ? size : -1;
        };
        return check_stream(read, entries_end);
    }
    const std::unique_ptr<archive, int (*)(archive*)> raw(archive_read_new(), archive_read_free);
    archive_read_support_format_raw(raw.get());
    archive_read_support_filter_bzip2(raw.get());
    archive_read_support_filter_xz(raw.get());
    archive_entry* whole = nullptr;
    const bool opened = archive_read_open_fd(raw.get(), file.get(), kCheckedPiece) == ARCHIVE_OK &&
                        archive_read_next_header(raw.get(), &whole) == ARCHIVE_OK;
    return check_stream([&](char* piece) { return opened ? archive_read_data(raw.get(), piece, kCheckedPiece) : -1; },
                        entries_end);
}

}  // namespace judge::formats
