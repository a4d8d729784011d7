#include <array>
#include <ctime>
#include <exception>
#include <string>
#include <utility>

#include <cairo-ps.h>

#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "geometry/matrix.hpp"
#include "paint/cairo_handles.hpp"
#include "paint/pdf_page.hpp"
#include "paint/vector.hpp"
#include "paint/vector_painter.hpp"

namespace panto::paint {
namespace {

// Cairo's coordinates end a little beyond this.
constexpr double longest_page_side = 8e6;

constexpr double points_per_pixel = 72.0 / 96;

std::tm utc_time(std::time_t seconds) {
  constexpr int last_year = 9999;
  constexpr int year_of_zero = 1900;
  std::tm parts{};
  if (gmtime_r(&seconds, &parts) == nullptr || parts.tm_year > last_year - year_of_zero ||
      parts.tm_year < 1000 - year_of_zero) {
    throw Failure(Code::invalid_argument, {}, "the creation date is out of range");
  }
  return parts;
}

std::string iso_date(const std::tm& time) {
  std::array<char, 64> text{};
  return {text.data(), std::strftime(text.data(), text.size(), "%Y-%m-%dT%H:%M:%SZ", &time)};
}

/// A comment of PostScript's header is one line of at most 255 bytes, and Cairo declares it ASCII.
std::string title_comment(std::string_view title) {
  constexpr std::size_t longest = 250;
  std::string comment = "%%Title: (";
  for (const char32_t character : decode_utf8(title)) {
    std::string escaped;
    for (const unsigned char byte : encode_utf8({&character, 1})) {
      const bool is_plain =
          byte >= ' ' && byte <= '~' && byte != '(' && byte != ')' && byte != '\\';
      const auto octal = [byte](int shift) { return static_cast<char>('0' + (byte >> shift & 7)); };
      escaped += is_plain ? std::string{static_cast<char>(byte)}
                          : std::string{'\\', octal(6), octal(3), octal(0)};
    }
    if (comment.size() + escaped.size() > longest) {
      break;
    }
    comment += escaped;
  }
  return comment + ')';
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
  virtual void finish() = 0;
};

class PageFile::PdfStream final : public Stream {
 public:
  PdfStream(const PageOptions& options, Sink sink)
      : image_data_(options.image_data),
        document_(options.format == PageFormat::pdf_1_4 ? "1.4" : "1.5",
                  utc_time(options.creation_time.value_or(std::time(nullptr))), std::move(sink)) {}

  void add_page(const scene::Scene& scene, const OutputView& view, Size size, Task& task) override {
    add_pdf_page(scene, view, size, image_data_, document_, task);
  }
  void finish() override { document_.finish(); }

 private:
  ImageData image_data_;
  pdf::Document document_;
};

class PageFile::PostScriptStream final : public Stream {
 public:
  PostScriptStream(const PageOptions& options, Sink sink)
      : format_(options.format),
        image_data_(options.image_data),
        date_(options.creation_time ? iso_date(utc_time(*options.creation_time)) : ""),
        awaits_date_line_(!date_.empty()),
        sink_(std::move(sink)) {}
  PostScriptStream(const PostScriptStream&) = delete;
  PostScriptStream& operator=(const PostScriptStream&) = delete;
  // Destroying the surface writes the rest of the file.
  ~PostScriptStream() override { sink_ = nullptr; }

  void add_page(const scene::Scene& scene, const OutputView& view, Size size, Task& task) override {
    if (surface_) {
      cairo_ps_surface_set_size(surface_.get(), size.width, size.height);
    } else {
      open(size, scene.title);
    }
    // PostScript has no transparency, so Cairo rasterises what is painted with it.
    constexpr double points_per_inch = 72;
    const double resolution = points_per_inch * device_density(size, pixels_per_point);
    cairo_surface_set_fallback_resolution(surface_.get(), resolution, resolution);
    check();
    const Owned<cairo_t> cairo(cairo_create(surface_.get()));
    paint_on_cairo(scene, view, size, cairo.get(), task, image_data_);
    cairo_show_page(cairo.get());
    check();
    // Cairo cannot be stopped while it rasterises, but a page that came too late still fails.
    task.checkpoint();
  }

  void finish() override {
    cairo_surface_finish(surface_.get());
    check();
    if (!header_.empty()) {
      sink_(std::exchange(header_, {}));
    }
  }

 private:
  void open(Size size, std::string_view title) {
    surface_.reset(cairo_ps_surface_create_for_stream(receive, this, size.width, size.height));
    cairo_ps_surface_set_eps(surface_.get(), format_ == PageFormat::eps ? 1 : 0);
    if (!title.empty()) {
      cairo_ps_surface_dsc_comment(surface_.get(), title_comment(title).c_str());
    }
  }

  /// No exception may pass through Cairo.
  static cairo_status_t receive(void* closure, const unsigned char* data, unsigned int length) {
    PostScriptStream& stream = *static_cast<PostScriptStream*>(closure);
    if (!stream.sink_ || stream.sink_error_) {
      return CAIRO_STATUS_WRITE_ERROR;
    }
    try {
      stream.write({reinterpret_cast<const char*>(data), length});
      return CAIRO_STATUS_SUCCESS;
    } catch (...) {
      stream.sink_error_ = std::current_exception();
      return CAIRO_STATUS_WRITE_ERROR;
    }
  }

  /// Cairo offers no way to set PostScript's date, so its header is held back and mended.
  void write(std::string_view bytes) {
    constexpr std::string_view label = "%%CreationDate: ";
    if (!awaits_date_line_) {
      sink_(bytes);
      return;
    }
    header_ += bytes;
    const std::size_t line = header_.find(label);
    if (const std::size_t end = header_.find('\n', line); end != std::string::npos) {
      header_.replace(line, end - line, concat(label, date_));
      awaits_date_line_ = false;
      sink_(std::exchange(header_, {}));
    }
  }

  void check() const {
    if (sink_error_) {
      std::rethrow_exception(sink_error_);
    }
    require_success(cairo_surface_status(surface_.get()));
  }

  PageFormat format_;
  ImageData image_data_;
  std::string date_;
  bool awaits_date_line_;
  std::string header_;
  Sink sink_;
  std::exception_ptr sink_error_;
  Owned<cairo_surface_t> surface_;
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

void PageFile::finish() {
  stream_->finish();
}

}  // namespace panto::paint
