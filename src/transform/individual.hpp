// The values of `transform-origin`, `transform-box`, `translate`, `rotate` and `scale`.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "css/values/keyword.hpp"
#include "css/values/position.hpp"
#include "transform/list.hpp"

namespace panto::transform {

struct TransformOrigin {
  css::LengthPair position;
  double z = 0;

  bool operator==(const TransformOrigin&) const = default;
};

PANTO_KEYWORD_ENUM(ReferenceBox, content_box, border_box, fill_box, stroke_box, view_box);

/// `none`, or the one function that an individual property stands for (Level 2, section 5).
template <class F>
struct Individual {
  std::optional<F> function;

  bool operator==(const Individual&) const = default;
};

std::optional<TransformOrigin> take_origin(css::Reader& in);
std::optional<Individual<Translate>> take_translate(css::Reader& in);
std::optional<Individual<Rotate>> take_rotate(css::Reader& in);
std::optional<Individual<Scale>> take_scale(css::Reader& in);

std::string serialize(const TransformOrigin& origin);
std::string serialize(const Individual<Translate>& translate);
std::string serialize(const Individual<Rotate>& rotate);
std::string serialize(const Individual<Scale>& scale);

TransformOrigin weighted_sum(const TransformOrigin& one, double one_weight,
                             const TransformOrigin& other, double other_weight);

}  // namespace panto::transform
