#include "base/source.hpp"

#include <algorithm>
#include <utility>

#include "base/utf8.hpp"

namespace panto {
namespace {

// Milestones are spaced by bytes rather than by lines because minified files are one line.
constexpr std::size_t milestone_spacing = 1024;

}  // namespace

Source::Source(std::string name, std::string text, std::filesystem::path location)
    : name_(std::move(name)), text_(std::move(text)), location_(std::move(location)) {}

LineAndColumn Source::locate(std::size_t offset) const {
  std::call_once(indexed_, [this] {
    milestones_.push_back({0, {1, 1}});
    for (std::size_t at = milestone_spacing; at <= text_.size(); at += milestone_spacing) {
      milestones_.push_back(advance(milestones_.back(), at));
    }
  });
  offset = std::min(offset, text_.size());
  return advance(milestones_[offset / milestone_spacing], offset).place;
}

Source::Milestone Source::advance(Milestone from, std::size_t offset) const {
  LineAndColumn place = from.place;
  for (std::size_t at = from.offset; at < offset; ++at) {
    const char byte = text_[at];
    if (byte == '\n' || (byte == '\r' && text_[at + 1] != '\n')) {
      place = {place.line + 1, 1};
    } else if (!is_utf8_continuation(byte)) {
      ++place.column;
    }
  }
  return {offset, place};
}

}  // namespace panto
