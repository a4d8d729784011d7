// Filter Effects Level 1, section 9.11.
#include "filter/displace.hpp"

#include <array>
#include <cmath>

namespace panto::filter {
namespace {

using scene::fe::Channel;
using scene::fe::DisplacementMap;

// The shift along one axis for each level of the map.
using Shifts = std::array<int, 256>;

Shifts shifts_for(double scale) {
  Shifts shifts{};
  for (std::size_t level = 0; level < shifts.size(); ++level) {
    shifts[level] = round_distance(scale * (static_cast<double>(level) / max_level - 0.5));
  }
  return shifts;
}

Samples levels_of(const Colors& colors, Channel channel) {
  const std::array<Floats, 4> channels{colors.red, colors.green, colors.blue, colors.alpha};
  return place_level(saturate(channels[static_cast<std::size_t>(channel)]) * max_level, 0);
}

template <class Sample>
Sample sample_at(const Plane<Sample>& plane, int x, int y) {
  const PixelBox& box = plane.box();
  const bool inside = x >= box.left && x < box.right && y >= box.top && y < box.bottom;
  return inside ? plane.row(y)[x - box.left] : Sample{0};
}

template <class Sample>
Plane<Sample> displace_plane(const Plane<Sample>& input, const Picture& map,
                             const DisplacementMap& displacement, const PixelBox& area,
                             Task& task) {
  const Shifts across = shifts_for(displacement.scale.width);
  const Shifts down = shifts_for(displacement.scale.height);
  return make_plane<Sample>(area, Effort::heavy, task, [&] {
    return [&, rows = PixelReader(map, area)](Sample* out, int y) mutable {
      const Pixel* row = rows.row(y);
      for (int x = 0; x < area.width(); x += float_lanes) {
        const Colors colors = unpack_straight(simd::load<Samples>(row + x));
        const Samples x_levels = levels_of(colors, displacement.x_channel);
        const Samples y_levels = levels_of(colors, displacement.y_channel);
        for (int lane = 0; lane < float_lanes; ++lane) {
          out[x + lane] = sample_at(input, area.left + x + lane + across[x_levels[lane]],
                                    y + down[y_levels[lane]]);
        }
      }
    };
  });
}

}  // namespace

PixelSize farthest_displacement(const DisplacementMap& displacement) {
  return {round_distance(std::abs(displacement.scale.width) / 2),
          round_distance(std::abs(displacement.scale.height) / 2)};
}

Picture displace(const Picture& input, const Picture& map, const DisplacementMap& displacement,
                 const PixelBox& area, Task& task) {
  return map_plane(input, [&](const auto& plane) {
    return displace_plane(plane, map, displacement, area, task);
  });
}

}  // namespace panto::filter
