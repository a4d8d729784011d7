#include "paint/postscript_surface.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <variant>
#include <vector>

#include "base/overloaded.hpp"
#include "base/strings.hpp"
#include "geometry/bounds.hpp"
#include "geometry/matrix.hpp"
#include "paint/gradient.hpp"
#include "paint/page_operators.hpp"
#include "paint/vector_painter.hpp"
#include "pdf/shadings.hpp"
#include "pdf/syntax.hpp"
#include "pdf/text.hpp"

namespace panto::paint {
namespace {

/// PostScript has one current colour.
constexpr pdf::Painting any_painting = pdf::Painting::fill;

std::optional<pdf::ShadingGeometry> postscript_shading(const PlacedGradient& placed) {
  constexpr int most_repeats = 1000;
  return pdf::shading_geometry(*placed.gradient, placed.device_from_user, placed.area,
                               most_repeats);
}

Color on_paper(const Color& color) {
  const auto over_white = [&](float level) { return std::lerp(1.0F, level, color.alpha); };
  return {over_white(color.red), over_white(color.green), over_white(color.blue), 1};
}

/// Where alpha varies, the mixture with white is a curve, which more stops follow.
std::vector<scene::GradientStop> stops_on_paper(std::span<const scene::GradientStop> stops,
                                                float opacity) {
  constexpr int steps_along_curve = 8;
  std::vector<scene::GradientStop> mixed;
  const scene::GradientStop* from = &stops.front();
  for (const scene::GradientStop& to : stops) {
    const int steps = from->color.alpha == to.color.alpha ? 1 : steps_along_curve;
    for (int step = 1; step <= steps; ++step) {
      const float share = static_cast<float>(step) / static_cast<float>(steps);
      const auto mix = [&](float Color::*channel) {
        return std::lerp(from->color.*channel, to.color.*channel, share);
      };
      mixed.push_back({std::lerp(from->offset, to.offset, double{share}),
                       on_paper({mix(&Color::red), mix(&Color::green), mix(&Color::blue),
                                 mix(&Color::alpha) * opacity})});
    }
    from = &to;
  }
  return mixed;
}

Box glyph_bounds(const scene::GlyphRun& run, const Matrix& device_from_node) {
  Box box;
  for (const scene::Glyph& glyph : run.glyphs) {
    if (glyph.outline) {
      box = united(box, device_from_node * glyph.node_from_glyph * control_bounds(*glyph.outline));
    }
  }
  return box;
}

}  // namespace

PostScriptSurface::PostScriptSurface(postscript::Definitions& definitions, postscript::Fonts& fonts,
                                     pdf::Operators& content, const Box& page, ImageData image_data)
    : definitions_(definitions),
      fonts_(fonts),
      image_data_(image_data),
      sheet_{&content, page},
      outliner_(content.task()),
      marked_(pixels_touching(page)),
      to_flatten_(pixels_touching(page)) {}

bool PostScriptSurface::can_paint(const PlacedGradient& gradient) const {
  return postscript_shading(gradient).has_value();
}

bool PostScriptSurface::can_show(const scene::GlyphRun& run, bool is_stroked) const {
  return !is_stroked && pdf::can_embed(run);
}

void PostScriptSurface::draw_path(const StyledPath& styled, const Brush& brush) {
  if (admit(bounds_of(styled), backdrop_for(brush))) {
    set_brush(brush);
    write_path(styled, content());
  }
}

void PostScriptSurface::fill_and_stroke(const StyledPath& styled, const Color& fill,
                                        const Color& stroke) {
  const StyledPath inside{styled.path, styled.device_from_path, styled.rule};
  if (fill.alpha < 1) {
    draw_path(inside, {fill});
    draw_path(styled, {stroke});
  } else if (admit(united(bounds_of(inside), bounds_of(styled)), Backdrop::any)) {
    content().set_pen(*styled.pen, largest_scale(styled.device_from_path));
    content().set_color(any_painting, stroke);
    content().add_path(styled.path, styled.device_from_path);
    content().with_saved_state([&] {
      content().set_color(any_painting, fill);
      content().write(with_rule(styled.rule, "f*"));
    });
    content().write("S");
  }
}

void PostScriptSurface::draw_pixels(const Plane<Pixel>& pixels, float opacity) {
  const PixelBox& box = pixels.box();
  const auto transparency = postscript::transparency_of(pixels.view(), content().task());
  if (admit_image(to_box(box), transparency, opacity)) {
    place(postscript::define_image(pixels.view(), transparency, opacity, scene::Sampling::smooth,
                                   definitions_),
          translation(box.left, box.top));
  }
}

void PostScriptSurface::draw_image(const scene::Image& image, const Matrix& device_from_image,
                                   float opacity) {
  const ConstBitmapView pixels = image.bitmap->view();
  const auto [known, is_new] = transparencies_.try_emplace(image.bitmap.get());
  if (is_new) {
    known->second = postscript::transparency_of(pixels, content().task());
  }
  if (!admit_image(device_from_image * to_box({0, 0, pixels.width, pixels.height}), known->second,
                   opacity)) {
    return;
  }
  const ImageFile* file = image.file.get();
  const bool is_kept = file != nullptr && image_data_ == ImageData::keep && opacity == 1 &&
                       file->format == ImageFile::Format::jpeg && file->icc_profile.empty();
  std::string& text = images_[{image.bitmap.get(), image.sampling, opacity}];
  if (text.empty()) {
    text = is_kept ? postscript::define_jpeg(*file, image.sampling, definitions_)
                   : postscript::define_image(pixels, known->second, opacity, image.sampling,
                                              definitions_);
  }
  place(text, is_kept ? device_from_image * file->upright_from_stored : device_from_image);
}

void PostScriptSurface::show_text(const scene::GlyphRun& run, const Matrix& device_from_node,
                                  const std::optional<Brush>& fill,
                                  const std::optional<GlyphStroke>& /*stroke*/) {
  if (fill && admit(glyph_bounds(run, device_from_node), backdrop_for(*fill))) {
    set_brush(*fill);
    fonts_.show(run, device_from_node, content());
  }
}

void PostScriptSurface::draw_clipped(const StyledPath& clip, const Draw& draw) {
  const Box outer = std::exchange(sheet_.unclipped, intersected(sheet_.unclipped, bounds_of(clip)));
  if (sheet_.unclipped.has_area()) {
    write_clipped(clip, content(), draw);
  }
  sheet_.unclipped = outer;
}

void PostScriptSurface::draw_layer(const Box& area, float opacity, BlendMode mode,
                                   const Draw& draw) {
  if (opacity == 1 && mode == BlendMode::normal) {
    // Isolation shows only where something blends, and that is flattened.
    draw();
  } else if (opacity > 0) {
    admit(area, Backdrop::flattened);
  }
}

void PostScriptSurface::draw_masked(const Box& area, MaskType /*type*/, const Draw& /*draw_mask*/,
                                    const Draw& /*draw*/) {
  admit(area, Backdrop::flattened);
}

/// As far as the path can be seen, and as if its pen had no dashes.
Box PostScriptSurface::bounds_of(const StyledPath& styled) {
  constexpr double tolerance = 0.25;
  if (styled.pen == nullptr) {
    return fill_bounds(styled.path, styled.device_from_path);
  }
  Pen solid = *styled.pen;
  solid.dashes.clear();
  return fill_bounds(
      outliner_.outline(styled.path, solid, styled.device_from_path, {sheet_.unclipped, tolerance}),
      styled.device_from_path);
}

/// Takes note of a mark, and says whether it is to be written.
bool PostScriptSurface::admit(const Box& bounds, Backdrop backdrop) {
  const Box seen = intersected(bounds, sheet_.unclipped);
  if (!seen.has_area()) {
    return false;
  }
  if (sheet_.is_tile) {
    sheet_.is_incomplete = sheet_.is_incomplete || backdrop != Backdrop::any;
    return !sheet_.is_incomplete;
  }
  marks_ = united(marks_, seen);
  const PixelBox box = pixels_touching(seen);
  if (to_flatten_.contains(box)) {
    return false;
  }
  const bool is_written =
      backdrop == Backdrop::any || (backdrop == Backdrop::bare_paper && !marked_.touches(box));
  (is_written ? marked_ : to_flatten_).add(box);
  return is_written;
}

bool PostScriptSurface::admit_image(const Box& bounds, postscript::Transparency transparency,
                                    float opacity) {
  const bool is_translucent = transparency == postscript::Transparency::partial || opacity < 1;
  return opacity > 0 && admit(bounds, is_translucent ? Backdrop::bare_paper : Backdrop::any);
}

void PostScriptSurface::place(std::string_view image, const Matrix& device_from_image) {
  content().with_saved_state([&] {
    content().transform(device_from_image);
    content().write(image);
  });
}

PostScriptSurface::Backdrop PostScriptSurface::backdrop_for(const Brush& brush) {
  if (const auto* tiles = std::get_if<Tiles>(&brush.source)) {
    return procedure_of(*tiles).empty() ? Backdrop::flattened : Backdrop::any;
  }
  const auto is_opaque = [&](const Color& color) { return color.alpha * brush.opacity >= 1; };
  const auto* placed = std::get_if<PlacedGradient>(&brush.source);
  const bool covers = placed != nullptr ? std::ranges::all_of(*placed->gradient->stops, is_opaque,
                                                              &scene::GradientStop::color)
                                        : is_opaque(std::get<Color>(brush.source));
  return covers ? Backdrop::any : Backdrop::bare_paper;
}

void PostScriptSurface::set_brush(const Brush& brush) {
  std::visit(Overloaded{[&](const Color& color) {
                          content().set_color(any_painting, on_paper(faded(color, brush.opacity)));
                        },
                        [&](const PlacedGradient& placed) { set_gradient(placed, brush.opacity); },
                        [&](const Tiles& tiles) { set_tiles(tiles); }},
             brush.source);
}

void PostScriptSurface::set_gradient(const PlacedGradient& placed, float opacity) {
  const std::optional<pdf::ShadingGeometry> geometry = postscript_shading(placed);
  if (!geometry) {
    return;
  }
  const std::string ramp = definitions_.add_ramp(
      pdf::ramp_function(stops_on_paper(srgb_stops(*placed.gradient), opacity)));
  content().set(pdf::Setting::fill_color,
                concat("<</PatternType 2/Shading", pdf::shading_dictionary(*geometry, ramp), ">>[",
                       pdf::numbers(geometry->user_from_shading), "]makepattern setpattern"));
}

void PostScriptSurface::set_tiles(const Tiles& tiles) {
  content().set(
      pdf::Setting::fill_color,
      concat("<</PatternType 1/PaintType 1/TilingType 2/BBox[",
             pdf::numbers(Box::from_size(tiles.size)), "]/XStep ", pdf::number(tiles.size.width),
             "/YStep ", pdf::number(tiles.size.height), "/PaintProc{pop ", procedure_of(tiles),
             "}>>[", pdf::numbers(tiles.device_from_tile), "]makepattern setpattern"));
}

const std::string& PostScriptSurface::procedure_of(const Tiles& tiles) {
  const auto [known, is_new] = tiles_.try_emplace(tiles.key);
  if (is_new) {
    pdf::Operators tile(content().decimals(), content().task());
    // A failure ends the page, so only success has to put the sheet back.
    const Sheet outer = std::exchange(
        sheet_, {.content = &tile, .unclipped = Box::from_size(tiles.size), .is_tile = true});
    tiles.draw();
    if (!std::exchange(sheet_, outer).is_incomplete) {
      known->second = definitions_.add_procedure(tile.text());
    }
  }
  return known->second;
}

}  // namespace panto::paint
