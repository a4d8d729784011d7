// What the painter offers to filtering.
#pragma once

#include "base/bitmap.hpp"
#include "base/task.hpp"
#include "paint/canvas.hpp"
#include "scene/node.hpp"

namespace panto::paint {

class Job;
struct NodeInstance;

/// A filtered node where it stands in the picture. It draws onto a grid of the caller's choice,
/// over what the canvas holds. A canvas may have any size; a large one is shared among threads.
class FilterSubject {
 public:
  FilterSubject(const NodeInstance& instance, Job& job) : instance_(instance), job_(job) {}

  const scene::Node& node() const;
  const Matrix& device_from_node() const;
  Task& task() const;

  /// Holds all that `draw_content` can draw.
  PixelBox content_area(const Matrix& grid_from_node) const;
  /// The node's content, without its effects.
  void draw_content(const Matrix& grid_from_node, const Canvas& canvas) const;
  /// What was drawn before the node since `enable-background: new`, if anything.
  void draw_background(const Matrix& grid_from_node, const Canvas& canvas) const;
  /// Another node, whose parent space is this node's own.
  void draw_node(const scene::Node& other, const Matrix& grid_from_node,
                 const Canvas& canvas) const;

 private:
  const NodeInstance& instance_;
  Job& job_;
};

/// Replaces the canvas's pixels with bilinear samples of `source`, which is transparent outside.
void resample(ConstBitmapView source, const Matrix& device_from_source, const Canvas& canvas);

}  // namespace panto::paint
