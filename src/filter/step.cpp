#include "filter/step.hpp"

#include <algorithm>

#include "base/overloaded.hpp"
#include "filter/convolve.hpp"
#include "filter/displace.hpp"
#include "filter/morphology.hpp"
#include "filter/recolor.hpp"
#include "filter/turbulence.hpp"

namespace panto::filter {
namespace {

namespace fe = scene::fe;

template <class... Kinds>
bool is_one_of(const Action& action) {
  return (std::holds_alternative<Kinds>(action) || ...);
}

PixelBox composite_reach(fe::Operator operation, const PixelBox& source,
                         const PixelBox& destination) {
  switch (operation) {
    case fe::Operator::in:
      return intersected(source, destination);
    case fe::Operator::out:
      return source;
    case fe::Operator::atop:
      return destination;
    default:
      return united(source, destination);
  }
}

PixelBox arithmetic_reach(const fe::Arithmetic& factors, const PixelBox& first,
                          const PixelBox& second) {
  const auto if_positive = [](float factor, const PixelBox& box) {
    return factor > 0 ? box : PixelBox{};
  };
  return united(if_positive(factors.k1, intersected(first, second)),
                united(if_positive(factors.k2, first), if_positive(factors.k3, second)));
}

}  // namespace

PixelBox reach_of(const Step& step, const PixelBox& first, const PixelBox& second) {
  const PixelBox& all = step.subregion;
  const PixelBox reach = std::visit(
      Overloaded{
          [&](const Crop&) { return first; },
          [&](const TakeSilhouette&) { return first; },
          [&](const Shift& shift) { return shifted(first, shift.distance.x, shift.distance.y); },
          [&](const Morph& morph) { return morphology_reach(first, morph.extreme, morph.radius); },
          [&](const Blur& blur) { return blur.reach_of(first); },
          [&](const Convolve& convolve) {
            const fe::ConvolveMatrix& matrix = *convolve.matrix;
            const bool is_local = matrix.bias <= 0 && matrix.edge_mode != fe::EdgeMode::wrap;
            return is_local ? grown(first, {matrix.columns, matrix.rows}) : all;
          },
          [&](const fe::Arithmetic& factors) {
            return factors.k4 > 0 ? all : arithmetic_reach(factors, first, second);
          },
          [&](const fe::Blend&) { return united(first, second); },
          [&](const fe::ColorMatrix& matrix) { return fills_transparency(matrix) ? all : first; },
          [&](const fe::ComponentTransfer& table) {
            return fills_transparency(table) ? all : first;
          },
          [&](const fe::Composite& how) { return composite_reach(how.operation, first, second); },
          [&](const fe::DisplacementMap& map) { return grown(first, farthest_displacement(map)); },
          [&](const fe::Flood& flood) { return flood.color.alpha > 0 ? all : PixelBox{}; },
          [&](const fe::Image& image) { return image.content ? all : PixelBox{}; },
          [&](const auto&) { return all; },
      },
      step.action);
  return intersected(reach, all);
}

PixelBox area_read(const Step& step, std::size_t input) {
  const PixelBox& area = step.needed;
  return std::visit(
      Overloaded{
          [&](const Shift& shift) { return shifted(area, -shift.distance.x, -shift.distance.y); },
          [&](const Morph& morph) { return grown(area, morph.radius); },
          [&](const Blur& blur) { return blur.input_for(area); },
          [&](const Extension& extension) { return extension.input_for(area); },
          [&](const Convolve& convolve) {
            const Extension extension{to_box(step.subregion), convolve.matrix->edge_mode};
            return extension.input_for(kernel_window(*convolve.matrix, area));
          },
          [&](const fe::DisplacementMap& map) {
            return input == 0 ? grown(area, farthest_displacement(map)) : area;
          },
          [&](const fe::Lighting&) {
            return grown(area, {1, 1});
          },
          [&](const auto&) { return area; },
      },
      step.action);
}

bool reads_color(const Step& step, std::size_t input) {
  return std::visit(Overloaded{
                        [&](const TakeSilhouette&) { return false; },
                        [&](const fe::Lighting&) { return false; },
                        [&](const fe::ColorMatrix& matrix) {
                          return step.needs_color ? reads_color(matrix) : alpha_reads_color(matrix);
                        },
                        [&](const fe::Composite& how) {
                          const bool masks = how.operation == fe::Operator::in ||
                                             how.operation == fe::Operator::out;
                          return step.needs_color && !(masks && input == 1);
                        },
                        [&](const fe::DisplacementMap&) { return step.needs_color || input == 1; },
                        [&](const auto&) { return step.needs_color; },
                    },
                    step.action);
}

bool reads_in_space(const Step& step, std::size_t input) {
  return !is_one_of<Crop, Shift, Extension>(step.action) &&
         !(is_one_of<fe::DisplacementMap>(step.action) && input == 0);
}

std::uint64_t work_per_pixel(const Step& step) {
  constexpr std::uint64_t simple = 4;
  constexpr std::uint64_t involved = 16;
  if (const auto* convolve = std::get_if<Convolve>(&step.action)) {
    return involved + convolve->matrix->weights.size();
  }
  if (const auto* noise = std::get_if<MakeNoise>(&step.action)) {
    return involved * (1 + std::clamp(noise->turbulence.octaves, 0, max_octaves));
  }
  if (is_one_of<Morph, fe::Blend, fe::DisplacementMap, fe::Lighting>(step.action)) {
    return involved;
  }
  return is_one_of<Crop, Shift, fe::Flood>(step.action) ? 0 : simple;
}

}  // namespace panto::filter
