#include "css/variables.hpp"

#include <algorithm>
#include <cstddef>

namespace panto::css {

std::optional<TokenSpan> Variables::find(std::string_view name, WorkMeter& work) const {
  constexpr std::size_t name_bytes_per_step = 4;
  for (const Variables* level = this; level != nullptr; level = level->inherited_.get()) {
    work.add(2 + name.size() / name_bytes_per_step);
    const auto found = std::ranges::lower_bound(level->own_, name, {}, &Entry::name);
    if (found != level->own_.end() && found->name == name) {
      return found->value;
    }
  }
  return std::nullopt;
}

}  // namespace panto::css
