#include "codec/libavif.hpp"

#include <dlfcn.h>

#include "base/failure.hpp"
#include "base/strings.hpp"
#include "platform/library_file.hpp"

namespace panto::codec {
namespace {

/// The one whose structures are those of the header.
constexpr const char* libavif_soname =
    AVIF_VERSION_MAJOR == 0 ? PANTO_LIBRARY_FILE("avif", "15") : PANTO_LIBRARY_FILE("avif", "16");
/// The packages carry one that only decodes (packaging/carry-libraries). Were it opened by the
/// usual name, whatever else in the process asks for libavif later would be given it too.
constexpr const char* carried_libavif = "libavif-panto.so";

void* open_libavif() {
  constexpr int mode = RTLD_LAZY | RTLD_LOCAL;
  void* const carried = dlopen(carried_libavif, mode);
  return carried != nullptr ? carried : dlopen(libavif_soname, mode);
}

void* require_from_libavif(void* address) {
  if (address == nullptr) {
    throw Failure(Code::unsupported, {}, concat("AVIF needs libavif, but ", dlerror()));
  }
  return address;
}

Libavif load_libavif() {
  // Never closed, since its functions are kept.
  void* const library = require_from_libavif(open_libavif());
#define PANTO_FIND(function) \
  reinterpret_cast<decltype(&(function))>(require_from_libavif(dlsym(library, #function)))
  return {PANTO_FIND(avifDecoderCreate),      PANTO_FIND(avifDecoderDestroy),
          PANTO_FIND(avifDecoderSetIOMemory), PANTO_FIND(avifDecoderParse),
          PANTO_FIND(avifDecoderNextImage),   PANTO_FIND(avifRGBImageSetDefaults),
          PANTO_FIND(avifImageYUVToRGB),      PANTO_FIND(avifResultToString)};
#undef PANTO_FIND
}

}  // namespace

const Libavif& libavif() {
  static const Libavif functions = load_libavif();
  return functions;
}

}  // namespace panto::codec
