#pragma once

#include <map>
#include <optional>
#include <string>
#include <tuple>

#include "plain_svg/context.hpp"

namespace panto::plain_svg {

class GradientWriter {
 public:
  explicit GradientWriter(const Context& context) : context_(context) {}

  /// The value of `fill` or `stroke`. `object_box` is the bounding box that readers will find for
  /// what it paints, if that is certain; shapes of any size can then share one gradient.
  std::string url_of(const scene::Gradient& gradient, const Space& space,
                     const std::optional<Box>& object_box);

 private:
  void add_stops(const scene::Gradient& gradient, double first_offset, Tag& tag);

  const Context& context_;
  /// Long lists of stops, by their address, interpolation and first offset.
  std::map<std::tuple<const void*, ColorInterpolation, double>, std::string> templates_;
};

}  // namespace panto::plain_svg
