// What is done to a node as a whole. All geometry is in the node's own space.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "base/compositing.hpp"
#include "geometry/bounds.hpp"
#include "geometry/path.hpp"

namespace panto::scene {

struct Node;
struct Filter;
class Clip;

struct ClipShape {
  std::shared_ptr<const Path> path;
  Matrix node_from_shape;
  FillRule rule = FillRule::nonzero;
  bool antialias = true;
  /// Cut this shape alone; null for none. Their node space is this shape's own space. They are
  /// shared, or each level of nested clips would copy all the levels below.
  std::shared_ptr<const std::vector<Clip>> cuts;
  /// Holds the path, in its own space.
  Box bounds = control_bounds(*path);
};

/// The union of its shapes, which its copies share.
class Clip {
 public:
  /// Lets nothing through.
  Clip() = default;
  explicit Clip(std::vector<ClipShape> shapes)
      : shapes_(std::make_shared<const std::vector<ClipShape>>(std::move(shapes))) {
    for (const ClipShape& shape : *shapes_) {
      bounds_ = united(bounds_, shape.node_from_shape * shape.bounds);
    }
  }

  std::span<const ClipShape> shapes() const {
    return shapes_ ? std::span(*shapes_) : std::span<const ClipShape>();
  }
  /// Nothing outside it is let through.
  const Box& bounds() const { return bounds_; }

 private:
  std::shared_ptr<const std::vector<ClipShape>> shapes_;
  Box bounds_;
};

inline std::span<const Clip> cuts_of(const ClipShape& shape) {
  return shape.cuts ? std::span(*shape.cuts) : std::span<const Clip>();
}

struct Mask {
  /// Its parent space is the masked node's own. Null is transparent.
  std::shared_ptr<const Node> content;
  /// Outside it the mask is transparent.
  Box region;
  MaskType type = MaskType::luminance;
  ColorInterpolation interpolation = ColorInterpolation::srgb;
  /// How it joins the masks that follow it in the list.
  MaskComposite composite = MaskComposite::add;
};

/// Applied in the order of the members (Compositing and Blending Level 1, section 3.1).
struct Effects {
  /// Each reads the result of the one before.
  std::vector<std::shared_ptr<const Filter>> filters;
  /// Their intersection. Clips alone do not isolate, as a viewport's does not.
  std::vector<Clip> clips;
  /// The topmost first.
  std::vector<Mask> masks;
  float opacity = 1;
  BlendMode blend = BlendMode::normal;
  /// Asks for a layer of the node's own even where no other member needs one.
  bool isolate = false;
  /// SVG 1.1's `enable-background: new`: BackgroundImage is what has been drawn in this node.
  bool starts_background = false;
};

}  // namespace panto::scene
