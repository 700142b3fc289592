#include "features/classroom/commands/classroom.hpp"
#include "features/essential/verify/verify.hpp"

namespace judge {
namespace {

struct MergeCommand : Subcommand {
    Texts parts;
    GradebookOutput output;

    Options options() override {
        return Options{option("PART", "", parts, "What each shard printed with --json, in any order")} +
               output.options();
    }

    int run(const Context& /*context*/) override {
        output.check(parts);
        std::vector<classroom::Gradebook> books;
        std::vector<JsonValue> verifications;
        read_shards(parts, [&](const std::string& kind, const JsonValue& part) {
            if (kind == "grade") return books.push_back(classroom::read_gradebook(part));
            verifications.push_back(part);
        });
        if (!books.empty()) return output.write(classroom::join_shards(std::move(books)));
        if (output.csv || output.points || output.upload || output.report)
            throw InputError(
                "--csv, --points, --upload and --report are for the parts of `judge grade`, not of `judge verify`");
        const verify::Merged merged = verify::merge(verifications);
        print_result(output.json ? merged.json : merged.text);
        return merged.ok ? kExitOk : kExitRejected;
    }
};

}  // namespace

const CommandFactory kMergeCommand = make_command<MergeCommand>;

}  // namespace judge
