#pragma once

#include <httplib.h>

#include "core/problem/kit.hpp"
#include "features/web/serve/event_stream.hpp"
#include "features/web/serve/server.hpp"
#include "platform/toolchain/workbench.hpp"

namespace judge::serve {

// `path` is what follows "/TOKEN/". Throws Refusal, or InputError for a bad request. Threads may share it.
using Router = std::function<Response(const std::string& path, const httplib::Request& request)>;

// The routes of docs/json.md. The workbench and the options must outlive the result. Destroying it drops the waiting
// jobs and waits for the running ones.
Router make_router(const Workbench& workbench, const Kit& kit, const Options& options);

}  // namespace judge::serve
