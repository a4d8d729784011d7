#include "incremental/change.hpp"

#include <algorithm>
#include <array>

namespace panto::incremental {

Change change_of(std::string_view name) {
  // None is inherited, and no other computed value depends on one.
  constexpr auto placing =
      std::to_array<std::string_view>({"transform", "transform-origin", "translate", "rotate",
                                       "scale", "offset-distance", "offset-rotate", "opacity"});
  return std::ranges::find(placing, name) != placing.end() ? Change::placement : Change::subtree;
}

}  // namespace panto::incremental
