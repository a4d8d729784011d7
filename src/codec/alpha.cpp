#include "codec/alpha.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#include "base/simd.hpp"

namespace panto::codec {
namespace {

static_assert(std::endian::native == std::endian::little, "pixels are read as B, G, R, A bytes");

using simd::F32xN;
using simd::I32xN;
using simd::U32xN;

constexpr std::size_t pixels_per_vector = sizeof(U32xN) / sizeof(Pixel);

/// Calls `use(vector, index of its first pixel)`. The last vector is padded with zeros.
template <class Use>
void for_each_vector(std::span<const Pixel> pixels, const Use& use) {
  std::size_t at = 0;
  for (; at + pixels_per_vector <= pixels.size(); at += pixels_per_vector) {
    use(simd::load<U32xN>(&pixels[at]), at);
  }
  if (at < pixels.size()) {
    std::array<Pixel, pixels_per_vector> last{};
    std::ranges::copy(pixels.subspan(at), last.begin());
    use(simd::load<U32xN>(last.data()), at);
  }
}

bool has_partial_alpha(U32xN pixels) {
  // Adding one takes 255 to 0 and 0 to 1, and every other alpha to more.
  return !simd::is_all_zero((pixels + 0x01000000) >> 25);
}

/// Each channel becomes (255 * channel + alpha / 2) / alpha, in whole numbers. The added half keeps
/// the quotient further from a whole number than a float's error can reach.
U32xN unpremultiplied_rgba(U32xN pixels) {
  const auto alpha = std::bit_cast<I32xN>(pixels >> 24);
  const F32xN inverse = 1.0F / __builtin_convertvector(alpha - (alpha == 0), F32xN);
  const F32xN bias = __builtin_convertvector(alpha >> 1, F32xN) + 0.5F;
  const auto channel = [&](int shift) {
    const auto value = std::bit_cast<I32xN>(pixels >> shift & 0xff);
    const F32xN bounded = __builtin_convertvector(value < alpha ? value : alpha, F32xN);
    return __builtin_convertvector((bounded * 255.0F + bias) * inverse, I32xN);
  };
  return std::bit_cast<U32xN>(channel(16) | channel(8) << 8 | channel(0) << 16) |
         (pixels & 0xff000000);
}

}  // namespace

void write_rgba(std::span<const Pixel> pixels, std::uint8_t* bytes) {
  simd::run([pixels, bytes] {
    for_each_vector(pixels, [bytes](U32xN vector, std::size_t at) {
      simd::store(bytes + 4 * at, has_partial_alpha(vector) ? unpremultiplied_rgba(vector)
                                                            : with_red_and_blue_swapped(vector));
    });
  });
}

void write_rgb(std::span<const Pixel> pixels, std::uint8_t* bytes) {
  using FourPixels [[gnu::vector_size(16)]] = std::uint8_t;
  const auto packed = [](FourPixels bgra) {
    return __builtin_shufflevector(bgra, bgra, 2, 1, 0, 6, 5, 4, 10, 9, 8, 14, 13, 12, 0, 0, 0, 0);
  };
  simd::run([pixels, bytes, packed] {
    for_each_vector(pixels, [bytes, packed](U32xN vector, std::size_t at) {
      const auto* const in = reinterpret_cast<const std::uint8_t*>(&vector);
      for (std::size_t lane = 0; lane < pixels_per_vector; lane += 4) {
        simd::store(bytes + 3 * (at + lane), packed(simd::load<FourPixels>(in + 4 * lane)));
      }
    });
  });
}

void premultiply(std::span<Pixel> pixels) {
  simd::run([pixels] {
    for (Pixel& pixel : pixels) {
      const unsigned alpha = alpha_of(pixel);
      const auto scaled = [alpha](unsigned channel) {
        const unsigned product = channel * alpha + 128;
        return (product + (product >> 8)) >> 8;
      };
      pixel =
          pack_pixel(scaled(red_of(pixel)), scaled(green_of(pixel)), scaled(blue_of(pixel)), alpha);
    }
  });
}

void unpremultiply(std::span<Pixel> pixels) {
  simd::run([pixels] {
    for_each_vector(pixels, [pixels](U32xN vector, std::size_t at) {
      if (has_partial_alpha(vector)) {
        const U32xN straight = with_red_and_blue_swapped(unpremultiplied_rgba(vector));
        const std::size_t count = std::min(pixels_per_vector, pixels.size() - at);
        std::memcpy(&pixels[at], &straight, count * sizeof(Pixel));
      }
    });
  });
}

bool is_opaque(ConstBitmapView picture) {
  for (int y = 0; y < picture.height; ++y) {
    Pixel common = ~Pixel{0};
    for (const Pixel pixel : picture.row(y)) {
      common &= pixel;
    }
    if (alpha_of(common) != 0xff) {
      return false;
    }
  }
  return true;
}

}  // namespace panto::codec
