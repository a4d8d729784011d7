#include "style/properties/effects.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "base/strings.hpp"
#include "css/values/numeric.hpp"
#include "css/values/operations.hpp"

namespace panto::style {
namespace {

enum class ShadowKind : std::uint8_t { text, box };

template <ShadowKind kind>
std::optional<Shadow> take_shadow_lengths(Reader& in) {
  const std::optional<Length> x = css::take_length(in);
  const std::optional<Length> y = css::take_length(in);
  if (!x || !y) {
    return std::nullopt;
  }
  Shadow shadow{.offset = {x->pixels(), y->pixels()}};
  if (const std::optional<Length> blur = css::take_non_negative_length(in)) {
    shadow.blur = blur->pixels();
    shadow.spread = kind == ShadowKind::box ? css::take_length(in).value_or(Length()).pixels() : 0;
  }
  return shadow;
}

/// May move and then fail.
template <ShadowKind kind>
std::optional<Shadow> take_shadow(Reader& in) {
  std::optional<css::Color> color;
  std::optional<Shadow> shadow;
  std::optional<bool> is_inset;
  const auto take_inset = [](Reader& from) {
    return kind == ShadowKind::box && from.take_ident("inset") ? std::optional(true) : std::nullopt;
  };
  const auto take_lengths = [](Reader& from) {
    return css::attempt(from, take_shadow_lengths<kind>);
  };
  while (css::take_once(in, shadow, take_lengths) || css::take_once(in, color, css::take_color) ||
         css::take_once(in, is_inset, take_inset)) {
  }
  if (shadow) {
    shadow->color = color.value_or(css::Color::current());
    shadow->is_inset = is_inset.has_value();
  }
  return shadow;
}

template <ShadowKind kind>
std::optional<ShadowList> take_shadows(Reader& in) {
  std::optional<CommaList<Shadow>> shadows = css::take_none_or_comma_list<take_shadow<kind>>(in);
  return shadows ? std::optional(ShadowList{std::move(*shadows)}) : std::nullopt;
}

/// The amount with which a function changes nothing.
double neutral_amount(FilterKind kind) {
  const bool multiplies = kind == FilterKind::brightness || kind == FilterKind::contrast ||
                          kind == FilterKind::opacity || kind == FilterKind::saturate;
  return multiplies ? 1 : 0;
}

SimpleFilter clamped_filter(FilterKind kind, double amount) {
  const bool ends_at_one = kind == FilterKind::grayscale || kind == FilterKind::invert ||
                           kind == FilterKind::opacity || kind == FilterKind::sepia;
  if (kind != FilterKind::hue_rotate) {
    amount = std::max(amount, 0.0);
  }
  return {kind, ends_at_one ? std::min(amount, 1.0) : amount};
}

/// A missing or invalid argument gives the default, and in the second case is left unread.
double take_filter_amount(Reader& in, FilterKind kind) {
  if (kind == FilterKind::blur) {
    return css::take_non_negative_length(in).value_or(Length()).pixels();
  }
  if (kind == FilterKind::hue_rotate) {
    // Not even in the attribute may this angle lack its unit.
    const bool is_bare = in.peek().is(css::TokenType::number) && in.peek().number != 0;
    return is_bare ? 0 : css::take_angle_or_zero(in).value_or(Angle()).degrees;
  }
  return css::take_factor_in(in, css::non_negative).value_or(1);
}

std::optional<FilterFunction> take_filter_function(Reader& in) {
  if (const std::optional<FilterKind> kind = css::peek_function<FilterKind>(in)) {
    return css::take_inside(in, [&](Reader& argument) {
      return std::optional<FilterFunction>(
          clamped_filter(*kind, take_filter_amount(argument, *kind)));
    });
  }
  if (in.peek().is_function("drop-shadow")) {
    return css::take_inside(in, take_shadow<ShadowKind::text>);
  }
  return css::take_url(in);
}

/// Each effect is measured from the one that changes nothing, which also stands in for a null one.
struct EffectWeights {
  double first = 0;
  double second = 0;

  double of(double a, double b) const { return css::weighted_sum(a, first, b, second); }
};

std::optional<Shadow> mix_effects(const Shadow* first, const Shadow* second,
                                  EffectWeights weights) {
  const Shadow nothing{.is_inset = (first != nullptr ? first : second)->is_inset};
  const Shadow& a = first != nullptr ? *first : nothing;
  const Shadow& b = second != nullptr ? *second : nothing;
  std::optional<css::Color> color = weighted_sum(a.color, weights.first, b.color, weights.second);
  if (!color || a.is_inset != b.is_inset) {
    return std::nullopt;
  }
  return Shadow{std::move(*color),
                {weights.of(a.offset.x, b.offset.x), weights.of(a.offset.y, b.offset.y)},
                std::max(weights.of(a.blur, b.blur), 0.0),
                weights.of(a.spread, b.spread),
                a.is_inset};
}

std::optional<FilterFunction> mix_effects(const FilterFunction* first, const FilterFunction* second,
                                          EffectWeights weights) {
  const FilterFunction& present = first != nullptr ? *first : *second;
  if (std::holds_alternative<Url>(present) ||
      (second != nullptr && second->index() != present.index())) {
    return std::nullopt;
  }
  if (std::holds_alternative<Shadow>(present)) {
    return mix_effects(std::get_if<Shadow>(first), std::get_if<Shadow>(second), weights);
  }
  const FilterKind kind = std::get<SimpleFilter>(present).kind;
  if (second != nullptr && std::get<SimpleFilter>(*second).kind != kind) {
    return std::nullopt;
  }
  const double neutral = neutral_amount(kind);
  const auto effect = [neutral](const FilterFunction* function) {
    return function != nullptr ? std::get<SimpleFilter>(*function).amount - neutral : 0;
  };
  return clamped_filter(kind, neutral + weights.of(effect(first), effect(second)));
}

template <class List>
std::optional<List> mix_effect_lists(const List& first, const List& second, EffectWeights weights) {
  List result;
  for (std::size_t i = 0; i < std::max(first.size(), second.size()); ++i) {
    auto mixed = mix_effects(i < first.size() ? &first[i] : nullptr,
                             i < second.size() ? &second[i] : nullptr, weights);
    if (!mixed) {
      return std::nullopt;
    }
    result.push_back(std::move(*mixed));
  }
  return result;
}

template <class List>
List join_effect_lists(List first, const List& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

}  // namespace

std::optional<ShadowList> take_text_shadows(Reader& in) {
  return take_shadows<ShadowKind::text>(in);
}

std::optional<ShadowList> take_box_shadows(Reader& in) {
  return take_shadows<ShadowKind::box>(in);
}

std::optional<FilterList> take_filter_list(Reader& in) {
  std::optional<css::SpaceList<FilterFunction>> functions =
      css::take_none_or_space_list<take_filter_function>(in);
  return functions ? std::optional(FilterList{std::move(*functions)}) : std::nullopt;
}

std::optional<double> take_zoom(Reader& in) {
  const std::optional<double> zoom =
      in.take_ident("normal") ? 0.0 : css::take_factor_in(in, css::non_negative);
  return zoom == 0 ? 1.0 : zoom;
}

std::string serialize(const Shadow& shadow) {
  const auto pixels = [](double amount) { return concat(" ", css::serialize(amount), "px"); };
  return concat(serialize(shadow.color), pixels(shadow.offset.x), pixels(shadow.offset.y),
                pixels(shadow.blur), shadow.spread != 0 ? pixels(shadow.spread) : "",
                shadow.is_inset ? " inset" : "");
}

std::string serialize(const FilterFunction& function) {
  if (const auto* url = std::get_if<Url>(&function)) {
    return css::serialize(*url);
  }
  if (const auto* shadow = std::get_if<Shadow>(&function)) {
    return concat("drop-shadow(", serialize(*shadow), ")");
  }
  const auto [kind, amount] = std::get<SimpleFilter>(function);
  return concat(css::serialize(kind), "(", css::serialize(amount),
                kind == FilterKind::blur ? "px" : "", kind == FilterKind::hue_rotate ? "deg" : "",
                ")");
}

std::optional<ShadowList> interpolate(const ShadowList& from, const ShadowList& to,
                                      double progress) {
  return mix_effect_lists(from, to, {1 - progress, progress});
}

std::optional<ShadowList> accumulate(const ShadowList& base, const ShadowList& addend,
                                     double times) {
  return mix_effect_lists(base, addend, {1, times});
}

ShadowList add(const ShadowList& base, const ShadowList& addend) {
  return join_effect_lists(base, addend);
}

std::optional<FilterList> interpolate(const FilterList& from, const FilterList& to,
                                      double progress) {
  return mix_effect_lists(from, to, {1 - progress, progress});
}

std::optional<FilterList> accumulate(const FilterList& base, const FilterList& addend,
                                     double times) {
  return mix_effect_lists(base, addend, {1, times});
}

FilterList add(const FilterList& base, const FilterList& addend) {
  return join_effect_lists(base, addend);
}

}  // namespace panto::style
