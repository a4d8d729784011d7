#pragma once

#include <map>

#include <cairo.h>

#include "paint/cairo_font.hpp"
#include "paint/cairo_handles.hpp"
#include "paint/vector_surface.hpp"

namespace panto::paint {

/// A caller's Cairo context, whose user space is the device and whose target keeps vectors. The
/// scene that is drawn on it outlives it.
class CairoSurface final : public VectorSurface {
 public:
  explicit CairoSurface(cairo_t* cairo);

  bool can_paint(const PlacedGradient& gradient) const override;
  bool can_blend(BlendMode /*mode*/) const override { return true; }
  bool can_mask(MaskType type) const override { return type == MaskType::alpha; }
  bool can_show(const scene::GlyphRun& run, bool is_stroked) const override;

  void draw_path(const StyledPath& styled, const Brush& brush) override;
  void fill_and_stroke(const StyledPath& styled, const Color& fill, const Color& stroke) override;
  void draw_pixels(const Plane<Pixel>& pixels, float opacity) override;
  void draw_image(const scene::Image& image, const Matrix& device_from_image,
                  float opacity) override;
  void show_text(const scene::GlyphRun& run, const Matrix& device_from_node,
                 const std::optional<Brush>& fill,
                 const std::optional<GlyphStroke>& stroke) override;
  void draw_clipped(const StyledPath& clip, const Draw& draw) override;
  void draw_layer(const Box& area, float opacity, BlendMode mode, const Draw& draw) override;
  void draw_masked(const Box& area, MaskType type, const Draw& draw_mask,
                   const Draw& draw) override;
  /// The links of a caller's file are the caller's.
  void annotate(const scene::Annotation& /*annotation*/, const Matrix& /*device_from_node*/,
                const Box& /*extent*/, const Box& /*seen*/) override {}

 private:
  Owned<cairo_pattern_t> record(const Draw& draw);
  void clip_to(const Box& area);
  void set_brush(const Brush& brush);
  Owned<cairo_pattern_t> make_tiles(const Tiles& tiles);

  cairo_t* cairo_;
  cairo_surface_type_t type_;
  CairoFont font_;
  /// A surface that is used twice is written once.
  std::map<const Bitmap*, Owned<cairo_surface_t>> images_;
  std::map<Job::TileKey, Owned<cairo_surface_t>> tiles_;
};

/// The plane's pixels where they lie on the device.
Owned<cairo_pattern_t> pattern_of(const Plane<Pixel>& plane);

}  // namespace panto::paint
