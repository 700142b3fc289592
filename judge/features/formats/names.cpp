#include "features/formats/names.hpp"

#include <unicase.h>
#include <unictype.h>
#include <uninorm.h>
#include <unistr.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

#include "platform/support/text.hpp"

namespace judge::formats {
namespace {

constexpr std::size_t kMaxIdBytes = 64;

// The character that starts `text` if it is '_', or a letter, accent or digit of any script. Otherwise it is empty.
std::string_view first_letter(std::string_view text) {
    ucs4_t code = 0;
    const int length = u8_mbtouc(&code, reinterpret_cast<const std::uint8_t*>(text.data()), text.size());
    const bool is_letter =
        uc_is_general_category_withtable(code, UC_CATEGORY_MASK_L | UC_CATEGORY_MASK_M | UC_CATEGORY_MASK_Nd);
    return text.substr(0, is_letter || code == '_' ? length : 0);
}

}  // namespace

std::string make_id(std::string_view text) {
    const std::string valid = valid_utf8(text);
    std::size_t length = 0;
    const std::unique_ptr<std::uint8_t, void (*)(void*)> lower(
        u8_tolower(reinterpret_cast<const std::uint8_t*>(valid.data()), valid.size(), nullptr, UNINORM_NFC, nullptr,
                   &length),
        std::free);
    std::string id;
    for (std::string_view rest(reinterpret_cast<const char*>(lower.get()), length); !rest.empty();) {
        const std::string_view letter = first_letter(rest);
        if (id.size() + letter.size() > kMaxIdBytes) break;
        id += !letter.empty() ? letter : id.empty() || id.back() == '-' ? "" : "-";
        rest.remove_prefix(std::max<std::size_t>(letter.size(), 1));
    }
    while (id.ends_with('-')) id.pop_back();
    return is_new_id(id) ? id : "problem";
}

bool is_new_id(std::string_view id) {
    std::string_view rest = id;
    while (!rest.empty() && (rest.front() == '-' || !first_letter(rest).empty()))
        rest.remove_prefix(std::max<std::size_t>(first_letter(rest).size(), 1));
    return rest.empty() && !id.empty() && id.size() <= kMaxIdBytes && id.front() != '-' && id != "common";
}

}  // namespace judge::formats
