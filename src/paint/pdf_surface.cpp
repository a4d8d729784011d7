#include "paint/pdf_surface.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "base/overloaded.hpp"
#include "geometry/matrix.hpp"
#include "paint/gradient.hpp"
#include "paint/page_operators.hpp"
#include "paint/vector_painter.hpp"
#include "pdf/images.hpp"
#include "pdf/shadings.hpp"
#include "pdf/text.hpp"

namespace panto::paint {
namespace {

using pdf::Painting;

// Readers take a few hundred samples of a shading's function, however often it repeats.
constexpr int most_pdf_repeats = 32;

/// An image's first row lies at the top of its unit square, where y is 1.
Matrix from_image_square(const Box& box) {
  return from_unit_square(box) * Matrix{1, 0, 0, -1, 0, 1};
}

pdf::TextMode text_mode(bool is_filled, bool is_stroked) {
  if (is_filled) {
    return is_stroked ? pdf::TextMode::fill_and_stroke : pdf::TextMode::fill;
  }
  return is_stroked ? pdf::TextMode::stroke : pdf::TextMode::invisible;
}

std::array<Point, 4> anticlockwise_corners(const Box& box, const Matrix& matrix) {
  std::array corners{matrix * Point{box.left, box.bottom}, matrix * Point{box.right, box.bottom},
                     matrix * Point{box.right, box.top}, matrix * Point{box.left, box.top}};
  if (determinant(matrix) > 0) {
    std::ranges::reverse(corners);
  }
  return corners;
}

}  // namespace

PdfSurface::PdfSurface(pdf::Document& document, pdf::Content& content,
                       const Matrix& page_from_device, ImageData image_data, Task& task)
    : document_(document),
      page_from_device_(page_from_device),
      image_data_(image_data),
      task_(task),
      sheet_{&content, page_from_device} {
  content.transform(page_from_device);
}

bool PdfSurface::can_paint(const PlacedGradient& gradient) const {
  return pdf::shading_geometry(*gradient.gradient, gradient.device_from_user, gradient.area,
                               most_pdf_repeats)
      .has_value();
}

bool PdfSurface::can_show(const scene::GlyphRun& run, bool /*is_stroked*/) const {
  return pdf::can_embed(run);
}

void PdfSurface::draw_path(const StyledPath& styled, const Brush& brush) {
  if (styled.path.is_empty()) {
    return;
  }
  with_brush(styled.pen != nullptr ? Painting::stroke : Painting::fill, brush,
             [&] { write_path(styled, content()); });
}

void PdfSurface::fill_and_stroke(const StyledPath& styled, const Color& fill, const Color& stroke) {
  if (styled.path.is_empty()) {
    return;
  }
  set_color(Painting::fill, fill);
  set_color(Painting::stroke, stroke);
  content().set_pen(*styled.pen, largest_scale(styled.device_from_path));
  content().add_path(styled.path, styled.device_from_path);
  content().write(with_rule(styled.rule, "B*"));
}

void PdfSurface::draw_pixels(const Plane<Pixel>& pixels, float opacity) {
  place(pdf::add_pixels(pixels.view(), scene::Sampling::smooth, sheet_.ink, document_.objects(),
                        task_),
        from_image_square(to_box(pixels.box())), opacity);
}

void PdfSurface::draw_image(const scene::Image& image, const Matrix& device_from_image,
                            float opacity) {
  const std::tuple key{image.bitmap.get(), image.sampling, sheet_.ink};
  auto known = images_.find(key);
  if (known == images_.end()) {
    known = images_.emplace(key, store(image)).first;
  }
  place(known->second.object, device_from_image * known->second.image_from_square, opacity);
}

PdfSurface::StoredImage PdfSurface::store(const scene::Image& image) {
  pdf::ObjectWriter& objects = document_.objects();
  if (image.file && image_data_ == ImageData::keep && sheet_.ink == pdf::Ink::color) {
    const ImageFile& file = *image.file;
    if (const std::optional<pdf::Object> kept =
            pdf::add_image_file(file, image.sampling, objects, task_)) {
      return {*kept, file.upright_from_stored *
                         from_image_square(to_box({0, 0, file.width, file.height}))};
    }
  }
  const Bitmap& bitmap = *image.bitmap;
  return {pdf::add_pixels(bitmap.view(), image.sampling, sheet_.ink, objects, task_),
          from_image_square(to_box({0, 0, bitmap.width(), bitmap.height()}))};
}

void PdfSurface::place(pdf::Object image, const Matrix& device_from_square, float opacity) {
  content().set_opacity(Painting::fill, opacity);
  content().with_saved_state([&] {
    content().transform(device_from_square);
    content().draw(image);
  });
}

void PdfSurface::show_text(const scene::GlyphRun& run, const Matrix& device_from_node,
                           const std::optional<Brush>& fill,
                           const std::optional<GlyphStroke>& stroke) {
  const Draw show = [&] {
    pdf::show_text(run, device_from_node, text_mode(fill.has_value(), stroke.has_value()),
                   document_.fonts(), content());
  };
  if (stroke) {
    set_color(Painting::stroke, stroke->color);
    content().set_pen(stroke->pen, 1);
  }
  if (fill) {
    with_brush(Painting::fill, *fill, show);
  } else {
    show();
  }
}

void PdfSurface::draw_clipped(const StyledPath& clip, const Draw& draw) {
  write_clipped(clip, content(), draw);
}

void PdfSurface::draw_layer(const Box& area, float opacity, BlendMode mode, const Draw& draw) {
  const pdf::Object group = make_group(area, sheet_.ink, draw);
  content().with_saved_state([&] {
    if (mode != BlendMode::normal) {
      content().set_blend_mode(mode);
    }
    content().draw_group(group, opacity);
  });
}

void PdfSurface::draw_masked(const Box& area, MaskType type, const Draw& draw_mask,
                             const Draw& draw) {
  const pdf::Ink ink = type == MaskType::alpha ? pdf::Ink::white : pdf::Ink::luminance;
  const pdf::Object mask = make_group(area, ink, draw_mask);
  const pdf::Object group = make_group(area, sheet_.ink, draw);
  content().with_saved_state([&] {
    content().set_soft_mask(mask);
    content().draw_group(group, 1);
  });
}

void PdfSurface::annotate(const scene::Annotation& annotation, const Matrix& device_from_node,
                          const Box& extent, const Box& seen) {
  const Matrix page_from_node = page_from_device_ * device_from_node;
  const Box page_seen = page_from_device_ * seen;
  if (const std::string& id = annotation.id; !id.empty()) {
    const Box box = intersected(page_from_node * extent, page_seen);
    const bool is_better = !navigation_.anchors.contains(id) ||
                           (!annotation.is_instance && instance_anchors_.contains(id));
    if (!box.is_empty() && is_better) {
      navigation_.anchors[id] = {box.left, box.bottom};
      if (annotation.is_instance) {
        instance_anchors_.insert(id);
      } else {
        instance_anchors_.erase(id);
      }
    }
  }
  if (annotation.link) {
    const Box whole = page_from_node * annotation.link->area;
    pdf::PageLink link{annotation.link->url, intersected(whole, page_seen)};
    // Readers ignore corners that lie outside the bounds.
    if (!is_axis_aligned(page_from_node) && link.bounds == whole) {
      link.corners = anticlockwise_corners(annotation.link->area, page_from_node);
    }
    if (link.bounds.has_area()) {
      task_.spend(Limit::layer_bytes, sizeof link + link.url.size());
      navigation_.links.push_back(std::move(link));
    }
  }
}

void PdfSurface::draw_into(pdf::Content& other, pdf::Ink ink, const Draw& draw) {
  // A failure ends the page, so only success has to put the sheet back.
  const Sheet outer = std::exchange(sheet_, {&other, {}, ink});
  draw();
  sheet_ = outer;
}

pdf::Object PdfSurface::make_group(const Box& area, pdf::Ink ink, const Draw& draw) {
  pdf::Content group(document_.objects(), content().decimals(), task_);
  draw_into(group, ink, draw);
  return group.store_as_group(area);
}

void PdfSurface::with_brush(Painting painting, const Brush& brush, const Draw& draw) {
  std::visit(Overloaded{[&](const Color& color) {
                          set_color(painting, faded(color, brush.opacity));
                          draw();
                        },
                        [&](const PlacedGradient& gradient) {
                          with_gradient(painting, gradient, brush.opacity, draw);
                        },
                        [&](const Tiles& tiles) {
                          const pdf::Object pattern = make_pattern(tiles);
                          // Some readers let the cell inherit the other opacity too.
                          content().set_opacity(Painting::fill, 1);
                          content().set_opacity(Painting::stroke, 1);
                          content().set_pattern(painting, pattern);
                          draw();
                        }},
             brush.source);
}

/// A shading is opaque, so alphas that vary are a second one, in a soft mask.
void PdfSurface::with_gradient(Painting painting, const PlacedGradient& placed, float opacity,
                               const Draw& draw) {
  const scene::Gradient& gradient = *placed.gradient;
  const std::optional<pdf::ShadingGeometry> geometry =
      pdf::shading_geometry(gradient, placed.device_from_user, placed.area, most_pdf_repeats);
  if (!geometry) {
    return;
  }
  std::vector<scene::GradientStop> colors = srgb_stops(gradient);
  std::vector<scene::GradientStop> alphas;
  bool is_even = true;
  for (scene::GradientStop& stop : colors) {
    const float alpha = stop.color.alpha * opacity;
    is_even = is_even && stop.color.alpha == colors.front().color.alpha;
    alphas.push_back({stop.offset, {alpha, alpha, alpha, 1}});
    stop.color = pdf::in_ink(stop.color, sheet_.ink);
  }
  pdf::ObjectWriter& objects = document_.objects();
  content().set_pattern(
      painting,
      pdf::add_shading_pattern(pdf::add_shading(*geometry, colors, objects),
                               sheet_.base_from_device * geometry->user_from_shading, objects));
  // MuPDF would apply an opacity to the mask as well, so it is part of the mask instead.
  content().set_opacity(painting, is_even ? opacity * colors.front().color.alpha : 1);
  if (is_even) {
    draw();
    return;
  }
  const pdf::Object mask = make_group(placed.area, pdf::Ink::color, [&] {
    content().transform(geometry->user_from_shading);
    content().draw_shading(pdf::add_shading(*geometry, alphas, objects));
  });
  content().with_saved_state([&] {
    content().set_soft_mask(mask);
    draw();
  });
}

void PdfSurface::set_color(Painting painting, const Color& color) {
  content().set_color(painting, pdf::in_ink(color, sheet_.ink));
  content().set_opacity(painting, color.alpha);
}

/// The cell draws a form, which patterns that differ only in their matrices share.
pdf::Object PdfSurface::make_pattern(const Tiles& tiles) {
  const std::pair key{tiles.key, sheet_.ink};
  auto known = tiles_.find(key);
  if (known == tiles_.end()) {
    pdf::Content form(document_.objects(), content().decimals(), task_);
    draw_into(form, sheet_.ink, tiles.draw);
    known = tiles_.emplace(key, form.store_as_form(Box::from_size(tiles.size))).first;
  }
  pdf::Content cell(document_.objects(), content().decimals(), task_);
  cell.draw(known->second);
  return cell.store_as_pattern(tiles.size, sheet_.base_from_device * tiles.device_from_tile);
}

}  // namespace panto::paint
