#pragma once

#include "features/web/loopback.hpp"
#include "platform/support/files.hpp"
#include "platform/support/named_files.hpp"
#include "platform/toolchain/workbench.hpp"

namespace judge::listen {

constexpr std::size_t kMaxRequestBytes = 16 * kMegabyte;

// Throws a Refusal for every request but a post of JSON from a browser extension or from a program.
void admit(const httplib::Request& request);

struct ProblemFolder {
    std::string title;
    fs::path source;
    std::size_t cases = 0;
    std::vector<std::string> notes;  // what was left as it was, and what cannot be judged here
};

// The text that a new source file starts from: the user's template, else the language's starter, else nothing.
std::string source_template(const Settings& settings, const Language& language, const std::string& title,
                            const NamedFiles& files = {});

// Makes ROOT/CONTEST/PROBLEM/ from what Competitive Companion sent, with cases.json, origin.txt and a source file. No
// file that exists is changed. Throws InputError if `message` is not such a problem.
ProblemFolder make_problem_folder(std::string_view message, const fs::path& root, const Settings& settings,
                                  const Language& language);

}  // namespace judge::listen
