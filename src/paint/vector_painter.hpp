// The walk over a scene that hands it to a Cairo surface of vectors.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <span>

#include <cairo.h>

#include "paint/cairo_handles.hpp"
#include "paint/hidden_text.hpp"
#include "paint/job.hpp"
#include "paint/node_instance.hpp"
#include "paint/rasterizer.hpp"

namespace panto::paint {

/// What the painters of one page and of its patterns share.
struct Page {
  Job job;
  /// Only where the format has a use for it.
  std::optional<HiddenText> text;
  /// A surface that is used twice is written once.
  std::map<const Bitmap*, Owned<cairo_surface_t>> images;
  std::map<Job::TileKey, Owned<cairo_surface_t>> tiles;
};

/// Cairo's user space is the device: the grid on which what must be rasterised is.
class VectorPainter {
 public:
  /// Only `area` is seen.
  VectorPainter(cairo_t* cairo, const PixelBox& area, Page& page);

  void draw_top(const scene::Node& node, const Matrix& device_from_parent,
                const PaintContext& context);

 private:
  using Draw = std::function<void()>;

  // vector_painter.cpp: the tree and its effects.
  void draw_node(const NodeInstance& instance, const PixelBox& area, float opacity);
  void draw_content(const NodeInstance& instance, float opacity);
  void draw_layer(const NodeInstance& instance, const PixelBox& area);
  void draw_masked(const NodeInstance& instance, const PixelBox& area, const Draw& draw);
  void draw_clipped(std::span<const scene::Clip> clips, const Matrix& device_from_node,
                    const Draw& draw);
  void draw_within(const scene::ClipShape& shape, const Matrix& device_from_node, const Draw& draw);
  Owned<cairo_pattern_t> record(const Draw& draw);
  void write_text(const scene::Group& group, const Matrix& device_from_node);
  void write_all_text(const scene::Node& node, const Matrix& device_from_node);

  // vector_shapes.cpp: the leaves and their paints.
  void draw_shape(const scene::Shape& shape, const NodeInstance& instance, float opacity);
  void stroke(const scene::Shape& shape, const NodeInstance& instance, float opacity);
  void draw_image(const scene::Image& image, const NodeInstance& instance, float opacity);
  void set_outline(const StyledPath& styled);
  void draw_with(const scene::Paint& paint, const NodeInstance& instance, float opacity,
                 const Draw& draw);
  Owned<cairo_pattern_t> make_tiles(const scene::Pattern& pattern, const NodeInstance& instance);
  PixelBox seen_part(const NodeInstance& instance) const;
  bool is_near(const Box& box) const;

  cairo_t* cairo_;
  PixelBox area_;
  Page& page_;
  Task& task_;
};

/// The plane's pixels where they lie on the device.
Owned<cairo_pattern_t> pattern_of(const Plane<Pixel>& plane);

}  // namespace panto::paint
