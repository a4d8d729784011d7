// Colour management of images, through Little CMS. Like browsers, we take untagged images as sRGB.
#pragma once

#include <string>
#include <variant>

#include "base/bitmap.hpp"
#include "base/task.hpp"
#include "panto/geometry.hpp"

namespace panto::codec {

struct Srgb {};

struct IccProfile {
  std::string bytes;
};

/// From a signal to linear light, both from 0 to 1.
using TransferFunction = double (*)(double signal);

/// A space that is given by its numbers. The chromaticities start as sRGB's.
struct CalibratedRgb {
  double gamma = 2.2;
  /// Unless null, it takes the place of the gamma.
  TransferFunction transfer = nullptr;
  Point white{0.3127, 0.3290};
  Point red{0.64, 0.33};
  Point green{0.30, 0.60};
  Point blue{0.15, 0.06};
};

using ColorProfile = std::variant<Srgb, IccProfile, CalibratedRgb>;

/// Whether it is sound and describes RGB.
bool is_for_rgb(const IccProfile& profile);

/// For pixels with straight alpha. A profile that is damaged or not for RGB is ignored.
void convert_to_srgb(BitmapView pixels, const ColorProfile& space, const Task& task);

}  // namespace panto::codec
