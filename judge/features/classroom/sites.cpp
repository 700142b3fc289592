#include "features/classroom/sites.hpp"

#include <fmt/format.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <set>

#include "platform/support/json.hpp"
#include "platform/support/text.hpp"

namespace judge::classroom {
namespace {

constexpr const char* kGradescopeIndex = "submission_metadata.yml";
constexpr std::string_view kGithubSuffix = "-submissions";

// The parts of one name, between its underscores.
struct Words : std::vector<std::string> {
    std::string between(std::size_t first, std::size_t last) const {
        return join({begin() + std::min<long>(first, size()), begin() + std::min<long>(last, size())}, "_");
    }
    std::string from(std::size_t first) const { return between(first, size()); }
    bool is_number(std::size_t place) const {
        return place < size() && !at(place).empty() && at(place).find_first_not_of("0123456789") == std::string::npos;
    }
};

// NAME_ID_assignsubmission_PLUGIN is a folder, or else it goes on with _FILE. The default team has no id.
std::optional<Filing> moodle_name(const Words& words) {
    const std::size_t mark = std::ranges::find(words, "assignsubmission") - words.begin();
    if (mark == 0 || mark == words.size()) return std::nullopt;
    if (mark == 1 || !words.is_number(mark - 1)) return Filing{{{words.between(0, mark)}}, words.from(mark + 2)};
    return Filing{{{words.between(0, mark - 1), words[mark - 1], "moodle"}}, words.from(mark + 2)};
}

// NAME[_LATE]_ID_UPLOAD_FILE, or [LATE_]anon_ID_UPLOAD_FILE. A typed answer or a link has no UPLOAD.
std::optional<Filing> canvas_name(const Words& words) {
    for (std::size_t id = 1; id + 1 < words.size(); ++id) {
        const bool anonymous = words[id - 1] == "anon" && (id == 1 || words[0] == "LATE");
        const bool typed = words.from(id + 1) == "text.html" || words.from(id + 1) == "link.html";
        if (!(anonymous || words.is_number(id)) || !(typed || words.is_number(id + 1))) continue;
        const bool late = id > 1 && lowercase(words[anonymous ? 0 : id - 1]) == "late";
        return Filing{.owners = {{anonymous ? "anon" : words.between(0, late ? id - 1 : id), words[id], "canvas"}},
                      .own = words.from(typed ? id + 1 : id + 2),
                      .upload = parse_integer(words[id + 1]).value_or(0),
                      .late = late};
    }
    return std::nullopt;
}

// TITLE_USERNAME_attempt_STAMP_FILE, with "attempt" in the site's language. The receipt ends in STAMP.txt.
std::optional<Filing> blackboard_name(const Words& words) {
    for (std::size_t stamp = 3; stamp < words.size(); ++stamp) {
        std::string form = words[stamp];
        std::ranges::replace_if(
            form, [](char byte) { return byte >= '0' && byte <= '9'; }, '0');
        const bool receipt = form == "0000-00-00-00-00-00.txt";
        if (!receipt && form != "0000-00-00-00-00-00") continue;
        return Filing{{{words.between(0, stamp - 1)}}, words.from(stamp + 1), words[stamp], 0, false, receipt};
    }
    return std::nullopt;
}

// The length of the assignment's title, with its separator, at the start of each of `names`. Both a title and a user
// name may hold the separator, so the cut is the one that the roster bears out best, or else the last that all share.
std::size_t title_length(const std::set<std::string>& names, char separator, const Roster& roster) {
    if (names.empty()) return 0;
    const std::string& first = *names.begin();
    const std::size_t shared = std::ranges::mismatch(first, *names.rbegin()).in1 - first.begin();
    std::pair<std::ptrdiff_t, std::size_t> best;
    for (std::size_t cut = 1; cut <= shared && cut < first.size(); ++cut) {
        if (first[cut - 1] != separator) continue;
        const auto listed = [&](const std::string& name) { return roster.lists(name.substr(cut)); };
        best = std::max(best, {std::ranges::count_if(names, listed), cut});
    }
    return best.second;
}

const ClassEntry* gradescope_index(const std::vector<ClassEntry>& entries) {
    const ClassEntry* found = nullptr;
    for (const ClassEntry& entry : entries) {
        if (entry.path.filename() != kGradescopeIndex || contains(entry.path.parent_path().string(), "submission_"))
            continue;
        if (found == nullptr || entry.path.native().size() < found->path.native().size()) found = &entry;
    }
    return found;
}

}  // namespace

void require_site(const std::string& site) {
    const std::vector<std::string> sites = {"moodle", "canvas", "blackboard", "gradescope", "github"};
    if (std::ranges::count(sites, site) == 0) {
        throw InputError(fmt::format("--site {}: the sites are {}", quote(site), join(sites, ", ")));
    }
}

std::optional<Filing> read_site_name(const fs::path& path, const std::string& site) {
    for (auto part = path.begin(); part != path.end(); ++part) {
        const Words words{split(part->string(), '_')};
        std::optional<Filing> filing;
        if (site.empty() || site == "moodle") filing = moodle_name(words);
        if (!filing && (site.empty() || site == "blackboard")) filing = blackboard_name(words);
        if (!filing && (site.empty() || site == "canvas")) filing = canvas_name(words);
        if (!filing) continue;
        while (++part != path.end()) filing->own /= *part;
        return filing;
    }
    return std::nullopt;
}

Download::Download(std::string site, const fs::path& folder, const std::vector<ClassEntry>& entries,
                   const Roster& roster)
    : site_(std::move(site)) {
    if (site_ == "gradescope") read_gradescope(folder, entries);
    if (site_ == "blackboard") read_blackboard(folder, entries, roster);
    if (site_ == "github") read_github(folder, entries, roster);
}

void Download::read_gradescope(const fs::path& folder, const std::vector<ClassEntry>& entries) try {
    const ClassEntry* index = gradescope_index(entries);
    if (index == nullptr || !index->fault.empty()) {
        throw InputError(fmt::format("--site gradescope: {}, which names the students, is {}", kGradescopeIndex,
                                     index == nullptr ? "not in the download" : "not read: " + index->fault));
    }
    root_ = index->name.parent_path();
    known_[kGradescopeIndex].receipt = true;
    // The index has every attempt's results, so it is far larger than what formats::parse_yaml accepts.
    for (const auto& submission : YAML::Load(read_text(folder / index->path, kMaxJsonBytes))) {
        const auto text = [](const YAML::Node& value) { return value && value.IsScalar() ? value.Scalar() : ""; };
        Filing filing{.attempt = text(submission.second[":created_at"])};
        for (const YAML::Node& item : submission.second[":submitters"]) {
            const std::string email = text(item[":email"]);
            const std::string name = text(item[":name"]);
            const std::string sid = text(item[":sid"]);
            filing.owners.push_back({name.empty() ? email : name, sid.empty() ? email : sid, site_, email});
        }
        if (!filing.owners.empty()) known_[submission.first.Scalar()] = filing;
    }
} catch (const YAML::Exception& error) {
    throw InputError(fmt::format("{} is damaged: {}", kGradescopeIndex, printable(error.what())));
}

void Download::read_blackboard(const fs::path& folder, const std::vector<ClassEntry>& entries, const Roster& roster) {
    std::set<std::string> heads;
    for (const ClassEntry& entry : entries) {
        const std::optional<Filing> filing = entry.fault.empty() ? read_site_name(entry.name, site_) : std::nullopt;
        if (!filing) continue;
        const std::string& head = *heads.insert(filing->owners.front().name).first;
        if (!filing->receipt || entry.is_folder) continue;
        // A receipt begins "Name: Jo Doe (jdoe)".
        const std::string text = read_text(folder / entry.path, kMaxJsonBytes);
        const std::string line = text.substr(0, text.find(")\n"));
        const std::string user = line.substr(line.rfind('(') + 1);
        if (head.ends_with('_' + user)) known_[head].owners = {{user, user, site_}};
    }
    const std::size_t title = title_length(heads, '_', roster);
    for (const std::string& head : heads) {
        const std::string user = head.substr(title > 0 ? title : head.find('_') + 1);
        known_.try_emplace(head, Filing{{{user, user, site_}}});
    }
}

// `gh classroom clone student-repos` makes TITLE-submissions/TITLE-USERNAME.
void Download::read_github(const fs::path& folder, const std::vector<ClassEntry>& entries, const Roster& roster) {
    const auto clones_in = [&](const fs::path& parent) {
        std::set<std::string> names;
        for (const ClassEntry& entry : entries) {
            if (entry.is_folder && !entry.is_litter && entry.name.parent_path() == parent)
                names.insert(entry.name.filename());
        }
        return names;
    };
    std::set<std::string> clones = clones_in("");
    if (clones.size() == 1 && clones.begin()->ends_with(kGithubSuffix)) clones = clones_in(root_ = *clones.begin());
    std::string title = (root_.empty() ? fs::canonical(folder) : root_).filename().string();
    title.resize(title.ends_with(kGithubSuffix) ? title.size() - kGithubSuffix.size() + 1 : 0);
    const std::size_t guess = title_length(clones, '-', roster);
    for (const std::string& clone : clones) {
        const bool titled = !title.empty() && clone.size() > title.size() && clone.starts_with(title);
        const std::string user = clone.substr(titled ? title.size() : guess);
        known_[clone].owners = {{user, user, site_}};
    }
}

std::optional<Filing> Download::read(const ClassEntry& entry) const {
    if (site_ != "gradescope" && site_ != "github") {
        std::optional<Filing> filing = read_site_name(entry.name, site_);
        const auto known = filing ? known_.find(filing->owners.front().name) : known_.end();
        if (known != known_.end()) filing->owners = known->second.owners;
        return site_ == "blackboard" && known == known_.end() ? std::nullopt : filing;
    }
    const fs::path inside = entry.name.lexically_relative(root_);
    const auto known = inside.empty() ? known_.end() : known_.find(*inside.begin());
    if (known == known_.end()) return std::nullopt;
    Filing filing = known->second;
    filing.own = inside.lexically_relative(known->first);
    filing.receipt = filing.receipt || filing.own == (site_ == "github" ? ".git" : "metadata.yml");
    return filing;
}

}  // namespace judge::classroom
