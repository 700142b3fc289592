#include "features/explain/clues/folder_watch.hpp"

#include <sys/inotify.h>
#include <unistd.h>

namespace judge::explain {

FolderWatch::FolderWatch(const Sandbox& sandbox, const std::map<std::string, std::string_view>& files,
                         unsigned events) {
    for (const auto& entry : fs::directory_iterator(sandbox.scratch())) fs::remove_all(entry);
    if (files.empty()) return;
    for (const auto& [name, text] : files) create_file(sandbox.scratch() / name).write(text);
    queue_ = Fd(inotify_init1(IN_NONBLOCK | IN_CLOEXEC));
    // The kernel merges equal events in a row. A second watch, on each file, puts another between them.
    for (const auto& file : files) inotify_add_watch(fd(), (sandbox.scratch() / file.first).c_str(), events);
    if (inotify_add_watch(fd(), sandbox.scratch().c_str(), events) < 0) queue_ = Fd();
}

void FolderWatch::take(const std::function<void(const std::string&, unsigned)>& seen) const {
    alignas(inotify_event) char buffer[1 << 16];
    for (ssize_t got = 0; works() && (got = read(fd(), buffer, sizeof buffer)) > 0;) {
        for (const char* at = buffer; at < buffer + got;) {
            const auto* event = reinterpret_cast<const inotify_event*>(at);
            if (event->len > 0) seen(event->name, event->mask);
            at += sizeof(inotify_event) + event->len;
        }
    }
}

}  // namespace judge::explain
