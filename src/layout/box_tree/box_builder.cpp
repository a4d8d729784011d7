#include "layout/box_tree/box_builder.hpp"

#include "layout/box_tree/container_builder.hpp"
#include "layout/box_tree/html_support.hpp"

namespace panto::layout {
namespace {

const CssBox& build_root_box(BoxTree& tree, ImageCache& images, Counters& counters,
                             const StyledElement& foreign_object) {
  CssBox& root = tree.add(foreign_object, BoxKind::block, BoxRole::independent, nullptr);
  if (const auto ancestor = decorating_ancestor(foreign_object, drawn_decorations)) {
    (root.decorating_box != nullptr ? root.outer_decorating_box : root.decorating_box) =
        &tree.add(*ancestor, BoxKind::block, BoxRole::independent, nullptr);
  }
  const style::Cascade& cascade = foreign_object.document.sampler().cascade();
  BoxWalk walk{tree, images, counters, {cascade, counters, tree.budget()}};
  const Counters::Scope scope(counters, foreign_object);
  ContainerBuilder(walk, root).build();
  return root;
}

}  // namespace

const CssBox& build_boxes(BoxTree& tree, ImageCache& images, const StyledElement& foreign_object) {
  warn_if_unsupported(foreign_object);
  Counters counters(tree.budget());
  const CssBox& root = build_root_box(tree, images, counters, foreign_object);
  if (!counters.needs_second_walk()) {
    return root;
  }
  counters.rewind();
  return build_root_box(tree, images, counters, foreign_object);
}

}  // namespace panto::layout
