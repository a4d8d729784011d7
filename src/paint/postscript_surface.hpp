#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>

#include "paint/outliner.hpp"
#include "paint/page_region.hpp"
#include "paint/vector_surface.hpp"
#include "panto/pages.hpp"
#include "postscript/definitions.hpp"
#include "postscript/fonts.hpp"
#include "postscript/images.hpp"

namespace panto::paint {

/// One page of PostScript, which has no transparency. A translucent mark on bare paper is mixed
/// with white. Any other is left out, as is all that is masked or blended, and the caller covers
/// its box with pixels afterwards. The scene that is drawn on it outlives it.
class PostScriptSurface final : public VectorSurface {
 public:
  /// The user space of `content` is the device.
  PostScriptSurface(postscript::Definitions& definitions, postscript::Fonts& fonts,
                    pdf::Operators& content, const Box& page, ImageData image_data);

  const PageRegion& to_flatten() const { return to_flatten_; }
  /// Holds all that was drawn or left out.
  const Box& marks() const { return marks_; }

  bool can_paint(const PlacedGradient& gradient) const override;
  bool can_blend(BlendMode /*mode*/) const override { return true; }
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
  /// PostScript has no links.
  void annotate(const scene::Annotation& /*annotation*/, const Matrix& /*device_from_node*/,
                const Box& /*extent*/, const Box& /*seen*/) override {}

 private:
  /// What a mark needs of that which lies behind it.
  enum class Backdrop : std::uint8_t { any, bare_paper, flattened };

  /// Where drawing goes: the page, or a pattern's tile.
  struct Sheet {
    pdf::Operators* content;
    /// What the clips in force leave of it, at most.
    Box unclipped;
    bool is_tile = false;
    /// Of a tile: whether a mark was left out, so that what it paints must be flattened.
    bool is_incomplete = false;
  };

  pdf::Operators& content() const { return *sheet_.content; }
  Box bounds_of(const StyledPath& styled);
  bool admit(const Box& bounds, Backdrop backdrop);
  bool admit_image(const Box& bounds, postscript::Transparency transparency, float opacity);
  void place(std::string_view image, const Matrix& device_from_image);

  Backdrop backdrop_for(const Brush& brush);
  void set_brush(const Brush& brush);
  void set_gradient(const PlacedGradient& placed, float opacity);
  void set_tiles(const Tiles& tiles);
  const std::string& procedure_of(const Tiles& tiles);

  postscript::Definitions& definitions_;
  postscript::Fonts& fonts_;
  ImageData image_data_;
  Sheet sheet_;
  StrokeOutliner outliner_;
  PageRegion marked_;
  PageRegion to_flatten_;
  Box marks_;
  std::map<const Bitmap*, postscript::Transparency> transparencies_;
  /// These two hold the program text that draws each. That of an incomplete tile is empty.
  std::map<std::tuple<const Bitmap*, scene::Sampling, float>, std::string> images_;
  std::map<Job::TileKey, std::string> tiles_;
};

}  // namespace panto::paint
