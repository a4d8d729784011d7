// Filter Effects Level 1, section 9.11.
#include <array>
#include <cmath>

#include "filter/primitives.hpp"

namespace panto::filter {
namespace {

using fe::Channel;
using fe::DisplacementMap;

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
Plane<Sample> displace_plane(const Plane<Sample>& input, const FilterResult& map,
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

// The map's scale is in pixels. The result is in the colour space of the first input.
class Displace final : public Operation {
 public:
  explicit Displace(const DisplacementMap& map) : map_(map) {}

  FilterResult run(const Operands& in) const override {
    return map_plane(in.first, [&](const auto& plane) {
      return displace_plane(plane, in.second, map_, in.area(), in.task);
    });
  }
  PixelBox output_bounds(const Step&, const InputBounds& inputs) const override {
    return grown(inputs[0], farthest_shift());
  }
  PixelBox area_read(const Step& step, std::size_t input) const override {
    return input == 0 ? grown(step.needed, farthest_shift()) : step.needed;
  }
  bool reads_color(const Step& step, std::size_t input) const override {
    return step.needs_color || input == 1;
  }
  bool reads_in_space(std::size_t input) const override { return input == 1; }
  std::uint64_t work_per_pixel() const override { return heavy_work; }

 private:
  PixelDistance farthest_shift() const {
    return {round_distance(std::abs(map_.scale.width) / 2),
            round_distance(std::abs(map_.scale.height) / 2)};
  }

  DisplacementMap map_;
};

}  // namespace

StepIndex add_steps(Planner& planner, const fe::DisplacementMap& map, const Primitive& primitive) {
  return planner.add<Displace>(
      primitive, DisplacementMap{planner.on_grid(map.scale), map.x_channel, map.y_channel});
}

}  // namespace panto::filter
