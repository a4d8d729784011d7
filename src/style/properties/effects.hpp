// Shadows and filter functions.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>

#include "style/properties/vocabulary.hpp"

namespace panto::style {

/// In pixels.
struct Shadow {
  css::Color color;
  Point offset;
  /// As written, and never negative: the standard deviation in `drop-shadow()`, and twice the
  /// deviation in `text-shadow` and `box-shadow`.
  double blur = 0;
  /// These two belong to `box-shadow` alone.
  double spread = 0;
  bool is_inset = false;

  bool operator==(const Shadow&) const = default;
};

/// The topmost first. Empty for `none`.
struct ShadowList : CommaList<Shadow> {};

PANTO_KEYWORD_ENUM(FilterKind, blur, brightness, contrast, grayscale, hue_rotate, invert, opacity,
                   saturate, sepia);

/// A filter function of one argument.
struct SimpleFilter {
  FilterKind kind = FilterKind::blur;
  /// Pixels for `blur`, degrees for `hue-rotate`, and otherwise a factor within its range.
  double amount = 0;

  bool operator==(const SimpleFilter&) const = default;
};

struct FilterFunction : std::variant<Url, SimpleFilter, Shadow> {
  using variant::variant;
};

/// Empty for `none`.
struct FilterList : css::SpaceList<FilterFunction> {};

std::optional<ShadowList> take_text_shadows(Reader& in);
std::optional<ShadowList> take_box_shadows(Reader& in);
std::optional<FilterList> take_filter_list(Reader& in);
/// Positive: `normal` and 0 are 1.
std::optional<double> take_zoom(Reader& in);

std::string serialize(const Shadow& shadow);
std::string serialize(const FilterFunction& function);

/// The shorter list is padded with what has no effect, and adding joins the lists.
std::optional<ShadowList> interpolate(const ShadowList& from, const ShadowList& to,
                                      double progress);
std::optional<ShadowList> accumulate(const ShadowList& base, const ShadowList& addend,
                                     double times);
ShadowList add(const ShadowList& base, const ShadowList& addend);
std::optional<FilterList> interpolate(const FilterList& from, const FilterList& to,
                                      double progress);
std::optional<FilterList> accumulate(const FilterList& base, const FilterList& addend,
                                     double times);
FilterList add(const FilterList& base, const FilterList& addend);

}  // namespace panto::style
