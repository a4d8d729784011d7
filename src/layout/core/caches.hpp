// What one layout works out once and uses many times.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <unordered_map>
#include <utility>

#include "layout/coordinates/geometry.hpp"
#include "layout/resources/gradient.hpp"
#include "layout/resources/images.hpp"
#include "layout/svg_text/text_cache.hpp"

namespace panto::layout {

/// A result that can be shown again, with the instances that showing it counts as.
template <class T>
struct Reusable {
  T value;
  std::uint64_t instances = 0;
};

struct ReusableElement : Reusable<RenderedElement> {
  const dom::Element* element = nullptr;
  style::ComputedStyle style;
  InheritedState inherited;
};

struct ParsedShape {
  /// Holds on to the text, whose address tells whether the outline is still the same.
  style::PathData data;
  ShapeGeometry outline;
};

template <class T>
using ByElement = std::unordered_map<const dom::Element*, T>;

struct Caches {
  ByElement<style::ComputedStyle> styles;
  ByElement<ParsedShape> outlines;
  ByElement<ResolvedGradient> gradients;
  /// How many elements an instance of each holds.
  ByElement<std::uint64_t> instance_sizes;
  /// By a hash of element and style. The latest one wins a collision.
  std::unordered_map<std::size_t, ReusableElement> fragments;
  std::map<std::pair<const Source*, std::string>, std::optional<ImageResource>> pictures;
  /// By picture, width and height.
  std::map<std::tuple<const ImageResource*, double, double>, Reusable<scene::NodePtr>> svg_images;
  TextCache text;
};

}  // namespace panto::layout
