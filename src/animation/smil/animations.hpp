// A document's `animate`, `set`, `animateTransform` and `animateMotion` elements.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "animation/timeline_length.hpp"
#include "base/task.hpp"
#include "dom/document.hpp"

namespace panto::animation::smil {

struct TimeGraph;

/// Immutable, so any number of threads may each take a `Sample` of it. Copies are cheap.
class Animations {
 public:
  Animations() = default;
  /// Warns of invalid animations and leaves them out. The document must outlive the result. One
  /// without animation elements costs nothing.
  Animations(const dom::Document& document, std::span<const std::string> languages, Task& task);

  bool is_empty() const { return graph_ == nullptr; }
  /// Whether any target is an attribute that is no property.
  bool animates_attributes() const;
  /// In document order.
  std::vector<const dom::Element*> targets() const;
  /// Adds when the finite animations end and how often the endless ones come round.
  void add_to(TimelineLength& length) const;

 private:
  friend class Sample;

  std::shared_ptr<const TimeGraph> graph_;
};

}  // namespace panto::animation::smil
