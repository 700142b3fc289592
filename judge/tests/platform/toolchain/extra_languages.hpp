#pragma once

#include "tests/common/testing.hpp"

// As NEEDS_LANGUAGE, but the tests of Kotlin and C# may always be skipped: no script installs their toolchains.
#define NEEDS_LANGUAGE_UNLESS_EXTRA(id)                                                          \
    if (((id) == "kotlin" || (id) == "csharp") && !::judge::testing::why_unusable(id).empty()) { \
        GTEST_SKIP() << ::judge::testing::why_unusable(id);                                      \
    }                                                                                            \
    NEEDS_LANGUAGE(id)
