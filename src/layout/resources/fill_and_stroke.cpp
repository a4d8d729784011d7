#include "layout/resources/fill_and_stroke.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "layout/core/attributes.hpp"
#include "layout/resources/context_paints.hpp"
#include "layout/resources/gradient.hpp"
#include "layout/resources/pattern.hpp"

namespace panto::layout {
namespace {

/// Nothing where the server cannot be used, which calls for the fallback.
std::optional<scene::PaintSource> server_paint(Context& context, const StyledElement& styled,
                                               const style::Url& url, const Box& box) {
  using enum dom::Tag;
  const dom::Element* server = context.find(url.text, url.position, styled.element,
                                            {linear_gradient, radial_gradient, pattern});
  if (server == nullptr) {
    return std::nullopt;
  }
  const StyledElement resource = context.style_resource(*server, styled);
  return server->tag() == pattern ? pattern_paint(context, resource, box, url.position)
                                  : gradient_paint(context, resource, box);
}

std::optional<scene::Paint> visible_paint(Context& context, const StyledElement& styled,
                                          const style::Paint& value, double opacity,
                                          const Box& box) {
  std::optional<scene::Paint> paint = resolve_paint(context, styled, value, box);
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

std::optional<scene::Paint> resolve_paint(Context& context, const StyledElement& styled,
                                          const style::Paint& value, const Box& box) {
  if (value.server) {
    if (std::optional<scene::PaintSource> source =
            server_paint(context, styled, *value.server, box)) {
      return scene::Paint{std::move(*source)};
    }
  }
  if (value.kind == style::Paint::Kind::color) {
    return scene::Paint{styled.style.resolve(value.color)};
  }
  if (value.kind == style::Paint::Kind::none || styled.inherited.context_paints == nullptr) {
    return std::nullopt;
  }
  return styled.inherited.context_paints->paint(context, value.kind);
}

std::optional<scene::Fill> fill_of(Context& context, const StyledElement& styled, const Box& box) {
  const style::ComputedStyle& style = styled.style;
  if (styled.inherited.is_clip) {
    return scene::Fill{{Color{.alpha = 1}}, style.clip_rule()};
  }
  std::optional<scene::Paint> paint =
      visible_paint(context, styled, style.fill(), style.fill_opacity(), box);
  if (!paint) {
    return std::nullopt;
  }
  return scene::Fill{std::move(*paint), style.fill_rule()};
}

std::shared_ptr<const scene::Stroke> stroke_of(Context& context, const StyledElement& styled,
                                               const Box& box) {
  const style::ComputedStyle& style = styled.style;
  if (styled.inherited.is_clip || style.stroke().is_none()) {
    return nullptr;
  }
  Pen pen = pen_of(styled);
  std::optional<scene::Paint> paint =
      visible_paint(context, styled, style.stroke(), style.stroke_opacity(), box);
  if (!paint || pen.width <= 0) {
    return nullptr;
  }
  const bool non_scaling = style.vector_effect() == style::VectorEffect::non_scaling_stroke;
  if (non_scaling) {
    pen.width *= context.style_in_place(styled.element.document().root()).zoom();
  }
  return std::make_shared<const scene::Stroke>(
      scene::Stroke{std::move(*paint), std::move(pen), non_scaling});
}

Pen pen_of(const StyledElement& styled) {
  const style::ComputedStyle& style = styled.style;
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

scene::Paint in_space(scene::Paint paint, const Matrix& shape_from_user) {
  if (const auto* gradient = std::get_if<std::shared_ptr<const scene::Gradient>>(&paint.source)) {
    scene::Gradient moved = **gradient;
    moved.user_from_gradient = shape_from_user * moved.user_from_gradient;
    paint.source = checked_paint(std::move(moved));
  } else if (const auto* pattern =
                 std::get_if<std::shared_ptr<const scene::Pattern>>(&paint.source)) {
    scene::Pattern moved = **pattern;
    moved.user_from_pattern = shape_from_user * moved.user_from_pattern;
    paint.source = checked_paint(std::move(moved));
  }
  return paint;
}

}  // namespace panto::layout
