// `context-fill` and `context-stroke` (SVG 2, section 11.2).
#pragma once

#include <optional>

#include "layout/core/context.hpp"

namespace panto::layout {

/// The fill and stroke of a `use`, or of a shape with markers, for the elements that it brings in.
///
/// A gradient or pattern belongs to the owner's user space and bounding box, and neither is known
/// from the inside while layout works upwards. So such a paint is first given as a stand-in, which
/// `apply` replaces once the content is complete.
class ContextPaints {
 public:
  explicit ContextPaints(const StyledElement& owner) : owner_(owner) {}

  /// `kind` is `context_fill` or `context_stroke`.
  std::optional<scene::Paint> paint(Context& context, style::Paint::Kind kind);
  bool are_used() const { return are_used_; }

  /// `content`'s parent space is the owner's user space, and `box` is the owner's fill box.
  scene::NodePtr apply(Context& context, scene::NodePtr content, const Box& box) const;

 private:
  const StyledElement& owner_;
  bool are_used_ = false;
  /// A stand-in is a pattern whose content is one of these empty nodes.
  scene::NodePtr fill_token_;
  scene::NodePtr stroke_token_;
};

}  // namespace panto::layout
