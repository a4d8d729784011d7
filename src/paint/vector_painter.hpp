// The walk over a scene that hands it to a surface of vectors, and rasterises the rest.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "paint/job.hpp"
#include "paint/node_instance.hpp"
#include "paint/vector_surface.hpp"

namespace panto::paint {

/// The most pixels along a side of an image. Cairo takes no more.
inline constexpr int longest_image_side = 32766;

/// 288 to the inch: near the usual resolution for print, and whole in a point and in a CSS pixel.
inline constexpr double pixels_per_point = 4;

/// Device pixels to the unit: as many as are `wanted`, unless the page is very large.
double device_density(Size size, double wanted);

/// Whether any of the node's content blends with the rest of it in a mode that the surface lacks.
bool blends_beyond(const VectorSurface& surface, const scene::Node& node);
/// Whether there is one mask, which the surface can express.
bool is_plain_mask(const VectorSurface& surface, std::span<const scene::Mask> masks);

class VectorPainter {
 public:
  /// What is drawn in a mask or a pattern is no part of the document's text, and leads nowhere.
  enum class Role : std::uint8_t { document, paint };

  /// Only `area` is seen.
  VectorPainter(VectorSurface& surface, const PixelBox& area, Job& job, Role role);

  void draw_top(const scene::Node& node, const Matrix& device_from_parent,
                const PaintContext& context);
  /// A group without effects, in the device's space. Its children blend only with each other, yet
  /// it starts no BackgroundImage, as an isolated node would.
  void draw_apart(const scene::Node& group, const PaintContext& context);

 private:
  // vector_painter.cpp: the tree and its effects.
  void draw_node(const NodeInstance& instance, const PixelBox& area, float opacity);
  void draw_content(const NodeInstance& instance, float opacity);
  void draw_children(const NodeInstance& instance, float opacity);
  void draw_projection(const NodeInstance& instance, float opacity);
  void draw_layer(const NodeInstance& instance, const PixelBox& area, float opacity);
  void draw_as_pixels(const NodeInstance& instance, float opacity);
  void draw_pixels(const Plane<Pixel>& pixels, float opacity);
  void draw_masked(const NodeInstance& instance, const PixelBox& area, const Draw& draw);
  void draw_clipped(std::span<const scene::Clip> clips, const Matrix& device_from_node,
                    const Box& content, const Draw& draw);
  void draw_within(const StyledPath& styled, const Box& content, const Draw& draw);
  bool is_rasterized(const NodeInstance& instance) const;

  // vector_shapes.cpp: the leaves and their paints.
  void draw_shape(const scene::Shape& shape, const NodeInstance& instance, float opacity);
  void draw_stroke(const scene::Shape& shape, const NodeInstance& instance, float opacity);
  bool try_fill_and_stroke(const scene::Shape& shape, const NodeInstance& instance, float opacity);
  void draw_image(const scene::Image& image, const NodeInstance& instance, float opacity);
  void draw_path(const StyledPath& styled, const scene::Paint& paint, const NodeInstance& instance,
                 float opacity);
  void draw_paint(const scene::Paint& paint, const NodeInstance& instance, float opacity);
  std::optional<Brush> brush_for(const scene::Paint& paint, const NodeInstance& instance,
                                 float opacity);
  std::optional<Tiles> tiles_for(const scene::Pattern& pattern, const NodeInstance& instance);
  bool is_plain_stroke(const StyledPath& styled);
  void with_outline(const StyledPath& styled, const std::function<void(const StyledPath&)>& use);
  PixelBox seen_part(const NodeInstance& instance) const;
  bool is_near(const Box& box) const;

  // vector_text.cpp: text, links and ids.
  void draw_annotated(const scene::Annotation& annotation, const NodeInstance& instance,
                      float opacity);
  bool try_to_show(const scene::GlyphRun& run, const NodeInstance& instance, float opacity);
  void annotate_all(const NodeInstance& instance);
  void annotate_projected(const scene::Node& node, const Homography& device_from_parent,
                          const PaintContext& context);
  void annotate(const scene::Annotation& annotation, const NodeInstance& instance);
  void show_hidden(const scene::GlyphRun& run, const Matrix& device_from_node);
  bool is_legible(const scene::GlyphRun& run, const Matrix& device_from_node) const;

  VectorSurface& surface_;
  PixelBox area_;
  /// What the clips in force leave of the area, at most.
  Box unclipped_;
  Job& job_;
  Task& task_;
  Role role_;
};

inline Color faded(Color color, float opacity) {
  color.alpha *= opacity;
  return color;
}

/// Whether a circle stays one.
bool keeps_circles(const Matrix& matrix);

}  // namespace panto::paint
