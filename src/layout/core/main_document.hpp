#pragma once

#include <memory>

#include "layout/core/assets.hpp"

namespace panto::layout {

/// A document with all that is worked out once for it, whatever the moment or the size. Any number
/// of threads may lay it out at once. The document must outlive it.
class MainDocument {
 public:
  /// `assets` may be kept across edits of the document, so that its images are decoded once.
  MainDocument(animation::Timeline timeline, std::shared_ptr<const Assets> assets, Task& task)
      : assets_(std::move(assets)), prepared_(assets_->prepare(std::move(timeline), task)) {}
  /// After edits that left the style sheets of `before` as they were, and so its fonts.
  MainDocument(animation::Timeline timeline, const MainDocument& before)
      : assets_(before.assets_), prepared_{std::move(timeline), before.prepared_.fonts} {}

  const dom::Document& tree() const { return timeline().cascade().document(); }
  const animation::Timeline& timeline() const { return prepared_.timeline; }
  const PreparedDocument& prepared() const { return prepared_; }
  const Assets& assets() const { return *assets_; }

 private:
  std::shared_ptr<const Assets> assets_;
  PreparedDocument prepared_;
};

}  // namespace panto::layout
