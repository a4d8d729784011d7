// Elements where they stand in their document, reached from the root without drawing it.
#pragma once

#include <optional>
#include <unordered_map>

#include "layout/viewport.hpp"

namespace panto::layout {

class Lineage {
 public:
  struct Link {
    /// The element with the scope that its ancestors give it.
    Styled styled;
    /// For an `svg` element.
    std::optional<Viewport> viewport;
    const Link* parent = nullptr;
  };

  /// `root_scope.viewport` is the size of the root's box.
  Lineage(Context& context, const Scope& root_scope) : context_(context), root_scope_(root_scope) {}

  /// Lives as long as the lineage.
  const Link& of(const dom::Element& element);

 private:
  Context& context_;
  Scope root_scope_;
  std::unordered_map<const dom::Element*, Link> links_;
};

/// Like `lay_out_content`, but a part of a text gives its own glyphs.
Content lay_out_in_place(Context& context, const Lineage::Link& link);

/// The element's CTM as if no transform depended on a bounding box, and outside any instance.
Matrix rough_host_from_user(Context& context, const dom::Element& element);

}  // namespace panto::layout
