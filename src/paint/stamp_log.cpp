#include "paint/stamp_log.hpp"

#include <cstddef>

#include "paint/canvas.hpp"

namespace panto::paint {

void StampLog::add(const PixelBox& area, bool is_stamped) {
  // About as much memory as the band's pixels take.
  constexpr std::size_t most_entries = 1 << 15;
  has_stamps_ = has_stamps_ || is_stamped;
  if (entries_.size() < most_entries) {
    entries_.push_back({area, is_stamped});
  } else {
    is_complete_ = false;
  }
}

bool StampLog::agrees_outside(const PixelBox& damage, const StampLog& other) const {
  if (!has_stamps_ && !other.has_stamps_) {
    return true;
  }
  return is_complete_ && other.is_complete_ &&
         choices_outside(damage) == other.choices_outside(damage);
}

std::vector<bool> StampLog::choices_outside(const PixelBox& damage) const {
  std::vector<bool> choices;
  for (const Entry& entry : entries_) {
    if (!contains(damage, entry.area)) {
      choices.push_back(entry.is_stamped);
    }
  }
  return choices;
}

}  // namespace panto::paint
