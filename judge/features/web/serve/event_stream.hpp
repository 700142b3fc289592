#pragma once

#include <chrono>
#include <condition_variable>
#include <memory>
#include <mutex>
#include <stop_token>
#include <string>

#include "features/web/refusal.hpp"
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

struct Response {
    std::string type;
    std::string body;
    std::shared_ptr<EventStream> events;  // if set, the body is its lines, sent as they come
    std::string policy;                   // if set, the Content-Security-Policy in place of the page's
};

}  // namespace judge::serve
