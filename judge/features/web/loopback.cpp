#include "features/web/loopback.hpp"

#include <fmt/core.h>
#include <fmt/ranges.h>
#include <poll.h>

#include <thread>

#include "platform/support/files.hpp"
#include "platform/support/interrupt.hpp"
#include "platform/support/text.hpp"

namespace judge::web {
namespace {

constexpr const char* kLoopback = "127.0.0.1";

// Shuts down the socket that listens on `port`, which ends the library's loop, and every connection to it. The library
// would wait for each client, however slow, and keeps no list of them.
void hang_up(int port) {
    std::error_code error;
    for (const auto& entry : fs::directory_iterator("/proc/self/fd", error)) {
        const int fd = std::stoi(entry.path().filename().string());
        sockaddr_in address{};
        socklen_t size = sizeof address;
        if (getsockname(fd, reinterpret_cast<sockaddr*>(&address), &size) == 0 && address.sin_family == AF_INET &&
            ntohs(address.sin_port) == port) {
            shutdown(fd, SHUT_RDWR);
        }
    }
}

// The port is not compared, so that one forwarded by SSH works.
void check_host(const httplib::Request& request) {
    const std::string host = lowercase(request.get_header_value("Host"));
    const std::string name = host.substr(0, host.find(':'));
    if (name != kLoopback && name != "localhost") throw Refusal(403, "The Host must be 127.0.0.1 or localhost.");
}

// Runs `work`, and turns what it throws into an error response. Returns whether all went well.
bool answer_errors(const LoopbackServer::Handlers& handlers, httplib::Response& response,
                   const std::function<void()>& work) {
    const auto refuse = [&](const Refusal& refusal) {
        response.status = refusal.status;
        handlers.refuse(refusal, response);
        return false;
    };
    try {
        work();
        return true;
    } catch (const Refusal& refusal) {
        return refuse(refusal);
    } catch (const InputError& error) {
        return refuse({400, error.what()});
    } catch (const std::exception& error) {
        return refuse({500, error.what()});
    }
}

}  // namespace

LoopbackServer::LoopbackServer(const Options& options) : max_body_bytes_(options.max_body_bytes) {
    int listener = -1;
    // Each port gets a new server, because from cpp-httplib 0.17 one that has failed to bind never binds again.
    for (const int port : options.ports) {
        server_ = std::make_unique<httplib::Server>();
        server_->set_tcp_nodelay(true);
        // In place of the library's SO_REUSEPORT, under which a second server would share the port.
        server_->set_socket_options([&listener](int socket) {
            const int on = 1;
            setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
            listener = socket;
        });
        port_ = port == 0 ? server_->bind_to_any_port(kLoopback) : server_->bind_to_port(kLoopback, port) ? port : -1;
        if (port_ > 0) break;
    }
    if (port_ <= 0) {
        throw InputError(fmt::format("cannot use port {} of {}: in use, or not allowed; --port 0 picks a free one",
                                     fmt::join(options.ports, ", "), kLoopback));
    }
    // The library's backlog is 5, which a browser overflows: it then waits a second to connect.
    if (::listen(listener, SOMAXCONN) != 0) throw JudgeError(with_errno("cannot listen on loopback"));
    server_->new_task_queue = [count = options.connections] { return new httplib::ThreadPool(count); };
    server_->set_default_headers(options.headers);
    server_->set_payload_max_length(max_body_bytes_);
    // One request a connection: no thread is held between requests, and a refused body is never read as the next one.
    server_->set_keep_alive_max_count(1);
}

void LoopbackServer::run(const Handlers& handlers) {
    using Outcome = httplib::Server::HandlerResponse;
    server_->set_pre_routing_handler([handlers](const httplib::Request& request, httplib::Response& response) {
        const bool admitted = answer_errors(handlers, response, [&] {
            check_host(request);
            handlers.admit(request);
            if (request.method == "GET" || request.method == "HEAD") return;
            if (request.method != "POST") throw Refusal(405, "Only GET and POST are served.");
            // The library's limit on size holds only for a body of known length that is not compressed.
            if (request.has_header("Transfer-Encoding") || !request.has_header("Content-Length")) {
                throw Refusal(411, "The request needs a Content-Length.");
            }
            if (request.has_header("Content-Encoding")) throw Refusal(415, "The body must not be compressed.");
        });
        return admitted ? Outcome::Unhandled : Outcome::Handled;
    });
    const auto handle = [handlers](const httplib::Request& request, httplib::Response& response) {
        answer_errors(handlers, response, [&] { handlers.handle(request, response); });
    };
    server_->Get(".*", handle);
    server_->Post(".*", handle);
    // Words for the library's own refusals.
    const std::string too_large = fmt::format("The request is over {} MB.", max_body_bytes_ / kMegabyte);
    server_->set_error_handler(httplib::Server::HandlerWithResponse([=](const auto&, httplib::Response& response) {
        if (response.body.empty()) {
            handlers.refuse({response.status, response.status == 413 ? too_large : "The request is malformed."},
                            response);
        }
        return Outcome::Handled;
    }));
    const std::jthread watcher([this, interrupts = interrupt_fd()](const std::stop_token& ended) {
        for (pollfd event{interrupts.get(), POLLIN, 0}; !ended.stop_requested(); usleep(5000)) {
            if (poll(&event, 1, 1000) > 0) hang_up(port_);
        }
    });
    server_->listen_after_bind();
    check_interrupt();
    throw JudgeError("the server can no longer accept connections");
}

}  // namespace judge::web
