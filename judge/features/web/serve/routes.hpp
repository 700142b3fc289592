#pragma once

#include <httplib.h>

#include <atomic>

#include "core/problem/kit.hpp"
#include "features/history/history.hpp"
#include "features/web/serve/drafts.hpp"
#include "features/web/serve/judging.hpp"
#include "features/web/serve/message.hpp"
#include "features/web/serve/server.hpp"
#include "platform/toolchain/workbench.hpp"

namespace judge::serve {

// The routes of docs/json.md. Threads may share it. The workbench and the options must outlive it.
class Routes {
public:
    Routes(const Workbench& workbench, Kit kit, const Options& options);
    // Drops the waiting jobs and waits for the running ones.
    ~Routes();

    // `path` is what follows "/TOKEN/". Throws Refusal, or InputError for a bad request.
    Response handle(const std::string& path, const httplib::Request& request);

private:
    Json read(const std::string& route, const httplib::Request& request) const;
    Response post(const std::string& route, const std::string& text);
    // Queues a job and returns its events, which start with "queued". What the job throws becomes an "error" event.
    Response start(const std::function<void(EventStream&)>& job);
    SentCode read_sent_code(const JsonValue& body, bool graded) const;
    void require_problem(const std::string& id) const;

    const Workbench& workbench_;
    const Options& options_;
    Kit kit_;
    history::History history_;
    Drafts drafts_;
    std::atomic<std::size_t> jobs_ = 0;  // running or waiting
    std::atomic<bool> closing_ = false;
    httplib::ThreadPool workers_;
};

}  // namespace judge::serve
