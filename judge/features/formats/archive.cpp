#include "features/formats/archive.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <fcntl.h>
#include <fmt/core.h>
#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <clocale>
#include <memory>
#include <set>
#include <vector>

#include "platform/support/folder.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

constexpr std::size_t kArchiveBlock = 1 << 16;
constexpr std::int64_t kTarBlock = 512;
constexpr std::int64_t kMostPadding = 64 * kMegabyte;

std::size_t archive_suffix_length(const fs::path& path) {
    const std::string name = lowercase(path.filename().native());
    for (const std::string_view suffix : {".zip", ".kpp", ".tar", ".tar.gz", ".tgz", ".tar.bz2", ".tar.xz"}) {
        if (name.ends_with(suffix)) return suffix.size();
    }
    return 0;
}

// libarchive gives names in the thread's character set, and drops those that do not fit it.
class Utf8Locale {
public:
    Utf8Locale() : locale_(newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr)), previous_(uselocale(locale_)) {}
    Utf8Locale(const Utf8Locale&) = delete;
    ~Utf8Locale() {
        uselocale(previous_);
        if (locale_ != nullptr) freelocale(locale_);
    }

private:
    locale_t locale_;
    locale_t previous_;
};

// One pass over an archive, which counts its entries and the sizes that they declare against the limits.
class ArchiveReader {
public:
    // A `raw` reader gives the decompressed bytes as one entry.
    ArchiveReader(const fs::path& path, const ArchiveLimits& limits, bool raw = false) : path_(path), limits_(limits) {
        if (raw) archive_read_support_format_raw(get());
        if (!raw) archive_read_support_format_zip_seekable(get());
        if (!raw) archive_read_support_format_tar(get());
        archive_read_support_filter_gzip(get());
        archive_read_support_filter_bzip2(get());
        archive_read_support_filter_xz(get());
        if (archive_read_open_fd(get(), file_.get(), kArchiveBlock) != ARCHIVE_OK) fail_as_damaged();
    }

    bool is_zip() const { return (archive_format(get()) & ARCHIVE_FORMAT_BASE_MASK) == ARCHIVE_FORMAT_ZIP; }

    // Null at the end.
    archive_entry* next() {
        check_interrupt();
        archive_entry* entry = nullptr;
        const int status = archive_read_next_header(get(), &entry);
        if (status == ARCHIVE_EOF) return nullptr;
        if (status != ARCHIVE_OK && status != ARCHIVE_WARN) fail_as_damaged();
        if (archive_entry_pathname(entry) == nullptr) fail("the name of an entry cannot be decoded");
        if (archive_entry_is_encrypted(entry) != 0) fail("it needs a password; unpack it yourself");
        const bool is_inner = archive_suffix_length(archive_entry_pathname(entry)) != 0;
        entry_limit_ = std::max(limits_.file_bytes, is_inner ? limits_.inner_archive_bytes : 0);
        count(archive_entry_size(entry));
        return entry;
    }

    // Call this after the last entry of a tar archive. libarchive stops at the first block of zeros or at the end of
    // the file, and ignores gzip's checksum, so the decompressed bytes are read once more.
    void check_tar_end() {
        if (archive_filter_count(get()) > 2) return;  // it is compressed twice, as a browser may leave it
        const std::int64_t entries_end = archive_read_header_position(get());
        const bool gzipped = archive_filter_code(get(), 0) == ARCHIVE_FILTER_GZIP;
        const std::unique_ptr<gzFile_s, int (*)(gzFile)> gzip(gzopen(path_.c_str(), "rbe"), gzclose);
        ArchiveReader raw(path_, limits_, /*raw=*/true);
        raw.next();
        std::int64_t at = 0;
        for (std::int64_t size = 1; size > 0; at += size) {
            check_interrupt();
            size = gzipped ? gzread(gzip.get(), buffer_.data(), kArchiveBlock)
                           : archive_read_data(raw.get(), buffer_.data(), kArchiveBlock);
            int error = Z_OK;
            gzerror(gzip.get(), &error);
            if (size < 0 || error != Z_OK) fail("it is damaged: it fails its checksum, or ends too soon");
            const auto padding = buffer_.begin() + std::clamp<std::int64_t>(entries_end - at, 0, size);
            if (at > entries_end + kMostPadding ||
                std::any_of(padding, buffer_.begin() + size, [](char byte) { return byte != 0; }))
                fail("it is damaged: there is more data after its end marker");
        }
        if (at < entries_end + kTarBlock) fail("it is damaged: it ends too soon");
    }

    bool fits(std::int64_t size) const { return size >= 0 && size <= entry_limit_; }
    std::string too_large() const { return fmt::format("is larger than the limit of {} MB", entry_limit_ / kMegabyte); }

    // An entry that does not fit is never written, so its size is not added.
    void count(std::int64_t size) {
        if (++entries_ > limits_.entries) fail(fmt::format("more entries than the limit of {}", limits_.entries));
        if (fits(size)) bytes_ += size;
        if (bytes_ > limits_.bytes) {
            fail(fmt::format("unpacked, it is larger than the limit of {} MB", limits_.bytes / kMegabyte));
        }
    }

    // Writes the present entry, which may not be longer than it declared.
    void copy(const Fd& target, std::int64_t declared) {
        while (true) {
            const la_ssize_t size = archive_read_data(get(), buffer_.data(), buffer_.size());
            if (size == 0) return;
            if (size < 0) fail_as_damaged();
            declared -= size;
            if (declared < 0) fail("it is damaged: an entry is longer than it declares");
            target.write({buffer_.data(), static_cast<std::size_t>(size)});
            check_interrupt();
        }
    }

    [[noreturn]] void fail(const std::string& cause) const { throw InputError(path_.string() + ": " + cause); }

private:
    archive* get() const { return archive_.get(); }
    [[noreturn]] void fail_as_damaged() const {
        const char* reason = archive_error_string(get());
        fail(fmt::format("it is damaged, or not a zip or tar archive ({})",
                         reason != nullptr ? printable(trim(reason)) : "it ends too soon"));
    }

    fs::path path_;
    ArchiveLimits limits_;
    Fd file_ = open_file(path_);
    std::unique_ptr<archive, int (*)(archive*)> archive_{archive_read_new(), archive_read_free};
    std::vector<char> buffer_ = std::vector<char>(kArchiveBlock);
    std::int64_t entry_limit_ = 0;  // for the present entry
    std::int64_t entries_ = 0;
    std::int64_t bytes_ = 0;
};

// What is wrong with one entry, in words that follow its name.
struct EntryFault : std::runtime_error {
    using std::runtime_error::runtime_error;
};

// Writes entries beneath a folder. Links are made last, so that nothing is ever written through one.
class Unpacker {
public:
    Unpacker(ArchiveReader& reader, const fs::path& folder, const LeftOut& left_out)
        : reader_(reader), folder_(fs::canonical(folder)), left_out_(left_out) {}

    void add(archive_entry* entry) {
        const std::string written = archive_entry_pathname(entry);
        try {
            if (const fs::path name = safe_name(written); !name.empty()) write(name, entry);
        } catch (const EntryFault& fault) {
            if (!left_out_) reader_.fail(quote(written, 200) + ' ' + fault.what());
            left_out_(written, std::string("it ") + fault.what());
        }
    }

    void make_links() {
        std::error_code error;
        for (const auto& [name, target] : links_) {
            // Only real folders lie above a link: make_folders made them all before any link was there.
            fs::create_symlink(target, folder_ / name, error);
            if (error) reader_.fail(quote(name.native()) + ' ' + cannot_make(error).what());
        }
        for (const auto& link : links_) {
            const fs::path path = folder_ / link.first;
            const std::string subject = "the link " + quote(link.first.native());
            const fs::path real = fs::canonical(path, error);
            if (error) reader_.fail(subject + " leads to nothing in the archive");
            if (!is_within(real, folder_)) reader_.fail(subject + " leads out of the archive's folder");
            if (fs::is_directory(real)) continue;
            reader_.count(static_cast<std::int64_t>(fs::file_size(real)));
            fs::remove(path);
            fs::create_hard_link(real, path, error);
            if (error) fs::copy_file(real, path);
        }
    }

private:
    // A full disk is the machine's fault, so it is thrown at once and never blamed on one entry.
    static EntryFault cannot_make(std::error_code error) {
        if (error.value() == ENOSPC || error.value() == EDQUOT)
            throw JudgeError("cannot unpack an archive: " + error.message());
        return EntryFault(error == std::errc::file_exists ? "appears twice" : "cannot be made: " + error.message());
    }

    // Gives an empty path for a hidden file, or one that a system has left.
    fs::path safe_name(const std::string& written) {
        const std::string name = replace_all(written, "\\", "/");
        const std::vector<std::string> parts = split(name, '/');
        if (name.starts_with('/') || std::find(parts.begin(), parts.end(), "..") != parts.end()) {
            throw EntryFault("leads out of the archive's folder");
        }
        fs::path path;
        int depth = 0;
        for (const std::string& part : parts) {
            if (part.empty() || part == ".") continue;
            path /= part;
            if (is_litter(part) && part != ".timelimit") {
                if (left_out_ && litter_.insert(path).second)
                    left_out_(path, "it is a hidden file, or one left by a system");
                return {};
            }
            if (++depth > kMaxFolderDepth) {
                throw EntryFault(fmt::format("nests past the limit of {} folders", kMaxFolderDepth));
            }
        }
        return path;
    }

    void write(const fs::path& name, archive_entry* entry) {
        const bool is_folder = archive_entry_filetype(entry) == AE_IFDIR ||
                               std::string_view(archive_entry_pathname(entry)).ends_with('\\');
        make_folders(is_folder ? name : name.parent_path());
        if (is_folder) return;
        if (const char* target = archive_entry_hardlink(entry)) {
            add_link(name, fs::path(target).lexically_normal().lexically_relative(name.parent_path()));
        } else if (const char* pointed = archive_entry_symlink(entry)) {
            add_link(name, pointed);
        } else if (archive_entry_filetype(entry) != AE_IFREG) {
            throw EntryFault("is not a file, a folder or a link");
        } else if (!reader_.fits(archive_entry_size(entry))) {
            throw EntryFault(reader_.too_large());
        } else {
            const Fd file(open((folder_ / name).c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0644));
            if (!file) throw cannot_make(std::error_code(errno, std::generic_category()));
            reader_.copy(file, archive_entry_size(entry));
        }
    }

    void make_folders(const fs::path& name) {
        if (name == last_folder_) return;
        fs::path path = folder_;
        for (const fs::path& part : name) {
            std::error_code error;
            if (fs::create_directory(path /= part, error)) reader_.count(0);
            if (error) throw cannot_make(error);
        }
        last_folder_ = name;
    }

    void add_link(const fs::path& name, const fs::path& target) {
        if (left_out_) throw EntryFault("is a link");
        link_bytes_ += name.native().size() + target.native().size();
        if (link_bytes_ > 32 * kMegabyte) reader_.fail("the names of its links are longer than the limit of 32 MB");
        links_.emplace_back(name, target);
    }

    ArchiveReader& reader_;
    fs::path folder_;
    const LeftOut& left_out_;
    fs::path last_folder_;
    std::set<fs::path> litter_;
    std::vector<std::pair<fs::path, fs::path>> links_;
    std::int64_t link_bytes_ = 0;
};

}  // namespace

bool is_archive(const fs::path& path) {
    std::error_code missing;
    return archive_suffix_length(path) != 0 && fs::is_regular_file(path, missing);
}

std::string archive_stem(const fs::path& path) {
    const std::string name = path.filename().string();
    return name.substr(0, name.size() - archive_suffix_length(path));
}

void unpack_archive(const fs::path& archive, const fs::path& folder, const ArchiveLimits& limits,
                    const LeftOut& left_out) {
    const Utf8Locale utf8;
    // A zip lists its entries, so one that is too large is refused before anything is written.
    ArchiveReader survey(archive, limits);
    for (archive_entry* entry = survey.next(); entry != nullptr && survey.is_zip(); entry = survey.next()) {
        if (left_out || survey.fits(archive_entry_size(entry))) continue;
        survey.fail(quote(archive_entry_pathname(entry), 200) + ' ' + survey.too_large());
    }
    ArchiveReader reader(archive, limits);
    Unpacker unpacker(reader, folder, left_out);
    while (archive_entry* entry = reader.next()) unpacker.add(entry);
    if (!reader.is_zip()) reader.check_tar_end();  // each entry of a zip has a checksum of its own
    unpacker.make_links();
}

}  // namespace judge::formats
