// Stills and films, to a path or a sink.
#include "api/c/handles.hpp"

static_assert(PANTO_JPEG == static_cast<int>(panto::ImageFormat::jpeg));
static_assert(PANTO_GIF == static_cast<int>(panto::ImageFormat::gif));

namespace panto::api {
namespace {

/// One set of options serves every format, so a format passes over those that it has no use for.
Encoding encoding_for_c(panto_image_format format, const panto_options* options) {
  if (format < PANTO_PNG || format > PANTO_GIF) {
    reject_argument("there is no such image format");
  }
  Encoding encoding{.format = static_cast<ImageFormat>(format)};
  if (options != nullptr) {
    encoding.dpi = options->dpi;
    if (format == PANTO_JPEG || format == PANTO_WEBP) {
      encoding.quality = options->quality;
    }
  }
  return encoding;
}

Result<> write_image_for_c(const Document& document, const Output& output,
                           panto_image_format format, const panto_options* options) {
  return document.write_image(output, encoding_for_c(format, options),
                              render_options_of(options, document));
}

Result<> write_film_for_c(const Document& document, const Output& output, panto_image_format format,
                          const panto_options* options) {
  return document.write_film(output, options != nullptr ? options->frames : Frames{},
                             encoding_for_c(format, options), render_options_of(options, document));
}

}  // namespace
}  // namespace panto::api

using panto::api::adopt;
using panto::api::Call;
using panto::api::required;
using panto::api::required_text;
using panto::api::run_for_c;
using panto::api::sink_of;
using panto::api::write_film_for_c;
using panto::api::write_image_for_c;

panto_code panto_save_image(const panto_document* document, const char* path,
                            panto_image_format format, const panto_options* options,
                            panto_report* report) {
  return run_for_c(report, [=](Call& call) {
    adopt(write_image_for_c(required(document).document, required_text(path), format, options),
          call);
  });
}

panto_code panto_save_png(const panto_document* document, const char* path,
                          const panto_options* options, panto_report* report) {
  return panto_save_image(document, path, PANTO_PNG, options, report);
}

panto_code panto_write_image(const panto_document* document, panto_sink sink, void* context,
                             panto_image_format format, const panto_options* options,
                             panto_report* report) {
  return run_for_c(report, [=](Call& call) {
    adopt(write_image_for_c(required(document).document, sink_of(sink, context), format, options),
          call);
  });
}

panto_code panto_write_png(const panto_document* document, panto_sink sink, void* context,
                           const panto_options* options, panto_report* report) {
  return panto_write_image(document, sink, context, PANTO_PNG, options, report);
}

panto_code panto_save_film(const panto_document* document, const char* path,
                           panto_image_format format, const panto_options* options,
                           panto_report* report) {
  return run_for_c(report, [=](Call& call) {
    adopt(write_film_for_c(required(document).document, required_text(path), format, options),
          call);
  });
}

panto_code panto_save_animated_png(const panto_document* document, const char* path,
                                   const panto_options* options, panto_report* report) {
  return panto_save_film(document, path, PANTO_PNG, options, report);
}

panto_code panto_write_film(const panto_document* document, panto_sink sink, void* context,
                            panto_image_format format, const panto_options* options,
                            panto_report* report) {
  return run_for_c(report, [=](Call& call) {
    adopt(write_film_for_c(required(document).document, sink_of(sink, context), format, options),
          call);
  });
}

panto_code panto_write_animated_png(const panto_document* document, panto_sink sink, void* context,
                                    const panto_options* options, panto_report* report) {
  return panto_write_film(document, sink, context, PANTO_PNG, options, report);
}
