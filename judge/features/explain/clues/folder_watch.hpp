#pragma once

#include <functional>
#include <map>
#include <string>

#include "platform/sandbox/sandbox.hpp"

namespace judge::explain {

// Sees how a program uses the files of its folder, through inotify. Run it with Command::keep_scratch.
class FolderWatch {
public:
    // Empties the folder and writes `files` there, by name. `events` are those of inotify.
    FolderWatch(const Sandbox& sandbox, const std::map<std::string, std::string_view>& files, unsigned events);

    // False where the system has no watch to spare.
    bool works() const { return static_cast<bool>(queue_); }
    int fd() const { return queue_.get(); }
    // Hands over the events so far.
    void take(const std::function<void(const std::string& name, unsigned event)>& seen) const;

private:
    Fd queue_;
};

}  // namespace judge::explain
