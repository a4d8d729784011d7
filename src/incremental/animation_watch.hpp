#pragma once

#include <optional>
#include <string>
#include <unordered_set>
#include <vector>

#include "animation/animated_state.hpp"
#include "incremental/dependencies.hpp"
#include "layout/core/main_document.hpp"
#include "layout/core/view.hpp"

namespace panto::incremental {

struct AnimatedChange {
  ElementIndex index = 0;
  Change change = Change::none;
  /// Selectors see an animated `class`.
  bool is_of_class = false;
};

/// Finds what the passing of time has changed, by comparing the animated values of the elements
/// that have any. An animation that has ended, or holds still between steps, thus costs no layout.
class AnimationWatch {
 public:
  void add(ElementIndex index, bool is_unseen);

  /// All that it has been given.
  const std::vector<ElementIndex>& elements() const { return elements_; }
  /// The values that it holds may point into the document, so it must be told of an edit.
  void forget_values() { latest_.reset(); }

  /// The views differ in their time alone.
  std::vector<AnimatedChange> changes(const layout::MainDocument& document,
                                      const layout::View& from, const layout::View& to, Task& task);

 private:
  struct Moment {
    layout::View view;
    /// In the order of `elements_`.
    std::vector<animation::AnimatedState> states;
  };

  std::vector<ElementIndex> elements_;
  std::unordered_set<ElementIndex> known_;
  /// Animated in an instance or a pseudo-element, so they count as always changing.
  std::unordered_set<ElementIndex> unseen_;
  std::optional<Moment> latest_;
};

}  // namespace panto::incremental
