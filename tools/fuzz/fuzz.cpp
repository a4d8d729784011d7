#include "fuzz.hpp"

#include <utility>

#include "base/strings.hpp"
#include "harness.hpp"

namespace panto::fuzz {

void require(bool holds, std::string_view promise) {
  if (!holds) {
    throw BrokenPromise{std::string(promise)};
  }
}

bool succeeded(const Result<>& result) {
  if (!result) {
    require(result.error().code != Code::internal, result.error().message);
  }
  return static_cast<bool>(result);
}

Limits small_limits() {
  Limits limits;
  limits.set(Limit::input_bytes, 1 << 20);
  limits.set(Limit::entity_bytes, 1 << 16);
  limits.set(Limit::elements, 5'000);
  limits.set(Limit::css_tokens, 50'000);
  limits.set(Limit::instances, 5'000);
  limits.set(Limit::variable_tokens, 2'000);
  limits.set(Limit::selector_work, 200'000);
  limits.set(Limit::outside_files, 50);
  limits.set(Limit::output_pixels, 1 << 20);
  limits.set(Limit::image_pixels, 1 << 18);
  limits.set(Limit::layer_bytes, 1 << 23);
  limits.set(Limit::dashes, 2'000);
  limits.set(Limit::filter_work, 4'000'000);
  limits.set(Limit::animation_intervals, 2'000);
  limits.set(Limit::glyphs, 5'000);
  limits.set(Limit::font_bytes, 1 << 20);
  limits.set(Limit::paint_work, 50'000'000);
  return limits;
}

Control brief_control() {
  return {.threads = 1, .stop = stop_when_slow()};
}

RenderOptions small_picture(std::string_view input) {
  const Time time = input.size() % 2 == 0 ? Time::settled() : Time::at(0.5);
  return {.width = 32, .height = 32, .time = time, .control = brief_control()};
}

std::optional<Document> load(std::string_view bytes, const ResourceLoader& loader) {
  Result<Document> document = Document::parse(
      std::string(bytes),
      {.resource_loader = loader, .limits = small_limits(), .control = brief_control()});
  return succeeded(document) ? std::optional(*std::move(document)) : std::nullopt;
}

std::string in_foreign_object(std::string_view html) {
  return concat(
      "<svg xmlns='http://www.w3.org/2000/svg' width='200' height='200'>"
      "<foreignObject width='200' height='200'><div xmlns='http://www.w3.org/1999/xhtml'>",
      html, "</div></foreignObject></svg>");
}

Output append_to(std::string& file) {
  return [&file](std::string_view bytes) {
    file += bytes;
    return true;
  };
}

std::optional<std::string> page_file(const Document& document, const PageOptions& format,
                                     const RenderOptions& options) {
  std::string file;
  Result<PageWriter> writer = PageWriter::open(append_to(file), format);
  const bool is_written = succeeded(writer) && succeeded(writer->add_page(document, options)) &&
                          succeeded(writer->finish());
  return is_written ? std::optional(file) : std::nullopt;
}

}  // namespace panto::fuzz
