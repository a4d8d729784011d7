// What a page can be told to draw. Its space is the device: the grid on which whatever the page
// cannot express is rasterised. All geometry that reaches it lies near the page.
#pragma once

#include <functional>
#include <optional>
#include <variant>

#include "paint/job.hpp"
#include "paint/rasterizer.hpp"
#include "scene/node.hpp"

namespace panto::paint {

/// Draws on the surface that calls it.
using Draw = std::function<void()>;

struct PlacedGradient {
  const scene::Gradient* gradient = nullptr;
  Matrix device_from_user;
  /// Where it can be seen.
  Box area;
};

struct Tiles {
  /// Tiles with equal keys have equal content.
  Job::TileKey key;
  /// The tile runs from the origin to here, in a space that is the device's while it is drawn.
  Size size;
  Matrix device_from_tile;
  Draw draw;
};

struct Brush {
  std::variant<Color, PlacedGradient, Tiles> source;
  /// 1 for tiles.
  float opacity = 1;
};

/// A solid line along the glyphs, over their fill. The pen is in device units.
struct GlyphStroke {
  Color color;
  Pen pen;
};

class VectorSurface {
 public:
  VectorSurface() = default;
  VectorSurface(const VectorSurface&) = delete;
  VectorSurface& operator=(const VectorSurface&) = delete;
  virtual ~VectorSurface() = default;

  // A surface is asked for nothing that these deny.
  virtual bool can_paint(const PlacedGradient& gradient) const = 0;
  virtual bool can_blend(BlendMode mode) const = 0;
  virtual bool can_mask(MaskType type) const = 0;
  virtual bool can_show(const scene::GlyphRun& run, bool is_stroked) const = 0;

  /// Strokes the path if it has a pen, which then has no clipped join and leaves no dot, and
  /// otherwise fills it.
  virtual void draw_path(const StyledPath& styled, const Brush& brush) = 0;
  /// Both at once. The stroke is opaque, and its pen is round on the device.
  virtual void fill_and_stroke(const StyledPath& styled, const Color& fill,
                               const Color& stroke) = 0;
  /// There is at least one.
  virtual void draw_pixels(const Plane<Pixel>& pixels, float opacity) = 0;
  virtual void draw_image(const scene::Image& image, const Matrix& device_from_image,
                          float opacity) = 0;
  /// With neither a fill nor a stroke, any run may be shown: it can then only be searched for.
  virtual void show_text(const scene::GlyphRun& run, const Matrix& device_from_node,
                         const std::optional<Brush>& fill,
                         const std::optional<GlyphStroke>& stroke) = 0;

  /// The path has no pen.
  virtual void draw_clipped(const StyledPath& clip, const Draw& draw) = 0;
  // These two draw an isolated group, which lies within `area`.
  virtual void draw_layer(const Box& area, float opacity, BlendMode mode, const Draw& draw) = 0;
  virtual void draw_masked(const Box& area, MaskType type, const Draw& draw_mask,
                           const Draw& draw) = 0;

  /// Takes note of a link and an id. `extent` is the node's, and only `seen` is left of it.
  virtual void annotate(const scene::Annotation& annotation, const Matrix& device_from_node,
                        const Box& extent, const Box& seen) = 0;
};

}  // namespace panto::paint
