#pragma once

#include "platform/settings/settings.hpp"
#include "platform/support/cache.hpp"

namespace judge {

// What building and running need from their surroundings. Read-only, so threads may share it.
struct Workbench {
    Settings settings;
    Cache cache;
    bool confined = true;  // for every Sandbox

    const Languages& languages() const { return settings.languages; }
};

}  // namespace judge
