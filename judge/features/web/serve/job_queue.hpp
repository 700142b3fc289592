#pragma once

#include <chrono>
#include <condition_variable>
#include <deque>
#include <functional>
#include <memory>
#include <mutex>
#include <stop_token>
#include <string>
#include <thread>
#include <vector>

#include "platform/support/json.hpp"

namespace judge::serve {

// Carries JSON lines from a job to its client. The job never waits for the client.
class EventStream {
public:
    // Adds the line {"event": name, ...fields}.
    void send(const std::string& name, const Json& fields);
    void finish();

    struct Batch {
        std::string lines;
        bool last = false;
    };
    // What was sent since the previous call. Waits up to `patience` for something.
    Batch take(std::chrono::milliseconds patience);

    // The client has gone.
    void abandon() { abandonment_.request_stop(); }
    bool abandoned() const { return abandonment_.stop_requested(); }
    std::stop_token abandonment() const { return abandonment_.get_token(); }

private:
    std::mutex mutex_;
    std::condition_variable changed_;
    Batch pending_;
    std::stop_source abandonment_;
};

// Runs jobs in order of arrival on a fixed number of threads. What a job throws becomes an "error" event.
class JobQueue {
public:
    using Job = std::function<void(EventStream&)>;

    JobQueue(int workers, std::size_t max_waiting);
    JobQueue(const JobQueue&) = delete;
    // Drops the waiting jobs and waits for the running ones.
    ~JobQueue();

    // The job's events, which start with "queued". Null if too many are waiting.
    std::shared_ptr<EventStream> add(Job job);

private:
    struct Waiting {
        Job job;
        std::shared_ptr<EventStream> events;
    };
    void work();

    std::size_t max_waiting_;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::deque<Waiting> waiting_;
    std::size_t running_ = 0;
    bool closing_ = false;
    std::vector<std::jthread> workers_;  // last, so that they end before the rest is destroyed
};

}  // namespace judge::serve
