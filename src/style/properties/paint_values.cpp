#include "style/properties/paint_values.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

#include "css/values/numeric.hpp"
#include "css/values/operations.hpp"

namespace panto::style {
namespace {

/// Anything but a server.
std::optional<Paint> take_plain_paint(Reader& in) {
  if (in.take_ident("none")) {
    return Paint();
  }
  if (in.take_ident("context-fill")) {
    return Paint{Paint::Kind::context_fill};
  }
  if (in.take_ident("context-stroke")) {
    return Paint{Paint::Kind::context_stroke};
  }
  std::optional<css::Color> color = take_svg_color(in);
  return color ? std::optional(Paint{Paint::Kind::color, std::move(*color)}) : std::nullopt;
}

/// The region only says how much of the background will be read, so it is checked and dropped.
bool skip_background_region(Reader& in) {
  std::array<double, 4> x_y_width_height{};
  for (double& number : x_y_width_height) {
    const std::optional<Length> length = css::take_user_length(in);
    if (!length) {
      return false;
    }
    number = length->resolve(1);
    in.take_comma();
  }
  return x_y_width_height[2] > 0 && x_y_width_height[3] > 0;
}

}  // namespace

bool Paint::operator==(const Paint& other) const {
  return kind == other.kind && color == other.color &&
         (server == other.server || (server && other.server && *server == *other.server));
}

std::optional<ColorSchemes> take_color_schemes(Reader& in) {
  ColorSchemes schemes;
  if (in.take_ident("normal")) {
    return schemes;
  }
  return css::attempt(in, [&](Reader& ahead) -> std::optional<ColorSchemes> {
    bool names_a_scheme = false;
    while (const std::optional<std::string> name = css::take_custom_ident(ahead)) {
      const std::optional<SchemeKeyword> known = css::to_keyword<SchemeKeyword>(*name);
      names_a_scheme = names_a_scheme || known != SchemeKeyword::only;
      if (known) {
        schemes.add(*known);
      }
    }
    return names_a_scheme ? std::optional(schemes) : std::nullopt;
  });
}

std::optional<css::Color> take_own_color(Reader& in) {
  std::optional<css::Color> color = css::take_color(in);
  if (color && color->uses_current()) {
    return css::Color(color->resolve(in.value_resolver().inherited_color()), color->kind());
  }
  return color;
}

std::optional<css::Color> take_svg_color(Reader& in) {
  std::optional<css::Color> color = css::take_color(in);
  if (color) {
    in.take_function("icc-color");
  }
  return color;
}

std::optional<Paint> take_paint(Reader& in) {
  std::optional<Url> url = css::take_url(in);
  if (!url) {
    return take_plain_paint(in);
  }
  Paint paint = take_plain_paint(in).value_or(Paint());
  paint.server = std::make_shared<Url>(std::move(*url));
  return paint;
}

std::optional<DashArray> take_dash_array(Reader& in) {
  if (in.take_ident("none")) {
    return DashArray();
  }
  return css::attempt(in, [](Reader& ahead) -> std::optional<DashArray> {
    DashArray dashes;
    do {
      std::optional<Length> dash = css::take_non_negative_user_length(ahead);
      if (!dash) {
        return std::nullopt;
      }
      dashes.push_back(std::move(*dash));
    } while (ahead.take_comma() || !ahead.at_end());
    return dashes;
  });
}

std::optional<PaintOrder> take_paint_order(Reader& in) {
  PaintOrder order{{PaintPart::fill, PaintPart::stroke, PaintPart::markers}};
  if (in.take_ident("normal")) {
    return order;
  }
  return css::attempt(in, [&](Reader& ahead) -> std::optional<PaintOrder> {
    PaintPart* unplaced = order.begin();
    while (const std::optional<PaintPart> part = css::take_keyword<PaintPart>(ahead)) {
      PaintPart* const found = std::find(unplaced, order.end(), *part);
      if (found == order.end()) {
        return std::nullopt;
      }
      std::rotate(unplaced++, found, found + 1);
    }
    return unplaced != order.begin() ? std::optional(order) : std::nullopt;
  });
}

std::optional<EnableBackground> take_enable_background(Reader& in) {
  return css::attempt(in, [](Reader& ahead) {
    const std::optional<EnableBackground> keyword = css::take_keyword<EnableBackground>(ahead);
    const bool has_region = keyword == EnableBackground::start_new && !ahead.at_end();
    return !has_region || skip_background_region(ahead) ? keyword : std::nullopt;
  });
}

std::string serialize(const ColorSchemes& schemes) {
  return schemes.is_empty() ? "normal"
                            : serialize(static_cast<const KeywordSet<SchemeKeyword>&>(schemes));
}

std::string serialize(const Paint& paint) {
  std::string plain = paint.kind == Paint::Kind::color
                          ? serialize(paint.color)
                          : std::string(css::keyword_at("none color context-fill context-stroke",
                                                        static_cast<std::size_t>(paint.kind)));
  if (!paint.server) {
    return plain;
  }
  return serialize(*paint.server) + (paint.kind == Paint::Kind::none ? "" : " " + plain);
}

std::string serialize(const DashArray& dashes) {
  return dashes.empty() ? "none" : css::serialize_items(dashes, ", ");
}

std::string serialize(const PaintOrder& order) {
  return std::ranges::is_sorted(order) ? "normal" : css::serialize_items(order, " ");
}

std::size_t hash_value(const Paint& paint) {
  // A `data:` URL can be megabytes long, and is hashed for each instance.
  constexpr std::size_t most_hashed_bytes = 256;
  const std::string_view url = paint.server ? paint.server->text : std::string_view();
  return hash_value(paint.color) + static_cast<std::size_t>(paint.kind) +
         std::hash<std::string_view>()(url.substr(0, most_hashed_bytes));
}

std::optional<Paint> weighted_sum(const Paint& one, double one_weight, const Paint& other,
                                  double other_weight) {
  const auto is_color = [](const Paint& paint) {
    return paint.kind == Paint::Kind::color && !paint.server;
  };
  if (!is_color(one) || !is_color(other)) {
    return std::nullopt;
  }
  std::optional<css::Color> sum = weighted_sum(one.color, one_weight, other.color, other_weight);
  return sum ? std::optional(Paint{Paint::Kind::color, std::move(*sum)}) : std::nullopt;
}

std::optional<DashArray> weighted_sum(const DashArray& one, double one_weight,
                                      const DashArray& other, double other_weight) {
  // Two lists of a few thousand lengths would otherwise make millions.
  constexpr std::size_t most_repeated_dashes = 4096;
  const std::size_t count = std::lcm(one.size(), other.size());
  if (count == 0 || count > std::max({most_repeated_dashes, one.size(), other.size()})) {
    return std::nullopt;
  }
  DashArray sum;
  for (std::size_t i = 0; i < count; ++i) {
    sum.push_back(
        weighted_sum(one[i % one.size()], one_weight, other[i % other.size()], other_weight));
  }
  return sum;
}

DashArray at_least_zero(const DashArray& dashes) {
  DashArray clamped = dashes;
  for (Length& dash : clamped) {
    dash = at_least_zero(dash);
  }
  return clamped;
}

std::optional<Visibility> interpolate(Visibility from, Visibility to, double progress) {
  if (from != Visibility::visible && to != Visibility::visible) {
    return std::nullopt;
  }
  if (progress > 0 && progress < 1) {
    return Visibility::visible;
  }
  return progress <= 0 ? from : to;
}

}  // namespace panto::style
