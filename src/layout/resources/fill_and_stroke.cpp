#include "layout/resources/fill_and_stroke.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "layout/core/attributes.hpp"
#include "layout/resources/context_paints.hpp"
#include "layout/resources/pattern.hpp"

namespace panto::layout {
namespace {

/// Nothing where the server cannot be used, which calls for the fallback.
std::optional<scene::PaintSource> server_paint(Resources& resources, const StyledElement& styled,
                                               const style::Url& url, const Box& box) {
  using enum dom::Tag;
  const std::optional<SampledElement> server =
      find_element(styled, url.text, url.position, {linear_gradient, radial_gradient, pattern});
  if (!server) {
    return std::nullopt;
  }
  const StyledElement resource = style_resource(*server, styled);
  return server->tag() == pattern ? pattern_paint(resources, resource, box, url.position)
                                  : resources.gradients.paint(resource, box, resources.budget);
}

std::optional<scene::Paint> visible_paint(Resources& resources, const StyledElement& styled,
                                          const style::Paint& value, double opacity,
                                          const Box& box) {
  std::optional<scene::Paint> paint = resolve_paint(resources, styled, value, box);
  const Color* color = paint ? std::get_if<Color>(&paint->source) : nullptr;
  if (!paint || opacity <= 0 || (color != nullptr && color->alpha <= 0)) {
    return std::nullopt;
  }
  paint->opacity = static_cast<float>(opacity);
  return paint;
}

std::vector<double> dashes_of(const style::DashArray& lengths, double reference) {
  // An odd list is repeated to make it even.
  std::vector<double> dashes(lengths.size() * (lengths.size() % 2 + 1));
  for (std::size_t i = 0; i < dashes.size(); ++i) {
    dashes[i] = std::max(0.0, lengths[i % lengths.size()].resolve(reference));
  }
  return std::accumulate(dashes.begin(), dashes.end(), 0.0) > 0 ? dashes : std::vector<double>();
}

}  // namespace

std::optional<scene::Paint> resolve_paint(Resources& resources, const StyledElement& styled,
                                          const style::Paint& value, const Box& box) {
  if (value.server) {
    if (std::optional<scene::PaintSource> source =
            server_paint(resources, styled, *value.server, box)) {
      return scene::Paint{std::move(*source)};
    }
  }
  if (value.kind == style::Paint::Kind::color) {
    return scene::Paint{styled.style.resolve(value.color)};
  }
  if (value.kind == style::Paint::Kind::none || styled.inherited.context_element == nullptr) {
    return std::nullopt;
  }
  return context_paint(resources, *styled.inherited.context_element, value.kind);
}

std::optional<scene::Fill> fill_of(Resources& resources, const StyledElement& styled,
                                   const Box& box) {
  const style::ComputedStyle& style = styled.style;
  if (styled.inherited.is_clip) {
    return scene::Fill{{Color{.alpha = 1}}, style.clip_rule()};
  }
  std::optional<scene::Paint> paint =
      visible_paint(resources, styled, style.fill(), style.fill_opacity(), box);
  if (!paint) {
    return std::nullopt;
  }
  return scene::Fill{std::move(*paint), style.fill_rule()};
}

std::shared_ptr<const scene::Stroke> stroke_of(Resources& resources, const StyledElement& styled,
                                               const Box& box) {
  const style::ComputedStyle& style = styled.style;
  if (styled.inherited.is_clip || style.stroke().is_none()) {
    return nullptr;
  }
  Pen pen = pen_of(styled);
  std::optional<scene::Paint> paint =
      visible_paint(resources, styled, style.stroke(), style.stroke_opacity(), box);
  if (!paint || pen.width <= 0) {
    return nullptr;
  }
  const bool non_scaling = style.vector_effect() == style::VectorEffect::non_scaling_stroke;
  if (non_scaling) {
    pen.width *= styled.document.style_in_place(styled.document.tree().root()).zoom();
  }
  return std::make_shared<const scene::Stroke>(
      scene::Stroke{std::move(*paint), std::move(pen), non_scaling});
}

Pen pen_of(const StyledElement& styled) {
  const style::ComputedStyle& style = styled.style;
  styled.count_items(style.stroke_dasharray().size());
  const double reference = reference_length(styled.inherited.viewport, Axis::diagonal);
  return {
      .width = style.stroke_width().resolve(reference),
      .cap = style.stroke_linecap(),
      .join = style.stroke_linejoin(),
      .miter_limit = std::max(1.0, style.stroke_miterlimit()),
      .dashes = dashes_of(style.stroke_dasharray(), reference),
      .dash_offset = style.stroke_dashoffset().resolve(reference),
  };
}

bool strokes_first(const style::ComputedStyle& style) {
  const style::PaintOrder& order = style.paint_order();
  return std::ranges::find(order, style::PaintPart::stroke) <
         std::ranges::find(order, style::PaintPart::fill);
}

}  // namespace panto::layout
