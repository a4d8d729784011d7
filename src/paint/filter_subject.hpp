// What the painter offers to filtering.
#pragma once

#include <cstddef>
#include <functional>

#include "base/task.hpp"
#include "paint/canvas.hpp"
#include "paint/job.hpp"
#include "paint/node_instance.hpp"
#include "scene/node.hpp"

namespace panto::paint {

/// A filtered node where it stands in the picture. It draws onto a grid of the caller's choice,
/// over what the canvas holds. A canvas may have any size; a large one is shared among threads.
class FilterSubject {
 public:
  /// Takes a group, and how many of its first children are meant.
  using VisitChildren = std::function<void(const NodeInstance&, std::size_t)>;

  FilterSubject(const NodeInstance& instance, Job& job) : instance_(instance), job_(job) {}

  const scene::Node& node() const { return instance_.node; }
  const Matrix& device_from_node() const { return instance_.device_from_node; }
  Task& task() const { return job_.task(); }

  PaintContext context_on(const Matrix& grid_from_node) const;
  /// Holds all that `draw_content` can draw.
  PixelBox content_area(const Matrix& grid_from_node) const;
  /// The node's content, without its effects.
  void draw_content(const Matrix& grid_from_node, const Canvas& canvas) const;
  /// What was drawn before the node since `enable-background: new`, if anything.
  void draw_background(const Matrix& grid_from_node, const Canvas& canvas) const;
  /// What `draw_background` draws, in order.
  void visit_background(const Matrix& grid_from_node, const VisitChildren& visit) const;
  /// Another node, whose parent space is this node's own.
  void draw_node(const scene::Node& other, const Matrix& grid_from_node,
                 const Canvas& canvas) const;

 private:
  const NodeInstance& instance_;
  Job& job_;
};

}  // namespace panto::paint
