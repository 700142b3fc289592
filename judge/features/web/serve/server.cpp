#include "features/web/serve/server.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <array>
#include <nlohmann/json.hpp>

#include "features/web/loopback.hpp"
#include "features/web/serve/library.hpp"
#include "features/web/serve/routes.hpp"
#include "platform/support/hash.hpp"
#include "platform/support/interrupt.hpp"

namespace judge::serve {

namespace {

constexpr std::int64_t kMaxBodyBytes = 8 * kMegabyte;
// Each connection has a thread, which sleeps while its client is slow. Judging has threads of its own.
constexpr std::size_t kSpareConnections = 200;
// How often an idle stream gets an empty line: only a failed write tells that a client has gone.
constexpr std::chrono::milliseconds kHeartbeat(250);

httplib::Headers safety_headers() {
    return {{"Content-Security-Policy",
             "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
             "font-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"},
            {"X-Content-Type-Options", "nosniff"},
            {"Referrer-Policy", "same-origin"},
            {"Cross-Origin-Resource-Policy", "same-origin"},
            {"Cache-Control", "no-store"}};
}

void send_error(const Refusal& refusal, httplib::Response& response) {
    if (refusal.status == 503) response.set_header("Retry-After", "1");
    response.set_content(dump_json({{"error", refusal.what()}}) + "\n", "application/json");
}

// A content type is a C string here, as cpp-httplib 0.10 takes nothing else.
void send_events(httplib::Response& response, const char* type, const std::shared_ptr<EventStream>& events) {
    const auto provide = [events](std::size_t, httplib::DataSink& sink) {
        const EventStream::Batch batch = events->take(kHeartbeat);
        const std::string lines = batch.lines.empty() && !batch.last ? "\n" : batch.lines;
        if (!lines.empty() && !sink.write(lines.data(), lines.size())) return false;
        if (batch.last) sink.done();
        return true;
    };
    response.set_chunked_content_provider(type, provide, [events](bool) { events->abandon(); });
}

// Through a provider, as the library would compress a plain body: far slower than sending it over loopback.
void send_body(httplib::Response& response, const char* type, std::string body) {
    if (body.empty()) return;
    const std::size_t size = body.size();
    response.set_content_provider(
        size, type, [body = std::move(body)](std::size_t offset, std::size_t length, httplib::DataSink& sink) {
            return offset < body.size() && sink.write(body.data() + offset, std::min(length, body.size() - offset));
        });
}

// The start of every path: a secret that only the printed address tells.
std::string new_prefix() {
    std::array<char, 16> bytes{};
    if (getentropy(bytes.data(), bytes.size()) != 0) throw JudgeError(with_errno("cannot make a token"));
    return '/' + sha256({bytes.data(), bytes.size()}).substr(0, 32) + '/';
}

// Admits only requests that know the printed address and come from its page or from no page at all.
void admit(const std::string& prefix, const httplib::Request& request) {
    if (request.has_header("Origin") &&
        request.get_header_value("Origin") != "http://" + request.get_header_value("Host")) {
        throw Refusal(403, "Requests from other pages are refused.");
    }
    // Comparing hashes takes a time that says nothing about the token.
    if (sha256(request.path.substr(0, prefix.size())) != sha256(prefix)) {
        throw Refusal(403, "Open the whole address that `judge serve` printed last. It changes with every start.");
    }
    // Another page cannot send either of these types without a preflight, which is never granted.
    const std::string type = request.path == prefix + "api/decode" ? "application/octet-stream" : "application/json";
    if (request.method == "POST" && !request.get_header_value("Content-Type").starts_with(type))
        throw Refusal(415, "The body must be " + type + ".");
}

}  // namespace

void run_server(const Workbench& workbench, const Kit& kit, const Options& options) {
    require_editor();
    const DeferInterrupts deferred;  // before any thread starts
    const std::string prefix = new_prefix();
    const Router route = make_router(workbench, kit, options);
    const auto handle = [&](const httplib::Request& request, httplib::Response& response) {
        Response result = route(request.path.substr(prefix.size()), request);
        if (!result.policy.empty()) {
            response.headers.erase("Content-Security-Policy");
            response.set_header("Content-Security-Policy", result.policy);
        }
        if (result.events) return send_events(response, result.type.c_str(), result.events);
        send_body(response, result.type.c_str(), std::move(result.body));
    };
    web::LoopbackServer server({.ports = options.port ? std::vector{*options.port} : std::vector{kUsualPort, 0},
                                .connections = options.max_waiting + kSpareConnections,
                                .max_body_bytes = kMaxBodyBytes,
                                .headers = safety_headers()});
    options.on_listening(fmt::format("http://127.0.0.1:{}{}", server.port(), prefix));
    server.run({[&](const httplib::Request& request) { admit(prefix, request); }, handle, send_error});
}

}  // namespace judge::serve
