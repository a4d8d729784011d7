#include <algorithm>
#include <array>
#include <string>

#include "api/c/handles.hpp"

using panto::api::adopt;
using panto::api::adopt_value;
using panto::api::Call;
using panto::api::render_options_of;
using panto::api::required;
using panto::api::required_text;
using panto::api::run_for_c;

static_assert(PANTO_BGRA_PREMULTIPLIED == static_cast<int>(panto::PixelFormat::bgra_premultiplied));
static_assert(PANTO_COMPRESSION_BEST == static_cast<int>(panto::Compression::best));

panto_document* panto_load_file(const char* path, const panto_options* options,
                                panto_report* report) {
  return panto::api::make_for_c<panto_document>(report, [=](Call& call) {
    return panto_document{adopt_value(
        panto::Document::load(required_text(path), panto::api::load_options_of(options)), call)};
  });
}

panto_document* panto_load_memory(const void* bytes, size_t size, const panto_options* options,
                                  panto_report* report) {
  return panto::api::make_for_c<panto_document>(report, [=](Call& call) {
    std::string copy(size > 0 ? &required(static_cast<const char*>(bytes)) : "", size);
    return panto_document{adopt_value(
        panto::Document::parse(std::move(copy), panto::api::load_options_of(options)), call)};
  });
}

void panto_document_free(panto_document* document) {
  delete document;
}

panto_code panto_natural_size(const panto_document* document, double* width, double* height,
                              const panto_options* options, panto_report* report) {
  return run_for_c(report, [=](Call& call) {
    const panto::Document& source = required(document).document;
    const panto::Size size =
        adopt_value(source.natural_size(render_options_of(options, source)), call);
    required(width) = size.width;
    required(height) = size.height;
  });
}

panto_code panto_duration(const panto_document* document, double* seconds,
                          const panto_options* options, panto_report* report) {
  return run_for_c(report, [=](Call& call) {
    const panto::Document& source = required(document).document;
    required(seconds) = adopt_value(source.timing(panto::api::control_of(options)), call).duration;
  });
}

panto_code panto_poster_time(const panto_document* document, double* seconds,
                             const panto_options* options, panto_report* report) {
  return run_for_c(report, [=](Call& call) {
    const panto::Document& source = required(document).document;
    required(seconds) = adopt_value(source.poster_time(render_options_of(options, source)), call);
  });
}

panto_code panto_painted_area(const panto_document* document, double area[4],
                              const panto_options* options, panto_report* report) {
  return run_for_c(report, [=](Call& call) {
    const panto::Document& source = required(document).document;
    const panto::Rect found =
        adopt_value(source.painted_area(render_options_of(options, source)), call);
    std::ranges::copy(std::array{found.x, found.y, found.width, found.height}, &required(area));
  });
}

panto_code panto_set_attribute(panto_document* document, const char* selectors, const char* name,
                               const char* value, panto_report* report) {
  return run_for_c(report, [=](Call& call) {
    panto::Document& edited = required(document).document;
    const std::string_view attribute = required_text(name);
    for (const panto::Element element :
         adopt_value(edited.select(required_text(selectors)), call)) {
      adopt(value != nullptr ? edited.set_attribute(element, attribute, value)
                             : edited.remove_attribute(element, attribute),
            call);
    }
  });
}

panto_code panto_set_style(panto_document* document, const char* selectors, const char* property,
                           const char* value, panto_report* report) {
  return run_for_c(report, [=](Call& call) {
    panto::Document& edited = required(document).document;
    const std::string_view name = required_text(property);
    for (const panto::Element element :
         adopt_value(edited.select(required_text(selectors)), call)) {
      adopt(value != nullptr ? edited.set_style(element, name, value)
                             : edited.remove_style(element, name),
            call);
    }
  });
}

panto_code panto_set_edit_time(panto_document* document, double seconds, panto_report* report) {
  return run_for_c(
      report, [=](Call& call) { adopt(required(document).document.set_edit_time(seconds), call); });
}

panto_code panto_render(const panto_document* document, uint8_t* pixels, int width, int height,
                        size_t stride, panto_pixel_format format, const panto_options* options,
                        panto_report* report) {
  return run_for_c(report, [=](Call& call) {
    const panto::Document& source = required(document).document;
    const size_t size = height > 0 ? stride * height : 0;
    const panto::PixelBuffer buffer{
        {&required(pixels), size}, width, height, stride, static_cast<panto::PixelFormat>(format)};
    adopt(source.render_into(buffer, render_options_of(options, source)), call);
  });
}
