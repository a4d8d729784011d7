#include "codec/frame_change.hpp"

#include <algorithm>
#include <cstdint>

#include "base/simd.hpp"

namespace panto::codec {
namespace {

/// Pixels that differ from both the one to their left and the one above: what a compressor pays
/// for.
std::uint32_t count_corners(const Pixel* row, const Pixel* above, int width) {
  std::uint32_t count = 0;
  for (int x = 1; x < width; ++x) {
    count +=
        static_cast<unsigned>(row[x] != row[x - 1]) & static_cast<unsigned>(row[x] != above[x]);
  }
  return count;
}

std::uint64_t count_corners(ConstBitmapView picture) {
  constexpr int sample_spacing = 3;
  std::uint64_t count = 0;
  simd::run([picture, &count] {
    for (int y = 1; y < picture.height; y += sample_spacing) {
      count += count_corners(picture.row(y).data(), picture.row(y - 1).data(), picture.width);
    }
  });
  return count;
}

/// Returns whether every changed pixel is opaque.
bool mask_unchanged(ConstBitmapView before, ConstBitmapView now, BitmapView masked) {
  Pixel missing = 0;
  simd::run([before, now, masked, &missing] {
    Pixel missing_bits = 0;
    for (int y = 0; y < now.height; ++y) {
      const Pixel* const old_row = before.row(y).data();
      const Pixel* const row = now.row(y).data();
      Pixel* const out = masked.row(y).data();
      for (int x = 0; x < now.width; ++x) {
        const Pixel pixel = row[x];
        const Pixel changed = pixel != old_row[x] ? ~Pixel{0} : 0;
        out[x] = pixel & changed;
        missing_bits |= ~pixel & changed;
      }
    }
    missing = missing_bits;
  });
  return alpha_of(missing) == 0;
}

}  // namespace

PixelBox changed_box(ConstBitmapView before, ConstBitmapView now, PixelBox damage) {
  const auto differs = [&](int y, int left, int right) {
    return left < right && !std::equal(now.row(y).begin() + left, now.row(y).begin() + right,
                                       before.row(y).begin() + left);
  };
  while (damage.top < damage.bottom && !differs(damage.top, damage.left, damage.right)) {
    ++damage.top;
  }
  if (damage.is_empty()) {
    return {};
  }
  while (!differs(damage.bottom - 1, damage.left, damage.right)) {
    --damage.bottom;
  }
  PixelBox box{damage.right, damage.top, damage.left, damage.bottom};
  for (int y = box.top; y < box.bottom; ++y) {
    if (differs(y, damage.left, box.left)) {
      for (box.left = damage.left; now.row(y)[box.left] == before.row(y)[box.left];) {
        ++box.left;
      }
    }
    if (differs(y, box.right, damage.right)) {
      for (box.right = damage.right; now.row(y)[box.right - 1] == before.row(y)[box.right - 1];) {
        --box.right;
      }
    }
  }
  return box;
}

Patch make_patch(const FrameChange& change, std::vector<Pixel>& room) {
  const ConstBitmapView now = part_in(change.now, change.box);
  if (change.is_first()) {
    return {now};
  }
  room.resize(std::max<std::size_t>(room.size(), change.box.area()));
  const BitmapView masked{room.data(), now.width, now.height, now.width};
  // Masking breaks up what has merely moved, such as scrolling text.
  if (mask_unchanged(part_in(change.before, change.box), now, masked) &&
      count_corners(masked) < count_corners(now)) {
    return {masked, true};
  }
  return {now};
}

}  // namespace panto::codec
