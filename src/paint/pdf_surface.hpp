#pragma once

#include <map>
#include <set>
#include <string>
#include <tuple>
#include <utility>

#include "paint/vector_surface.hpp"
#include "panto/pages.hpp"
#include "pdf/document.hpp"
#include "pdf/ink.hpp"

namespace panto::paint {

/// One page of a PDF. The scene that is drawn on it outlives it.
class PdfSurface final : public VectorSurface {
 public:
  /// The page's space is in points, with y upwards. `content` is the page's, and is empty.
  PdfSurface(pdf::Document& document, pdf::Content& content, const Matrix& page_from_device,
             ImageData image_data, Task& task);

  pdf::Navigation take_navigation() { return std::move(navigation_); }

  bool can_paint(const PlacedGradient& gradient) const override;
  bool can_blend(BlendMode mode) const override { return mode != BlendMode::plus_lighter; }
  bool can_mask(MaskType /*type*/) const override { return true; }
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
  void annotate(const scene::Annotation& annotation, const Matrix& device_from_node,
                const Box& extent, const Box& seen) override;

 private:
  /// Where drawing goes.
  struct Sheet {
    pdf::Content* content;
    /// To the space that the stream began in, which is where patterns are placed.
    Matrix base_from_device;
    pdf::Ink ink = pdf::Ink::color;
  };
  struct StoredImage {
    pdf::Object object;
    Matrix image_from_square;
  };

  pdf::Content& content() const { return *sheet_.content; }
  void draw_into(pdf::Content& other, pdf::Ink ink, const Draw& draw);
  pdf::Object make_group(const Box& area, pdf::Ink ink, const Draw& draw);
  void place(pdf::Object image, const Matrix& device_from_square, float opacity);
  StoredImage store(const scene::Image& image);

  void with_brush(pdf::Painting painting, const Brush& brush, const Draw& draw);
  void with_gradient(pdf::Painting painting, const PlacedGradient& placed, float opacity,
                     const Draw& draw);
  void set_color(pdf::Painting painting, const Color& color);
  pdf::Object make_pattern(const Tiles& tiles);

  pdf::Document& document_;
  Matrix page_from_device_;
  ImageData image_data_;
  Task& task_;
  Sheet sheet_;
  pdf::Navigation navigation_;
  /// The anchors that only an instance of their element has given so far.
  std::set<std::string> instance_anchors_;
  std::map<std::tuple<const Bitmap*, scene::Sampling, pdf::Ink>, StoredImage> images_;
  std::map<std::pair<Job::TileKey, pdf::Ink>, pdf::Object> tiles_;
};

}  // namespace panto::paint
