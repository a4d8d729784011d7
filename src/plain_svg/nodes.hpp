#pragma once

#include <array>
#include <map>
#include <optional>
#include <utility>

#include "panto/pages.hpp"
#include "plain_svg/clips.hpp"
#include "plain_svg/images.hpp"
#include "plain_svg/shapes.hpp"

namespace panto::plain_svg {

/// The walk over the scene. A node that is referred to more than once becomes a definition.
class NodeWriter final : public SubtreeWriter {
 public:
  /// `output` is the precision of the canvas.
  NodeWriter(const PageOptions& options, const Precision& output, const Survey& survey,
             Definitions& definitions, Task& task);
  NodeWriter(const NodeWriter&) = delete;
  NodeWriter& operator=(const NodeWriter&) = delete;

  Tag write_root(const scene::Node& root, const Matrix& output_from_host, const Box& canvas);
  Tag write_subtree(const scene::Node& node, const Space& parent) override;

 private:
  /// With the linear part of the host's matrix, where the node depends on that.
  using Instance = std::pair<const scene::Node*, std::array<double, 4>>;

  Graphic write_node(const scene::Node& node, const Space& parent);
  Graphic write_in_place(const scene::Node& node, const Space& parent);
  Graphic write_group(const scene::Group& group, const Space& space);
  std::vector<Graphic> write_children(const scene::Group& group, const Space& space);
  std::optional<Graphic> write_placeholder(const scene::Node& node, const Space& space) const;
  void add_effects(const scene::Node& node, Space space, Graphic& graphic);

  SvgText text_;
  Precision output_;
  Context context_;
  PaintWriter paints_;
  ShapeWriter shapes_;
  ImageWriter images_;
  ClipWriter clips_;
  std::map<Instance, Tag> uses_;
};

}  // namespace panto::plain_svg
