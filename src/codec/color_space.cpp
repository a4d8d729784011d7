#include "codec/color_space.hpp"

#include <array>
#include <cmath>
#include <memory>
#include <new>
#include <type_traits>

#define CMS_NO_REGISTER_KEYWORD
#include <lcms2.h>

namespace panto::codec {
namespace {

template <class Handle, auto destroy>
struct CmsDeleter {
  void operator()(Handle handle) const { destroy(handle); }
};
template <class Handle, auto destroy>
using CmsOwner = std::unique_ptr<std::remove_pointer_t<Handle>, CmsDeleter<Handle, destroy>>;

using CmsProfile = CmsOwner<cmsHPROFILE, cmsCloseProfile>;

using CmsCurve = CmsOwner<cmsToneCurve*, cmsFreeToneCurve>;

CmsCurve tone_curve_of(cmsContext context, const CalibratedRgb& space) {
  if (space.transfer == nullptr) {
    return CmsCurve(cmsBuildGamma(context, space.gamma));
  }
  std::array<cmsUInt16Number, 256> lights{};
  for (std::size_t level = 0; level < lights.size(); ++level) {
    lights[level] = std::lround(space.transfer(level / 255.0) * 0xffff);
  }
  return CmsCurve(cmsBuildTabulatedToneCurve16(context, lights.size(), lights.data()));
}

CmsProfile open_profile(cmsContext context, const CalibratedRgb& space) {
  const CmsCurve curve = tone_curve_of(context, space);
  if (!curve) {
    return nullptr;
  }
  const auto xy_y = [](Point point) { return cmsCIExyY{point.x, point.y, 1}; };
  const cmsCIExyY white = xy_y(space.white);
  const cmsCIExyYTRIPLE primaries{xy_y(space.red), xy_y(space.green), xy_y(space.blue)};
  const std::array<cmsToneCurve*, 3> curves{curve.get(), curve.get(), curve.get()};
  return CmsProfile(cmsCreateRGBProfileTHR(context, &white, &primaries, curves.data()));
}

CmsProfile open_profile(cmsContext context, const IccProfile& profile) {
  CmsProfile opened(cmsOpenProfileFromMemTHR(context, profile.bytes.data(), profile.bytes.size()));
  // These hold any number of steps, at a few bytes each. Browsers do not read them either.
  for (const cmsTagSignature tag :
       {cmsSigDToB0Tag, cmsSigDToB1Tag, cmsSigDToB2Tag, cmsSigDToB3Tag}) {
    // Writing nothing deletes one tag of that name, and fails once there is none.
    while (opened && cmsWriteTag(opened.get(), tag, nullptr) != 0) {
    }
  }
  return opened;
}

CmsProfile open_profile(cmsContext context, Srgb /*space*/) {
  return CmsProfile(cmsCreate_sRGBProfileTHR(context));
}

using CmsContext = CmsOwner<cmsContext, cmsDeleteContext>;

/// A context of our own keeps out whatever a host program has plugged into the global one.
CmsContext make_context() {
  CmsContext context(cmsCreateContext(nullptr, nullptr));
  if (!context) {
    throw std::bad_alloc();
  }
  return context;
}

bool describes_rgb(const CmsProfile& profile) {
  return profile && cmsGetColorSpace(profile.get()) == cmsSigRgbData;
}

}  // namespace

bool is_for_rgb(const IccProfile& profile) {
  const CmsContext context = make_context();
  return describes_rgb(open_profile(context.get(), profile));
}

void convert_to_srgb(BitmapView pixels, const ColorProfile& space, const Task& task) {
  if (std::holds_alternative<Srgb>(space)) {
    return;
  }
  const CmsContext context = make_context();
  const CmsProfile from =
      std::visit([&](const auto& kind) { return open_profile(context.get(), kind); }, space);
  const CmsProfile to = open_profile(context.get(), Srgb{});
  if (!describes_rgb(from) || !to) {
    return;
  }
  // Building tables takes milliseconds, which a small image does not earn back.
  constexpr std::int64_t few_pixels = 4096;
  const cmsUInt32Number flags =
      std::int64_t{pixels.width} * pixels.height < few_pixels ? cmsFLAGS_NOOPTIMIZE : 0;
  const CmsOwner<cmsHTRANSFORM, cmsDeleteTransform> transform(cmsCreateTransformTHR(
      context.get(), from.get(), TYPE_BGRA_8, to.get(), TYPE_BGRA_8, INTENT_PERCEPTUAL, flags));
  for (int y = 0; transform && y < pixels.height; ++y) {
    task.checkpoint();
    cmsDoTransform(transform.get(), pixels.row(y).data(), pixels.row(y).data(), pixels.width);
  }
}

}  // namespace panto::codec
