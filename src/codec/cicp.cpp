#include "codec/cicp.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace panto::codec {
namespace {

struct CodedPrimaries {
  int code = 0;
  Point red;
  Point green;
  Point blue;
  Point white{0.3127, 0.3290};
};

/// Table 2.
constexpr auto coded_primaries = std::to_array<CodedPrimaries>({
    {1, {0.64, 0.33}, {0.30, 0.60}, {0.15, 0.06}},
    {4, {0.67, 0.33}, {0.21, 0.71}, {0.14, 0.08}, {0.310, 0.316}},
    {5, {0.64, 0.33}, {0.29, 0.60}, {0.15, 0.06}},
    {6, {0.630, 0.340}, {0.310, 0.595}, {0.155, 0.070}},
    {7, {0.630, 0.340}, {0.310, 0.595}, {0.155, 0.070}},
    {8, {0.681, 0.319}, {0.243, 0.692}, {0.145, 0.049}, {0.310, 0.316}},
    {9, {0.708, 0.292}, {0.170, 0.797}, {0.131, 0.046}},
    {11, {0.680, 0.320}, {0.265, 0.690}, {0.150, 0.060}, {0.314, 0.351}},
    {12, {0.680, 0.320}, {0.265, 0.690}, {0.150, 0.060}},
    {22, {0.630, 0.340}, {0.295, 0.605}, {0.155, 0.077}},
});

double light_from_srgb(double signal) {
  return signal <= 0.04045 ? signal / 12.92 : std::pow((signal + 0.055) / 1.055, 2.4);
}

/// SMPTE ST 2084, with white at the 203 cd/m² of ITU-R BT.2408.
double light_from_pq(double signal) {
  const double power = std::pow(signal, 1 / 78.84375);
  const double ratio = std::max(power - 0.8359375, 0.0) / (18.8515625 - 18.6875 * power);
  return std::min(std::pow(ratio, 1 / 0.1593017578125) * 10'000 / 203, 1.0);
}

/// ARIB STD-B67, with white at a signal of 75%.
double light_from_hlg(double signal) {
  constexpr double white = 0.26496;
  const double scene = signal <= 0.5
                           ? signal * signal / 3
                           : (std::exp((signal - 0.55991073) / 0.17883277) + 0.28466892) / 12;
  return std::min(scene / white, 1.0);
}

/// Table 3. The curves of video cameras are shown as sRGB's is.
TransferFunction coded_transfer(int code) {
  switch (code) {
    case 1:
    case 6:
    case 7:
    case cicp_srgb_transfer:
    case 14:
    case 15:
      return light_from_srgb;
    case 4:
      return [](double signal) { return std::pow(signal, 2.2); };
    case 5:
      return [](double signal) { return std::pow(signal, 2.8); };
    case 8:
      return [](double signal) { return signal; };
    case 16:
      return light_from_pq;
    case 18:
      return light_from_hlg;
    default:
      return nullptr;
  }
}

}  // namespace

std::optional<ColorProfile> profile_from_cicp(int primaries, int transfer) {
  const auto* const colors = std::ranges::find(coded_primaries, primaries, &CodedPrimaries::code);
  const TransferFunction curve = coded_transfer(transfer);
  if (colors == coded_primaries.end() || curve == nullptr) {
    return std::nullopt;
  }
  if (primaries == cicp_srgb_primaries && curve == light_from_srgb) {
    return Srgb{};
  }
  return CalibratedRgb{.transfer = curve,
                       .white = colors->white,
                       .red = colors->red,
                       .green = colors->green,
                       .blue = colors->blue};
}

}  // namespace panto::codec
