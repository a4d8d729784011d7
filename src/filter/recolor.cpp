// Primitives that change each pixel's colour by itself.
#include <algorithm>
#include <array>
#include <cstdint>

#include "filter/primitives.hpp"

namespace panto::filter {
namespace {

using fe::ColorMatrix;
using fe::ComponentTransfer;
using MatrixRow = ColorMatrix::Rows::value_type;

constexpr std::size_t alpha_index = 3;
constexpr std::size_t offset_index = 4;

bool row_reads_color(const MatrixRow& row) {
  return row[0] != 0 || row[1] != 0 || row[2] != 0;
}

Floats weigh_colors(const MatrixRow& row, const Colors& colors) {
  return row[0] * colors.red + row[1] * colors.green + row[2] * colors.blue +
         row[alpha_index] * colors.alpha + row[offset_index];
}

float weigh_tint(const MatrixRow& row, const Tint& tint) {
  const float sum =
      row[0] * tint.red + row[1] * tint.green + row[2] * tint.blue + row[offset_index];
  return sum > 0 ? std::min(sum, 1.0F) : 0;
}

bool fills_transparency(const ColorMatrix& matrix) {
  return matrix.rows[alpha_index][offset_index] > 0;
}

// Transparent pixels count as black, whatever the tint.
bool keeps_one_color(const ColorMatrix& matrix, const Tint& tint) {
  const auto& [red, green, blue, alpha] = matrix.rows;
  return red[alpha_index] == 0 && green[alpha_index] == 0 && blue[alpha_index] == 0 &&
         (tint == black || (!row_reads_color(alpha) && !fills_transparency(matrix)));
}

Plane<Alpha> scale_alphas(const Plane<Alpha>& input, float factor, float offset,
                          const PixelBox& area, Task& task) {
  if (factor == 1 && offset == 0) {
    return input.cropped(area);
  }
  const auto scale = [factor, level = offset * max_level](Samples alphas) {
    Samples result{};
#pragma GCC unroll 4
    for (int index = 0; index < 4; ++index) {
      const Floats scaled = level_at(alphas, index) * factor + level;
      result |= place_level(saturate(scaled, splat(max_level)), index);
    }
    return result;
  };
  return make_plane<Alpha>(area, Effort::light, task, [&] {
    return [&, rows = RowReader(input, area)](Alpha* out, int y) mutable {
      map_row(out, area.width(), scale, rows.row(y));
    };
  });
}

Plane<Alpha> look_up_alphas(const Plane<Alpha>& input, const ComponentTransfer::Table& table,
                            const PixelBox& area, Task& task) {
  return make_plane<Alpha>(area, Effort::light, task, [&] {
    return [&, rows = RowReader(input, area)](Alpha* out, int y) mutable {
      const Alpha* alphas = rows.row(y);
      std::transform(alphas, alphas + area.width(), out, [&](Alpha alpha) { return table[alpha]; });
    };
  });
}

Samples look_up_pixels(Samples pixels, const std::array<ComponentTransfer::Table, 4>& tables) {
  const Colors colors = unpack_straight(pixels);
  const Samples red = place_level(saturate(colors.red) * max_level, 0);
  const Samples green = place_level(saturate(colors.green) * max_level, 0);
  const Samples blue = place_level(saturate(colors.blue) * max_level, 0);
  Samples opaque{};
  Samples alpha{};
  for (int lane = 0; lane < float_lanes; ++lane) {
    opaque[lane] =
        pack_pixel(tables[0][red[lane]], tables[1][green[lane]], tables[2][blue[lane]], 255);
    alpha[lane] = pack_pixel(0, 0, 0, tables[alpha_index][alpha_of(pixels[lane])]);
  }
  const WideSamples channels = widen(opaque);
  const Words factor = widen_alphas<Pixel>(alpha).even;
  return narrow(divide_by_255(channels.even * factor), divide_by_255(channels.odd * factor));
}

class MultiplyColors final : public Operation {
 public:
  explicit MultiplyColors(const ColorMatrix& matrix) : matrix_(matrix) {}

  FilterResult run(const Operands& in) const override {
    const ColorMatrix::Rows& rows = matrix_.rows;
    if (const TintedAlpha* tinted = in.first.tinted_alpha();
        tinted && keeps_one_color(matrix_, tinted->tint)) {
      const Tint& tint = tinted->tint;
      const MatrixRow& alpha = rows[alpha_index];
      return {TintedAlpha{scale_alphas(tinted->alpha, alpha[alpha_index], alpha[offset_index],
                                       in.area(), in.task),
                          {weigh_tint(rows[0], tint), weigh_tint(rows[1], tint),
                           weigh_tint(rows[2], tint)}},
              in.first.space};
    }
    const auto multiply = [rows](Samples pixels) {
      const Colors colors = unpack_straight(pixels);
      return pack_straight({weigh_colors(rows[0], colors), weigh_colors(rows[1], colors),
                            weigh_colors(rows[2], colors),
                            weigh_colors(rows[alpha_index], colors)});
    };
    return {map_pixels(in.first, in.area(), in.task, multiply), in.first.space};
  }
  PixelBox output_bounds(const Step& step, const InputBounds& inputs) const override {
    return fills_transparency(matrix_) ? step.subregion : inputs[0];
  }
  bool reads_color(const Step& step, std::size_t) const override {
    return step.needs_color ? std::ranges::any_of(matrix_.rows, row_reads_color)
                            : row_reads_color(matrix_.rows[alpha_index]);
  }

 private:
  const ColorMatrix& matrix_;
};

class LookUpColors final : public Operation {
 public:
  explicit LookUpColors(const std::array<ComponentTransfer::Table, 4>& tables) : tables_(tables) {}

  FilterResult run(const Operands& in) const override {
    const TintedAlpha* tinted = in.first.tinted_alpha();
    if (tinted != nullptr && (tinted->tint == black || !fills_transparency())) {
      const auto look_up = [&](std::size_t channel, float value) {
        return static_cast<float>(tables_[channel][to_level(value)]) / max_level;
      };
      const Tint& tint = tinted->tint;
      return {TintedAlpha{look_up_alphas(tinted->alpha, tables_[alpha_index], in.area(), in.task),
                          {look_up(0, tint.red), look_up(1, tint.green), look_up(2, tint.blue)}},
              in.first.space};
    }
    const auto look_up = [&tables = tables_](Samples pixels) {
      return look_up_pixels(pixels, tables);
    };
    return {map_pixels(in.first, in.area(), in.task, look_up), in.first.space};
  }
  PixelBox output_bounds(const Step& step, const InputBounds& inputs) const override {
    return fills_transparency() ? step.subregion : inputs[0];
  }

 private:
  bool fills_transparency() const { return tables_[alpha_index][0] > 0; }

  const std::array<ComponentTransfer::Table, 4>& tables_;
};

}  // namespace

StepIndex add_steps(Planner& planner, const fe::ColorMatrix& matrix, const Primitive& primitive) {
  return matrix == ColorMatrix{} ? planner.pass_through(primitive)
                                 : planner.add<MultiplyColors>(primitive, matrix);
}

StepIndex add_steps(Planner& planner, const fe::ComponentTransfer& transfer,
                    const Primitive& primitive) {
  return planner.add<LookUpColors>(primitive, *transfer.tables);
}

}  // namespace panto::filter
