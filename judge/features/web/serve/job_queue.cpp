#include "features/web/serve/job_queue.hpp"

#include <nlohmann/json.hpp>

namespace judge::serve {

namespace {

constexpr const char* kStoppedMessage = "The judge was stopped.";

void run_job(const JobQueue::Job& job, EventStream& events) {
    try {
        job(events);
    } catch (const Interrupted&) {
        events.send("error", {{"error", kStoppedMessage}});
    } catch (const std::exception& error) {
        events.send("error", {{"error", error.what()}});
    }
}

}  // namespace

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

JobQueue::JobQueue(int workers, std::size_t max_waiting) : max_waiting_(max_waiting) {
    for (int i = 0; i < workers; ++i) workers_.emplace_back([this] { work(); });
}

JobQueue::~JobQueue() {
    const std::lock_guard lock(mutex_);
    closing_ = true;
    for (const Waiting& dropped : waiting_) {
        dropped.events->send("error", {{"error", kStoppedMessage}});
        dropped.events->finish();
    }
    changed_.notify_all();
}

std::shared_ptr<EventStream> JobQueue::add(Job job) {
    const std::lock_guard lock(mutex_);
    const std::size_t present = waiting_.size() + running_;
    if (present >= workers_.size() + max_waiting_) return nullptr;
    auto events = std::make_shared<EventStream>();
    events->send("queued", {{"position", present < workers_.size() ? 0 : present - workers_.size() + 1}});
    waiting_.push_back({std::move(job), events});
    changed_.notify_one();
    return events;
}

void JobQueue::work() {
    std::unique_lock lock(mutex_);
    while (true) {
        changed_.wait(lock, [this] { return closing_ || !waiting_.empty(); });
        if (closing_) return;
        const Waiting next = std::move(waiting_.front());
        waiting_.pop_front();
        ++running_;
        lock.unlock();
        run_job(next.job, *next.events);
        lock.lock();
        --running_;
        next.events->finish();  // only now, so that a client's next request finds its place free
    }
}

}  // namespace judge::serve
