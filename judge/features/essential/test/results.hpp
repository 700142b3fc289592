#pragma once

#include "core/report/style.hpp"
#include "features/essential/ci/ci_report.hpp"
#include "features/essential/test/source_file.hpp"

namespace judge::repository {

// The failures. Many may have one cause, such as a missing header or compiler, and the first of those stands for all.
SourceFiles distinct_failures(const SourceFiles& files);

// One line with the verdict, the file and the reason.
std::string format_line(const SourceFile& source, const Style& style);
// The counts, in a sentence or two.
std::string format_counts(const SourceFiles& files);
std::string format_json(const SourceFiles& files, bool ok);
std::vector<ci::Result> ci_results(const SourceFiles& files);

// Makes "expect" in each judge.json agree with the results, and drops its entries for files that are gone.
void record_failures(const SourceFiles& files);

}  // namespace judge::repository
