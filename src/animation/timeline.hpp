// All of a document's animation, apart from any one moment.
#pragma once

#include <memory>
#include <vector>

#include "base/task.hpp"
#include "style/cascade.hpp"

namespace panto::animation {

struct Schedule;

/// Immutable, so any number of threads may sample it, each with its own `Sampler`. Copies are
/// cheap, and for a document with no animation so is making one. Times are in seconds.
class Timeline {
 public:
  /// Warns of invalid animations.
  Timeline(style::Cascade cascade, Task& task);
  /// For a document that was edited at `edit_time`, which starts the transitions that its styles
  /// ask for. `before` is of the unedited clone, and is not needed afterwards.
  Timeline(style::Cascade cascade, const Timeline& before, double edit_time, Task& task);

  /// The same animations and transitions in another environment.
  Timeline in_environment(style::Environment environment, Task& task) const;

  const style::Cascade& cascade() const { return cascade_; }

  bool is_animated() const { return schedule_ != nullptr; }
  /// The elements that SMIL animates, in document order.
  std::vector<const dom::Element*> smil_targets() const;
  /// When the last finite animation has ended, else 0.
  double settled_time() const;
  /// Long enough for every finite animation to end and every endless one to come round; 0 for a
  /// still.
  double loop_duration() const;

 private:
  friend class Sampler;

  style::Cascade cascade_;
  std::shared_ptr<const Schedule> schedule_;
  bool is_edited_ = false;
};

}  // namespace panto::animation
