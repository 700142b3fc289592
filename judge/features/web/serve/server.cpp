#include "features/web/serve/server.hpp"

#include <fmt/format.h>
#include <httplib.h>
#include <poll.h>

#include <array>
#include <nlohmann/json.hpp>

#include "features/web/serve/assets.hpp"
#include "features/web/serve/guard.hpp"
#include "features/web/serve/routes.hpp"
#include "platform/support/interrupt.hpp"

namespace judge::serve {

namespace {

constexpr const char* kLoopback = "127.0.0.1";
constexpr std::int64_t kMaxBodyBytes = 8 * kMegabyte;
// Each connection has a thread, which sleeps while its client is slow. Judging has threads of its own.
constexpr std::size_t kSpareConnections = 200;
// How often an idle stream gets an empty line: only a failed write tells that a client has gone.
constexpr std::chrono::milliseconds kHeartbeat(250);

httplib::Headers safety_headers() {
    return {{"Content-Security-Policy",
             "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
             "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"},
            {"X-Content-Type-Options", "nosniff"},
            {"Referrer-Policy", "same-origin"},
            {"Cross-Origin-Resource-Policy", "same-origin"},
            {"Cache-Control", "no-store"}};
}

void send_error(httplib::Response& response, int status, const std::string& message) {
    response.status = status;
    if (status == 503) response.set_header("Retry-After", "1");
    response.set_content(dump_json({{"error", message}}) + "\n", "application/json");
}

// Runs `handler`, and turns what it throws into an error response. Returns whether all went well.
bool answer_errors(httplib::Response& response, const std::function<void()>& handler) {
    try {
        handler();
        return true;
    } catch (const Refusal& refusal) {
        send_error(response, refusal.status, refusal.what());
    } catch (const InputError& error) {
        send_error(response, 400, error.what());
    } catch (const std::exception& error) {
        send_error(response, 500, error.what());
    }
    return false;
}

void send_events(httplib::Response& response, const std::string& type, const std::shared_ptr<EventStream>& events) {
    const auto provide = [events](std::size_t, httplib::DataSink& sink) {
        const EventStream::Batch batch = events->take(kHeartbeat);
        const std::string lines = batch.lines.empty() && !batch.last ? "\n" : batch.lines;
        if (!lines.empty() && !sink.write(lines.data(), lines.size())) return false;
        if (batch.last) sink.done();
        return true;
    };
    response.set_chunked_content_provider(type.c_str(), provide, [events](bool) { events->abandon(); });
}

// Through a provider, as the library would compress a plain body: far slower than sending it over loopback.
void send_body(httplib::Response& response, const std::string& type, std::string body) {
    if (body.empty()) return;
    const std::size_t size = body.size();
    response.set_content_provider(
        size, type.c_str(), [body = std::move(body)](std::size_t offset, std::size_t length, httplib::DataSink& sink) {
            return offset < body.size() && sink.write(body.data() + offset, std::min(length, body.size() - offset));
        });
}

std::string admit(const Guard& guard, const httplib::Request& request) {
    std::optional<std::string> origin;
    if (request.has_header("Origin")) origin = request.get_header_value("Origin");
    return guard.admit(request.path, request.get_header_value("Host"), origin);
}

// The library's limit on size holds only for a body of known length that is not compressed.
void check_framing(const httplib::Request& request) {
    if (request.method == "GET" || request.method == "HEAD") return;
    if (request.method != "POST") throw Refusal(405, "Only GET and POST are served.");
    if (request.has_header("Transfer-Encoding") || !request.has_header("Content-Length")) {
        throw Refusal(411, "The request needs a Content-Length.");
    }
    if (request.has_header("Content-Encoding") ||
        !request.get_header_value("Content-Type").starts_with("application/json")) {
        throw Refusal(415, "The body must be application/json, not compressed.");
    }
}

void add_handlers(httplib::Server& server, const Guard& guard, Routes& routes) {
    using Outcome = httplib::Server::HandlerResponse;
    // This runs before the body is read.
    server.set_pre_routing_handler([&guard](const httplib::Request& request, httplib::Response& response) {
        const bool admitted = answer_errors(response, [&] {
            admit(guard, request);
            check_framing(request);
        });
        return admitted ? Outcome::Unhandled : Outcome::Handled;
    });
    const auto handle = [&guard, &routes](const httplib::Request& request, httplib::Response& response) {
        answer_errors(response, [&] {
            Response result = routes.handle({.post = request.method == "POST",
                                             .path = admit(guard, request),
                                             .query = {request.params.begin(), request.params.end()},
                                             .body = request.body});
            if (result.events) {
                send_events(response, result.type, result.events);
            } else {
                send_body(response, result.type, std::move(result.body));
            }
        });
    };
    server.Get(".*", handle);
    server.Post(".*", handle);
    // Words for the library's own refusals.
    server.set_error_handler(httplib::Server::HandlerWithResponse([](const auto&, httplib::Response& response) {
        if (response.body.empty()) {
            send_error(response, response.status,
                       response.status == 413 ? fmt::format("The request is over {} MB.", kMaxBodyBytes / kMegabyte)
                                              : "The request is malformed.");
        }
        return Outcome::Handled;
    }));
}

// Returns the port.
int bind_loopback(httplib::Server& server, std::optional<int> wanted) {
    // In place of the library's SO_REUSEPORT, under which a second server would share the port.
    const auto listener = std::make_shared<int>(-1);
    server.set_socket_options([listener](int socket) {
        const int on = 1;
        setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
        *listener = socket;
    });
    int port = wanted.value_or(kUsualPort);
    if (port != 0 && !server.bind_to_port(kLoopback, port)) {
        if (wanted) throw InputError(with_errno(fmt::format("cannot use port {}", port)) + "; --port 0 picks one");
        port = 0;
    }
    if (port == 0) port = server.bind_to_any_port(kLoopback);
    // The library's backlog is 5, which a browser overflows: it then waits a second to connect.
    if (port < 0 || listen(*listener, SOMAXCONN) != 0) throw JudgeError(with_errno("cannot listen on loopback"));
    return port;
}

// Ends the connections to `port`. The library would wait for each client, however slow, and keeps no list of them.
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

bool wait_readable(const Fd& first, const Fd& second, int timeout_ms) {
    std::array<pollfd, 2> fds{{{first.get(), POLLIN, 0}, {second.get(), POLLIN, 0}}};
    return poll(fds.data(), fds.size(), timeout_ms) > 0;
}

}  // namespace

void run_server(const Workbench& workbench, const Kit& kit, const Options& options) {
    require_editor();
    const DeferInterrupts deferred;  // before any thread starts
    const Fd interrupts = interrupt_fd();

    httplib::Server server;
    server.new_task_queue = [&options] { return new httplib::ThreadPool(options.max_waiting + kSpareConnections); };
    server.set_default_headers(safety_headers());
    server.set_payload_max_length(kMaxBodyBytes);
    server.set_tcp_nodelay(true);
    // One request a connection: no thread is held between requests, and a refused body is never read as the next one.
    server.set_keep_alive_max_count(1);
    const int port = bind_loopback(server, options.port);

    const Guard guard(port);
    Routes routes(workbench, kit, options);
    add_handlers(server, guard, routes);
    options.on_listening(guard.address());

    Pipe ended;
    const std::jthread listening([&] {
        server.listen_after_bind();
        ended.writer = Fd();
    });
    while (!wait_readable(interrupts, ended.reader, -1)) {
    }
    // A stop is lost if it comes before the thread has begun to listen.
    bool stopped = false;
    do {
        if (!stopped && server.is_running()) {
            server.stop();
            stopped = true;
        }
        if (stopped) hang_up(port);
    } while (!wait_readable(ended.reader, Fd(), 20));
    check_interrupt();
    throw JudgeError("the server can no longer accept connections");
}

}  // namespace judge::serve
