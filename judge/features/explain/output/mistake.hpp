#pragma once

#include "core/report/style.hpp"
#include "features/explain/result/mistake.hpp"
#include "platform/support/json.hpp"

namespace judge::explain {

std::string format_mistake(const Mistake& mistake, const Style& style);
Json mistake_json(const Mistake& mistake);

}  // namespace judge::explain
