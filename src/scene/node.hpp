// The read-only tree that painting works from. Instances of one element share their nodes.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "base/bitmap.hpp"
#include "base/image_file.hpp"
#include "geometry/homography.hpp"
#include "geometry/path.hpp"
#include "geometry/pen.hpp"
#include "scene/annotation.hpp"
#include "scene/effects.hpp"
#include "scene/paint.hpp"

namespace panto::scene {

struct Fill {
  Paint paint;
  FillRule rule = FillRule::nonzero;
};

struct Stroke {
  Paint paint;
  Pen pen;
  /// `vector-effect: non-scaling-stroke`: the pen is in host units (see Scene), not the node's.
  bool non_scaling = false;
};

struct Shape {
  std::shared_ptr<const Path> path;
  std::optional<Fill> fill;
  /// Null for none. Most shapes have none, so it is kept out of line.
  std::shared_ptr<const Stroke> stroke;
  bool stroke_first = false;
  bool antialias = true;
};

enum class Sampling : std::uint8_t { smooth, nearest };

/// One unit of the node's space is one of the bitmap's pixels.
struct Image {
  std::shared_ptr<const Bitmap> bitmap;
  Sampling sampling = Sampling::smooth;
  /// The file that the bitmap was decoded from, if it is such a one and the scene is annotated.
  std::shared_ptr<const ImageFile> file;

  bool operator==(const Image&) const = default;
};

inline constexpr double most_baseline_step = 0.5;

struct Group {
  /// In painting order.
  std::vector<std::shared_ptr<const Node>> children;
  /// Null for none. With one, a group may have no children.
  std::shared_ptr<const Annotation> annotation;
  /// For a run of glyphs, the y of their baseline. Where that is level on the device, they move by
  /// up to `most_baseline_step` to stand on a pixel's edge. The node's extents allow for that.
  std::optional<double> baseline;
  /// Whether any child `blends_with_backdrop`.
  bool has_blending = false;
  /// Only during layout: whether it is, or holds, the stand-in for a filtered backdrop.
  bool awaits_backdrop = false;
};

/// Flat content under true perspective. It blends with nothing outside itself.
struct Projection {
  struct View {
    /// From the parent space of the content.
    Homography node_from_content;
    /// Holds all that need be painted, and lies in front of the eye.
    ConvexPolygon outline;

    bool operator==(const View&) const = default;
  };

  std::shared_ptr<const Node> content;
  /// Out of line, so that other nodes are no larger for it.
  std::shared_ptr<const View> view;
};

/// Holds everything that a node paints, and maybe more.
struct Extent {
  Box box;
  /// Non-scaling strokes reach this many host units beyond `box`.
  double host_outset = 0;

  bool operator==(const Extent&) const = default;
};

struct Node {
  /// Invertible.
  Matrix parent_from_node;
  /// Of the content alone, before its effects, in the node's own space.
  Extent content_extent;
  /// After filters, clips and masks, in the parent's space.
  Extent extent;
  /// Null for none.
  std::shared_ptr<const Effects> effects;
  std::variant<Group, Shape, Image, Projection> content;
};

using NodePtr = std::shared_ptr<const Node>;

/// Null for none.
inline const Annotation* annotation_of(const Node& node) {
  const auto* group = std::get_if<Group>(&node.content);
  return group != nullptr ? group->annotation.get() : nullptr;
}

/// Only during layout: whether the node is, or holds, the stand-in for a filtered backdrop.
inline bool awaits_backdrop(const Node& node) {
  if (const auto* projection = std::get_if<Projection>(&node.content)) {
    return awaits_backdrop(*projection->content);
  }
  const auto* group = std::get_if<Group>(&node.content);
  return group != nullptr && group->awaits_backdrop;
}

/// Whether any of the node's content blends with what lies behind it, unless the node is isolated.
inline bool has_blending(const Node& node) {
  const auto* group = std::get_if<Group>(&node.content);
  return group != nullptr && group->has_blending;
}

/// The same with the node's own effects applied.
inline bool blends_with_backdrop(const Node& node) {
  const Effects* effects = node.effects.get();
  if (effects != nullptr && effects->blend != BlendMode::normal) {
    return true;
  }
  return (effects == nullptr || !effects->isolate) && has_blending(node);
}

/// A document at one moment. Its root's parent space is the host's: CSS pixels of the viewport.
struct Scene {
  Size size;
  /// The root's `background-color`, which covers the whole canvas.
  Color background;
  /// Null where nothing is drawn.
  NodePtr root;
  /// The document's title and its root's id, in a scene with annotations.
  std::string title;
  std::string id;
};

}  // namespace panto::scene
