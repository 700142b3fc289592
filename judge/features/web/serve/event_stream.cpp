#include "features/web/serve/event_stream.hpp"

#include <nlohmann/json.hpp>
#include <utility>

namespace judge::serve {

void EventStream::send(const std::string& name, const Json& fields) {
    Json event = {{"event", name}};
    event.update(fields);
    const std::string line = dump_json(event) + "\n";
    const std::lock_guard lock(mutex_);
    pending_.lines += line;
    changed_.notify_all();
}

void EventStream::finish() {
    const std::lock_guard lock(mutex_);
    pending_.last = true;
    changed_.notify_all();
}

EventStream::Batch EventStream::take(std::chrono::milliseconds patience) {
    std::unique_lock lock(mutex_);
    changed_.wait_for(lock, patience, [this] { return pending_.last || !pending_.lines.empty(); });
    return {std::exchange(pending_.lines, {}), pending_.last};
}

}  // namespace judge::serve
