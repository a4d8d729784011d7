#pragma once

#include <memory>

#include "animation/timeline.hpp"
#include "text/font_set.hpp"

namespace panto::layout {

class Assets;

/// A document with all that is worked out once for it, whatever the moment or the size. Any number
/// of threads may lay it out at once. The document must outlive it.
class Model {
 public:
  /// `assets` may be kept across edits of the document, so that its images are decoded once.
  Model(animation::Timeline timeline, std::shared_ptr<const Assets> assets, Task& task);

  const dom::Document& document() const { return timeline_.cascade().document(); }
  const animation::Timeline& timeline() const { return timeline_; }
  const text::FontSet& fonts() const { return *fonts_; }
  const Assets& assets() const { return *assets_; }

 private:
  animation::Timeline timeline_;
  std::shared_ptr<const Assets> assets_;
  std::shared_ptr<const text::FontSet> fonts_;
};

}  // namespace panto::layout
