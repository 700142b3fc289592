#pragma once

#include "core/problem/kit.hpp"
#include "features/history/history.hpp"
#include "features/web/serve/drafts.hpp"
#include "features/web/serve/judging.hpp"
#include "features/web/serve/message.hpp"
#include "features/web/serve/server.hpp"
#include "platform/toolchain/workbench.hpp"

namespace judge::serve {

// The routes of docs/practice-page.md, apart from HTTP. Threads may share it. The workbench must outlive it.
class Routes {
public:
    Routes(const Workbench& workbench, Kit kit, const Options& options);

    // Throws Refusal, or InputError for a bad request.
    Response handle(const Request& request);

private:
    Json read(const std::string& route, const Request& request) const;
    Response post(const std::string& route, const Request& request);
    Response start(const JobQueue::Job& job);
    SentCode read_sent_code(const JsonValue& body, bool graded) const;
    void require_problem(const std::string& id) const;

    const Workbench& workbench_;
    Kit kit_;
    history::History history_;
    Drafts drafts_;
    std::function<void()> after_job_;
    JobQueue queue_;  // last, as its jobs use the rest
};

}  // namespace judge::serve
