#include "features/web/serve/routes.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <nlohmann/json.hpp>
#include <set>

#include "features/essential/attempt/kept_cases.hpp"
#include "features/history/history.hpp"
#include "features/web/serve/drafts.hpp"
#include "features/web/serve/judging.hpp"
#include "features/web/serve/library.hpp"
#include "platform/support/parallel.hpp"
#include "platform/support/text.hpp"
#include "platform/toolchain/toolchain.hpp"

namespace judge::serve {

namespace {

constexpr std::string_view kApiPrefix = "api/";
constexpr std::string_view kFilesPrefix = "files/";
constexpr std::int64_t kHistoryPage = 100;

std::int64_t positive_number(const std::string& text) {
    const std::int64_t number = parse_integer(text).value_or(0);
    if (number < 1) throw Refusal(400, quote(text) + " is not a positive number.");
    return number;
}

history::Filter read_filter(const httplib::Request& request) {
    const std::set<std::string> known = {"problem", "verdict", "origin", "before", "limit"};
    for (const auto& [name, value] : request.params) {
        if (!known.contains(name)) throw Refusal(400, "There is no parameter " + quote(name) + ".");
    }
    history::Filter filter{request.get_param_value("problem"), request.get_param_value("verdict")};
    if (request.has_param("origin")) filter.origin = request.get_param_value("origin");
    if (request.has_param("before")) filter.before_id = positive_number(request.get_param_value("before"));
    filter.limit = request.has_param("limit") ? positive_number(request.get_param_value("limit")) : kHistoryPage;
    return filter;
}

Json submission_json(const history::History& history, std::int64_t id) {
    const std::optional<history::Entry> entry = history.find(id);
    if (!entry) throw Refusal(404, fmt::format("There is no submission {}.", id));
    return history::entry_json(*entry, /*with_source=*/true);
}

Json decoded_json(const std::string& bytes, const std::string& name) {
    const std::string text = decode_file(bytes, name);
    if (text.find('\0') != std::string::npos) throw InputError(name + " is not a text file.");
    require_utf8(text, name);
    return {{"text", text}};
}

Response json_response(const Json& value) {
    return {"application/json", dump_json(value) + "\n"};
}

// There are at least two, so that one slow submission does not delay the next.
std::size_t worker_count() {
    return std::clamp(available_cores(), 2, 4);
}

class Routes {
public:
    Routes(const Workbench& workbench, Kit kit, const Options& options)
        : workbench_(workbench), options_(options), kit_(std::move(kit)), drafts_(kit_), workers_(worker_count()) {}

    ~Routes() {
        closing_ = true;
        workers_.shutdown();
    }

    Response handle(const std::string& path, const httplib::Request& request) {
        if (path.find('\0') != std::string::npos) throw Refusal(400, "The path contains a NUL byte.");
        if (!path.starts_with(kApiPrefix)) {
            if (request.method == "POST") throw Refusal(405, "Files can only be read.");
            return path.starts_with(kFilesPrefix) ? attachment(kit_, path.substr(kFilesPrefix.size())) : asset(path);
        }
        const std::string route = path.substr(kApiPrefix.size());
        if (request.method == "POST" && route == "decode")
            return json_response(decoded_json(request.body, request.get_param_value("name")));
        if (request.method == "POST") return post(route, request.body);
        return json_response(read(route, request));
    }

private:
    Json read(const std::string& route, const httplib::Request& request) const {
        if (route == "track") return track_json(kit_, history_, request.has_param("cases"));
        if (route == "history") return history::entries_json(history_.list(read_filter(request)));
        if (route.starts_with(kFilesPrefix)) return file_json(workbench_, kit_, route.substr(kFilesPrefix.size()));

        const std::vector<std::string> parts = split(route, '/');
        if (parts.size() == 2 && parts[0] == "history") return submission_json(history_, positive_number(parts[1]));
        if (parts.size() >= 2 && parts[0] == "problems") {
            const std::string& id = parts[1];
            require_problem(id);
            if (parts.size() == 2) return problem_json(workbench_, kit_.load(id, Answers::MayBeMissing));
            if (parts.size() == 3 && parts[2] == "editorial") return editorial_json(kit_.describe(id));
            if (parts.size() == 3 && parts[2] == "references") return references_json(workbench_, kit_.describe(id));
            if (parts.size() == 3 && parts[2] == "drafts") return drafts_.list(id);
            if (parts.size() == 3 && parts[2] == "other-drafts") return drafts_.list(id, true);
            if (parts.size() == 3 && parts[2] == "kept") return kept_json(kit_.describe(id));
            if (parts.size() == 4 && parts[2] == "pitfalls") return pitfall_json(kit_.describe(id), parts[3]);
            if (parts.size() == 4 && parts[2] == "hints")
                return hint_json(kit_.describe(id), positive_number(parts[3]));
        }
        throw Refusal(404, "There is no route GET " + quote("api/" + route) + ".");
    }

    Response post(const std::string& route, const std::string& text) {
        const auto body = [&text] { return JsonValue::parse(text, "the request"); };
        if (route == "submit" || route == "run") {
            const auto work = route == "submit" ? submit : try_out;
            return start([this, work, sent = read_sent_code(body(), route == "submit")](EventStream& events) {
                work(workbench_, sent, events);
            });
        }
        const std::vector<std::string> parts = split(route, '/');
        const std::string action = parts.size() == 3 && parts[0] == "problems" ? parts[2] : "";
        if (!action.empty()) require_problem(parts[1]);
        if (action == "keep") {
            const JsonValue fields = body();
            fields.allow_only({"input", "answer"});
            practice::NewCase test{as_case_text(fields.at("input").text())};
            if (const auto answer = fields.find("answer")) test.answer = as_case_text(answer->text());
            return start([this, test, problem = kit_.load(parts[1])](EventStream& events) {
                keep_case(workbench_, problem, test, events);
            });
        }
        if (action == "drafts") {
            drafts_.save(parts[1], body());
        } else if (action == "forget") {
            practice::KeptCases(kit_.describe(parts[1])).remove(body().at("name").text());
        } else {
            throw Refusal(404, "There is no route POST " + quote("api/" + route) + ".");
        }
        return json_response(Json::object());
    }

    // Queues a job and returns its events, which start with "queued". What the job throws becomes an "error" event.
    Response start(const std::function<void(EventStream&)>& job) {
        const std::size_t ahead = jobs_++;
        if (ahead >= worker_count() + options_.max_waiting) {
            --jobs_;
            throw Refusal(503, "The judge is busy: its queue is full. Try again in a moment.");
        }
        const auto events = std::make_shared<EventStream>();
        events->send("queued", {{"position", ahead < worker_count() ? 0 : ahead - worker_count() + 1}});
        workers_.enqueue([this, job, events] {
            try {
                if (closing_) throw Interrupted();
                job(*events);
            } catch (const Interrupted&) {
                events->send("error", {{"error", "The judge was stopped."}});
            } catch (const std::exception& error) {
                events->send("error", {{"error", error.what()}});
            }
            --jobs_;
            events->finish();  // only now, so that a client's next request finds its place free
        });
        return {.type = "application/x-ndjson", .events = events};
    }

    SentCode read_sent_code(const JsonValue& body, bool graded) const {
        if (graded)
            body.allow_only({"problem", "language", "source", "explain", "explain_seconds", "locate", "locate_seconds",
                             "record", "repeat", "all_groups"});
        if (!graded)
            body.allow_only({"problem", "language", "source", "explain", "explain_seconds", "input", "kept", "debug"});
        const std::string id = body.at("problem").text();
        require_problem(id);
        const Language& language = workbench_.languages().by_id(body.at("language").text());
        find_toolchain(language, workbench_.cache);
        std::string source = decode_text(body.at("source").text());
        if (std::ssize(source) > kMaxSourceBytes) {
            throw Refusal(413, fmt::format("The source is longer than {} MB.", kMaxSourceBytes / kMegabyte));
        }
        const std::string name = "solution" + language.extensions.front();

        SentCode sent{kit_.load(id), {.name = name, .language = language.id, .text = std::move(source)}};
        practice::add_kept_cases(sent.problem);
        const auto flag = [&body](const char* name, bool usual = false) {
            const auto field = body.find(name);
            return field ? field->boolean() : usual;
        };
        const auto seconds = [&body](const char* name) {
            const auto field = body.find(name);
            return field ? std::optional(field->number(0, 3600)) : std::nullopt;
        };
        sent.grading = usual_options(workbench_.settings);
        sent.grading.build.sanitizers = flag("debug");
        if (flag("all_groups")) sent.grading.stop = GradeOptions::Stop::AtFirstFailureInGroup;
        const double budget = seconds("explain_seconds").value_or(workbench_.settings.explain_seconds);
        sent.explaining = {.seconds = flag("explain", graded) ? budget : 0, .quick = !graded};
        if (graded) sent.explaining.locate = explain::Locate::Offer;
        if (flag("locate"))
            sent.explaining = explain::locating(sent.explaining, explain::Locate::Line, seconds("locate_seconds"));
        if (flag("record", true) && (flag("repeat") || !flag("locate")))
            sent.recording = history::Recording{.unless_repeated = flag("repeat")};
        sent.kept = flag("kept");
        if (const auto input = body.find("input")) sent.input = as_case_text(input->text());
        return sent;
    }

    void require_problem(const std::string& id) const {
        const std::vector<std::string> ids = kit_.ids();
        if (std::ranges::find(ids, id) == ids.end()) throw Refusal(404, "There is no problem " + quote(id) + ".");
    }

    const Workbench& workbench_;
    const Options& options_;
    Kit kit_;
    history::History history_;
    Drafts drafts_;
    std::atomic<std::size_t> jobs_ = 0;  // running or waiting
    std::atomic<bool> closing_ = false;
    httplib::ThreadPool workers_;
};

}  // namespace

Router make_router(const Workbench& workbench, const Kit& kit, const Options& options) {
    return std::bind_front(&Routes::handle, std::make_shared<Routes>(workbench, kit, options));
}

}  // namespace judge::serve
