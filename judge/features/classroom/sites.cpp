#include "features/classroom/sites.hpp"

#include <fmt/format.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <map>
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

// Gradescope and GitHub give each submission a folder. The filings of those folders, by their paths.
using Submissions = std::map<fs::path, Filing>;

Submissions read_gradescope(const fs::path& folder, const std::vector<ClassEntry>& entries) try {
    const ClassEntry* index = nullptr;
    for (const ClassEntry& entry : entries) {
        if (entry.path.filename() != kGradescopeIndex || contains(entry.path.parent_path().string(), "submission_"))
            continue;
        if (index == nullptr || entry.path.native().size() < index->path.native().size()) index = &entry;
    }
    if (index == nullptr || !index->fault.empty()) {
        throw InputError(fmt::format("--site gradescope: {}, which names the students, is {}", kGradescopeIndex,
                                     index == nullptr ? "not in the download" : "not read: " + index->fault));
    }
    Submissions found = {{index->name, {.receipt = true}}};
    // The index has every attempt's results, so it is far larger than what formats::parse_yaml accepts.
    for (const auto& submission : YAML::Load(read_text(folder / index->path, kMaxJsonBytes))) {
        const auto text = [](const YAML::Node& value) { return value && value.IsScalar() ? value.Scalar() : ""; };
        Filing filing{.attempt = text(submission.second[":created_at"])};
        for (const YAML::Node& item : submission.second[":submitters"]) {
            const std::string email = text(item[":email"]);
            const std::string name = text(item[":name"]);
            const std::string sid = text(item[":sid"]);
            filing.owners.push_back({name.empty() ? email : name, sid.empty() ? email : sid, "gradescope", email});
        }
        if (!filing.owners.empty()) found[index->name.parent_path() / submission.first.Scalar()] = filing;
    }
    return found;
} catch (const YAML::Exception& error) {
    throw InputError(fmt::format("{} is damaged: {}", kGradescopeIndex, printable(error.what())));
}

// Takes the assignment's title off each owner's name.
void name_blackboard_users(std::vector<Filing>& filings, const fs::path& folder, const std::vector<ClassEntry>& entries,
                           const Roster& roster) {
    std::set<std::string> heads;
    std::map<std::string, std::string> users;  // by head
    for (std::size_t i = 0; i < entries.size(); ++i) {
        if (filings[i].owners.empty() || !entries[i].fault.empty()) continue;
        const std::string& head = *heads.insert(filings[i].owners.front().name).first;
        if (!filings[i].receipt || entries[i].is_folder) continue;
        // A receipt begins "Name: Jo Doe (jdoe)".
        const std::string text = read_text(folder / entries[i].path, kMaxJsonBytes);
        const std::string line = text.substr(0, text.find(")\n"));
        const std::string user = line.substr(line.rfind('(') + 1);
        if (head.ends_with('_' + user)) users[head] = user;
    }
    const std::size_t title = title_length(heads, '_', roster);
    for (const std::string& head : heads) users.try_emplace(head, head.substr(title > 0 ? title : head.find('_') + 1));
    for (Filing& filing : filings) {
        const auto user = filing.owners.empty() ? users.end() : users.find(filing.owners.front().name);
        filing.owners.clear();
        if (user != users.end()) filing.owners.push_back({user->second, user->second, "blackboard"});
    }
}

// `gh classroom clone student-repos` makes TITLE-submissions/TITLE-USERNAME.
Submissions read_github(const fs::path& folder, const std::vector<ClassEntry>& entries, const Roster& roster) {
    const auto clones_in = [&](const fs::path& parent) {
        std::set<std::string> names;
        for (const ClassEntry& entry : entries) {
            if (entry.is_folder && !entry.is_litter && entry.name.parent_path() == parent)
                names.insert(entry.name.filename());
        }
        return names;
    };
    fs::path root;
    std::set<std::string> clones = clones_in("");
    if (clones.size() == 1 && clones.begin()->ends_with(kGithubSuffix)) clones = clones_in(root = *clones.begin());
    std::string title = (root.empty() ? fs::canonical(folder) : root).filename().string();
    title.resize(title.ends_with(kGithubSuffix) ? title.size() - kGithubSuffix.size() + 1 : 0);
    const std::size_t guess = title_length(clones, '-', roster);
    Submissions found;
    for (const std::string& clone : clones) {
        const bool titled = !title.empty() && clone.size() > title.size() && clone.starts_with(title);
        const std::string user = clone.substr(titled ? title.size() : guess);
        found[root / clone].owners = {{user, user, "github"}};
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

std::vector<Filing> read_download(const std::string& site, const fs::path& folder,
                                  const std::vector<ClassEntry>& entries, const Roster& roster) {
    const Submissions folders = site == "gradescope" ? read_gradescope(folder, entries)
                                : site == "github"   ? read_github(folder, entries, roster)
                                                     : Submissions();
    std::vector<Filing> filings;
    for (const ClassEntry& entry : entries) {
        Filing& filing = filings.emplace_back(read_site_name(entry.name, site).value_or(Filing()));
        for (fs::path above = entry.name; above.has_filename(); above = above.parent_path()) {
            if (!folders.contains(above)) continue;
            filing = folders.at(above);
            filing.own = entry.name.lexically_relative(above);
            filing.receipt = filing.receipt || filing.own == (site == "github" ? ".git" : "metadata.yml");
        }
    }
    if (site == "blackboard") name_blackboard_users(filings, folder, entries, roster);
    return filings;
}

}  // namespace judge::classroom
