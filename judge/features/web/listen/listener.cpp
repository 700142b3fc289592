#include "features/web/listen/listener.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <httplib.h>

#include <algorithm>
#include <atomic>
#include <mutex>
#include <optional>
#include <thread>

#include "platform/support/text.hpp"

namespace judge::listen {
namespace {

constexpr const char* kLoopback = "127.0.0.1";
constexpr std::size_t kConnections = 8;

struct Refusal {
    int status;
    std::string reason;
};

Refusal too_large() {
    return {413, fmt::format("the request is larger than {} MB", kMaxRequestBytes / kMegabyte)};
}

bool is_extension(const std::string& origin) {
    return origin.starts_with("chrome-extension://") || origin.starts_with("moz-extension://") ||
           origin.starts_with("safari-web-extension://");
}

// Decided from the headers, before any of the body is read. Programs other than browsers send no Origin.
std::optional<Refusal> check_headers(const httplib::Request& request) {
    const std::string origin = request.get_header_value("Origin");
    if (request.has_header("Origin") && !is_extension(origin)) {
        return Refusal{403, "it comes from the web page " + quote(origin) + ", not from a browser extension"};
    }
    const std::string host = lowercase(request.get_header_value("Host"));
    const std::string host_name = host.substr(0, host.rfind(':'));
    if (host_name != "localhost" && host_name != kLoopback) return Refusal{403, "it is addressed to " + quote(host)};
    if (request.method != "POST" || request.path != "/") return Refusal{405, "only POST / is served"};
    // Some versions of the extension fetch in the mode "no-cors", in which the browser calls every body text/plain.
    const std::string type = lowercase(request.get_header_value("Content-Type"));
    if (!is_extension(origin) && trim(std::string_view(type).substr(0, type.find(';'))) != "application/json") {
        return Refusal{415, "its Content-Type is not application/json"};
    }
    if (request.has_header("Content-Encoding")) return Refusal{415, "its body is compressed"};
    if (!request.has_header("Content-Length") || request.has_header("Transfer-Encoding")) {
        return Refusal{411, "it does not state its length"};
    }
    if (std::strtoull(request.get_header_value("Content-Length").c_str(), nullptr, 10) > kMaxRequestBytes)
        return too_large();
    return std::nullopt;
}

}  // namespace

std::vector<int> companion_ports() {
    return {10043, 10042, 6174, 4244, 1327, 10045, 27121};
}

struct Listener::Server {
    Handlers handlers;
    std::mutex mutex;  // for the handlers
    httplib::Server http;
    int port = -1;
    std::thread thread;
    std::atomic<bool> ended = false;

    void refuse(const Refusal& refusal, httplib::Response& response) {
        response.status = refusal.status;
        response.set_content(printable(refusal.reason) + "\n", "text/plain; charset=utf-8");
        const std::scoped_lock lock(mutex);
        handlers.report_refusal(refusal.reason);
    }

    void receive(const httplib::Request& request, httplib::Response& response) {
        try {
            const std::scoped_lock lock(mutex);
            handlers.receive(request.body);
            response.status = 200;
        } catch (const InputError& error) {
            refuse({400, error.what()}, response);
        } catch (const std::exception& error) {
            refuse({500, error.what()}, response);
        }
    }

    bool bind(int wanted) {
        port = wanted == 0 ? http.bind_to_any_port(kLoopback) : (http.bind_to_port(kLoopback, wanted) ? wanted : -1);
        return port > 0;
    }
};

Listener::Listener(const std::vector<int>& ports, Handlers handlers) : server_(std::make_unique<Server>()) {
    Server& server = *server_;
    server.handlers = std::move(handlers);
    server.http.new_task_queue = [] { return new httplib::ThreadPool(kConnections); };
    // The library's default, SO_REUSEPORT, would let two listeners share a port, each getting some of the problems.
    server.http.set_socket_options([](socket_t socket) {
        const int on = 1;
        setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
    });
    // One request a connection: else the unread body of a refused request would be taken for the next request.
    server.http.set_keep_alive_max_count(1);
    server.http.set_keep_alive_timeout(1);
    server.http.set_read_timeout(2);
    server.http.set_default_headers({{"X-Content-Type-Options", "nosniff"}});
    server.http.set_pre_routing_handler([&server](const httplib::Request& request, httplib::Response& response) {
        const std::optional<Refusal> refusal = check_headers(request);
        if (!refusal) return httplib::Server::HandlerResponse::Unhandled;
        server.refuse(*refusal, response);
        return httplib::Server::HandlerResponse::Handled;
    });
    server.http.Post("/", [&server](const httplib::Request& request, httplib::Response& response) {
        server.receive(request, response);
    });

    if (std::ranges::none_of(ports, [&](int port) { return server.bind(port); })) {
        throw InputError(
            fmt::format("cannot listen on port {} of {}: in use, or not allowed. Choose another with --port",
                        fmt::join(ports, ", "), kLoopback));
    }
    server.thread = std::thread([&server] {
        server.http.listen_after_bind();
        server.ended = true;
    });
    // stop() does nothing to a server that is not running yet.
    while (!server.http.is_running() && !server.ended) std::this_thread::yield();
}

Listener::~Listener() {
    server_->http.stop();
    server_->thread.join();
}

int Listener::port() const {
    return server_->port;
}

}  // namespace judge::listen
