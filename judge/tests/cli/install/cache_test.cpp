#include "platform/support/cache.hpp"

#include <unistd.h>

#include <atomic>
#include <chrono>

#include "platform/support/parallel.hpp"
#include "tests/common/testing.hpp"

namespace judge::testing {
namespace {

class CacheTest : public JudgeTest {
protected:
    static constexpr std::int64_t kEntryBytes = 100'000;

    CacheEntry put(const std::string& key) const {
        return cache.store("kind", key, [&](const fs::path& folder) { write_file(folder / "data", content(key)); });
    }
    static std::string content(const std::string& key) { return key + std::string(kEntryBytes - key.size(), '.'); }
    bool has(const std::string& key) const { return fs::exists(cache.root() / "kind" / key); }
    static void age(const fs::path& path, int hours) {
        fs::last_write_time(path, fs::file_time_type::clock::now() - std::chrono::hours(hours));
    }

    const Cache cache{dir() / "cache/judge", 10 * kEntryBytes};
};

TEST_F(CacheTest, StaysWithinItsLimit) {
    for (int key = 0; key < 40; ++key) {
        put(std::to_string(key));
        EXPECT_LE(cache.size_bytes(), cache.limit_bytes());
    }
    EXPECT_TRUE(has("39"));
    EXPECT_GT(cache.size_bytes(), cache.limit_bytes() / 2);
}

TEST_F(CacheTest, EvictsWhatWasUsedLongestAgoButNothingInUse) {
    const CacheEntry held = put("held");
    age(held.path, 4);
    age(put("used").path, 3);
    age(put("old").path, 2);
    age(put("new").path, 1);
    ASSERT_TRUE(cache.find("kind", "used"));
    cache.shrink_to(3 * kEntryBytes + kEntryBytes / 2);
    EXPECT_FALSE(has("old"));
    EXPECT_TRUE(has("held") && has("used") && has("new"));
}

TEST_F(CacheTest, HealsEachKindOfDamage) {
    const std::vector<std::function<void(const fs::path&)>> damages = {
        [](const fs::path& entry) { fs::resize_file(entry / "data", 5); },
        [](const fs::path& entry) { fs::remove(entry / "data"); },
        [](const fs::path& entry) { fs::remove(entry / ".list"); },
        [](const fs::path& entry) { fs::permissions(entry / "data", fs::perms::none); },
        [](const fs::path& entry) {
            fs::remove(entry / "data");
            fs::permissions(entry, fs::perms::none);
        },
        [](const fs::path& entry) {
            write_file(entry / "data", content("other"));
            age(entry / "data", 1);
        },
        [](const fs::path& entry) {
            fs::remove_all(entry);
            write_file(entry, "a file");
        },
        [](const fs::path& entry) {
            fs::remove_all(entry.parent_path());
            write_file(entry.parent_path(), "a file");
        },
        [&](const fs::path&) { fs::remove_all(cache.root()); }};
    for (std::size_t i = 0; i < damages.size(); ++i) {
        damages[i](fs::path(put("key").path));
        EXPECT_FALSE(cache.find("kind", "key")) << i;
        EXPECT_EQ(read_file(put("key").path / "data", kMegabyte), content("key")) << i;
    }
}

TEST_F(CacheTest, AFailedFillLeavesNothing) {
    const auto fail = [](const fs::path& folder) {
        write_file(folder / "data", "half");
        throw JudgeError("failed");
    };
    EXPECT_THROW(cache.store("kind", "key", fail), JudgeError);
    EXPECT_FALSE(cache.find("kind", "key"));
    EXPECT_EQ(cache.size_bytes(), 0);
}

// Locks belong to open descriptors, so threads contend for them just as processes do.
TEST_F(CacheTest, AnEntryIsWholeForAsLongAsItIsHeld) {
    std::atomic<int> whole = 0;
    parallel_for(600, 8, [&](std::size_t index, int) {
        const std::string key = std::to_string(index % 3);
        std::optional<CacheEntry> entry = cache.find("kind", key);
        if (!entry) entry = put(key);
        cache.shrink_to(0);
        if (read_file(entry->path / "data", kMegabyte) == content(key)) ++whole;
    });
    EXPECT_EQ(whole, 600);
}

TEST_F(CacheTest, AWorkspaceKeepsItsChangesUntilItIsEvicted) {
    write_file(cache.workspace("work", "key").path / "data", "kept");
    {
        const CacheEntry held = cache.workspace("work", "key");
        cache.shrink_to(0);
        EXPECT_EQ(read_file(held.path / "data", kMegabyte), "kept");
    }
    cache.shrink_to(0);
    EXPECT_TRUE(fs::is_empty(cache.workspace("work", "key").path));
}

TEST_F(CacheTest, TheCommandShowsAndClearsIt) {
    env.push_back("XDG_CACHE_HOME=" + (dir() / "cache").string());
    write("cache/other/file", "another program's");
    write("cache/judge/drafts/left-by-a-kill/entry/data", "half");
    write_file(settings_path(), R"({"cache_limit_mb": 64})");
    put("key");
    EXPECT_PRED2(contains, judge({"cache"}).out, "0.1 MB of 64.0 MB");
    EXPECT_EQ(judge({"cache", "empty"}).status, 2);
    EXPECT_EQ(judge({"cache", "clear"}).status, 0);
    EXPECT_EQ(cache.size_bytes(), 0);
    EXPECT_TRUE(fs::exists(dir() / "cache/other/file"));
}

TEST_F(CacheTest, APrivateTemporaryFolderServesWhereTheHomeCannot) {
    env.insert(env.end(), {"XDG_CACHE_HOME=" + write("file", "").string(), "TMPDIR=" + dir().string()});
    write("one.json", R"({"cases": [{"input": "", "output": "1\n"}]})");
    write("one.c", "int puts(const char*);\nint main(void) { puts(\"1\"); }\n");
    EXPECT_EQ(judge({"submit", "one.json", "one.c"}).status, 0);
    fs::permissions(dir() / ("judge-cache-" + std::to_string(geteuid())), fs::perms::all);
    const Outcome shared = judge({"submit", "one.json", "one.c"});
    EXPECT_EQ(shared.status, 2);
    EXPECT_TRUE(contains(shared.err, "set XDG_CACHE_HOME")) << shared.err;
}

TEST_F(CacheTest, ADamagedProgramIsBuiltAgain) {
    env.push_back("XDG_CACHE_HOME=" + (dir() / "cache").string());
    write("one.json", R"({"cases": [{"input": "", "output": "1\n"}]})");
    write("one.c", "int puts(const char*);\nint main(void) { puts(\"1\"); }\n");
    const auto was_cached = [&] {
        const Outcome outcome = judge({"submit", "one.json", "one.c", "--json"});
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        return outcome.json().at("compile").at("cached").boolean();
    };
    EXPECT_FALSE(was_cached());
    EXPECT_TRUE(was_cached());
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(cache.root())) {
        if (entry.is_regular_file() && entry.path().filename() != ".list")
            fs::resize_file(entry, entry.file_size() / 2);
    }
    EXPECT_FALSE(was_cached());
    EXPECT_TRUE(was_cached());
}

}  // namespace
}  // namespace judge::testing
