#include "filter/recolor.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

namespace panto::filter {
namespace {

using scene::fe::ColorMatrix;
using scene::fe::ComponentTransfer;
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

// A stencil's transparent pixels count as black, whatever its tint.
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

}  // namespace

bool reads_color(const ColorMatrix& matrix) {
  return std::ranges::any_of(matrix.rows, row_reads_color);
}

bool alpha_reads_color(const ColorMatrix& matrix) {
  return row_reads_color(matrix.rows[alpha_index]);
}

bool fills_transparency(const ColorMatrix& matrix) {
  return matrix.rows[alpha_index][offset_index] > 0;
}

bool fills_transparency(const ComponentTransfer& transfer) {
  return (*transfer.tables)[alpha_index][0] > 0;
}

Picture recolor(const Picture& input, const ColorMatrix& matrix, const PixelBox& area, Task& task) {
  const ColorMatrix::Rows& rows = matrix.rows;
  if (const Stencil* stencil = input.stencil(); stencil && keeps_one_color(matrix, stencil->tint)) {
    const Tint& tint = stencil->tint;
    const MatrixRow& alpha = rows[alpha_index];
    return {
        Stencil{scale_alphas(stencil->alpha, alpha[alpha_index], alpha[offset_index], area, task),
                {weigh_tint(rows[0], tint), weigh_tint(rows[1], tint), weigh_tint(rows[2], tint)}},
        input.space};
  }
  const auto multiply = [rows](Samples pixels) {
    const Colors colors = unpack_straight(pixels);
    return pack_straight({weigh_colors(rows[0], colors), weigh_colors(rows[1], colors),
                          weigh_colors(rows[2], colors), weigh_colors(rows[alpha_index], colors)});
  };
  return {map_pixels(input, area, task, multiply), input.space};
}

Picture recolor(const Picture& input, const ComponentTransfer& transfer, const PixelBox& area,
                Task& task) {
  const auto& tables = *transfer.tables;
  const Stencil* stencil = input.stencil();
  if (stencil != nullptr && (stencil->tint == black || !fills_transparency(transfer))) {
    const auto look_up = [&](std::size_t channel, float value) {
      return static_cast<float>(tables[channel][to_level(value)]) / max_level;
    };
    const Tint& tint = stencil->tint;
    return {Stencil{look_up_alphas(stencil->alpha, tables[alpha_index], area, task),
                    {look_up(0, tint.red), look_up(1, tint.green), look_up(2, tint.blue)}},
            input.space};
  }
  const auto look_up = [&tables](Samples pixels) { return look_up_pixels(pixels, tables); };
  return {map_pixels(input, area, task, look_up), input.space};
}

}  // namespace panto::filter
