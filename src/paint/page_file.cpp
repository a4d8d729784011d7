#include "paint/page_file.hpp"

#include <ctime>
#include <utility>

#include "geometry/matrix.hpp"
#include "paint/pdf_page.hpp"
#include "paint/postscript_page.hpp"

namespace panto::paint {
namespace {

// Readers that reckon in fixed point fail a little beyond this.
constexpr double longest_page_side = 8e6;

constexpr double points_per_pixel = 72.0 / 96;

/// In UTC.
std::tm creation_time(const PageOptions& options) {
  constexpr int last_year = 9999;
  constexpr int year_of_zero = 1900;
  const std::time_t seconds = options.creation_time.value_or(std::time(nullptr));
  std::tm parts{};
  if (gmtime_r(&seconds, &parts) == nullptr || parts.tm_year > last_year - year_of_zero ||
      parts.tm_year < 1000 - year_of_zero) {
    throw Failure(Code::invalid_argument, {}, "the creation date is out of range");
  }
  return parts;
}

}  // namespace

class PageFile::Stream {
 public:
  Stream() = default;
  Stream(const Stream&) = delete;
  Stream& operator=(const Stream&) = delete;
  virtual ~Stream() = default;

  /// In points.
  virtual void add_page(const scene::Scene& scene, const OutputView& view, Size size,
                        Task& task) = 0;
  virtual void finish(Task& task) = 0;
};

class PageFile::PdfStream final : public Stream {
 public:
  PdfStream(const PageOptions& options, Sink sink)
      : image_data_(options.image_data),
        document_(options.format == PageFormat::pdf_1_4 ? "1.4" : "1.5", creation_time(options),
                  std::move(sink)) {}

  void add_page(const scene::Scene& scene, const OutputView& view, Size size, Task& task) override {
    add_pdf_page(scene, view, size, image_data_, document_, task);
  }
  void finish(Task& task) override { document_.finish(task); }

 private:
  ImageData image_data_;
  pdf::Document document_;
};

class PageFile::PostScriptStream final : public Stream {
 public:
  PostScriptStream(const PageOptions& options, Sink sink)
      : image_data_(options.image_data),
        document_(options.format == PageFormat::eps, creation_time(options), std::move(sink)) {}

  void add_page(const scene::Scene& scene, const OutputView& view, Size size, Task& task) override {
    add_postscript_page(scene, view, size, image_data_, document_, task);
  }
  void finish(Task& /*task*/) override { document_.finish(); }

 private:
  ImageData image_data_;
  postscript::Document document_;
};

PageFile::PageFile(const PageOptions& options, Sink sink) {
  if (options.format == PageFormat::pdf || options.format == PageFormat::pdf_1_4) {
    stream_ = std::make_unique<PdfStream>(options, std::move(sink));
  } else if (options.format == PageFormat::ps || options.format == PageFormat::eps) {
    stream_ = std::make_unique<PostScriptStream>(options, std::move(sink));
  } else {
    throw Failure(Code::invalid_argument, {}, "there is no such format");
  }
}

PageFile::~PageFile() = default;

void PageFile::add_page(const scene::Scene& scene, const OutputView& view, Size size, Task& task) {
  OutputView scaled = view;
  scaled.output_from_host = scaling(points_per_pixel, points_per_pixel) * view.output_from_host;
  size = {size.width * points_per_pixel, size.height * points_per_pixel};
  if (!(size.width > 0 && size.height > 0 && size.width < longest_page_side &&
        size.height < longest_page_side)) {
    throw Failure(Code::invalid_size, {}, "a page cannot have that size");
  }
  stream_->add_page(scene, scaled, size, task);
}

void PageFile::finish(Task& task) {
  stream_->finish(task);
}

}  // namespace panto::paint
