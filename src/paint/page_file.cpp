#include <array>
#include <ctime>
#include <exception>
#include <string>
#include <utility>

#include <cairo-pdf.h>
#include <cairo-ps.h>

#include "base/strings.hpp"
#include "geometry/matrix.hpp"
#include "paint/cairo_handles.hpp"
#include "paint/vector.hpp"

namespace panto::paint {
namespace {

// Cairo's coordinates end a little beyond this.
constexpr double longest_page_side = 8e6;

// The format's own units to the CSS pixel.
double units_per_pixel(PageFormat format) {
  constexpr double points_per_pixel = 72.0 / 96;
  switch (format) {
    case PageFormat::pdf:
    case PageFormat::pdf_1_4:
    case PageFormat::ps:
    case PageFormat::eps:
      return points_per_pixel;
    case PageFormat::svg:
      break;
  }
  throw Failure(Code::invalid_argument, {}, "there is no such format");
}

std::string iso_date(std::time_t seconds) {
  std::tm parts{};
  std::array<char, 64> text{};
  if (gmtime_r(&seconds, &parts) == nullptr) {
    throw Failure(Code::invalid_argument, {}, "the creation date is out of range");
  }
  return {text.data(), std::strftime(text.data(), text.size(), "%Y-%m-%dT%H:%M:%SZ", &parts)};
}

}  // namespace

class PageFile::Stream {
 public:
  Stream(const PageOptions& options, Sink sink)
      : format_(options.format),
        unit_(units_per_pixel(format_)),
        date_(options.creation_time ? iso_date(*options.creation_time) : ""),
        awaits_date_line_(!date_.empty() &&
                          (format_ == PageFormat::ps || format_ == PageFormat::eps)),
        sink_(std::move(sink)) {}
  Stream(const Stream&) = delete;
  Stream& operator=(const Stream&) = delete;
  // Destroying the surface writes the rest of the file.
  ~Stream() { sink_ = nullptr; }

  void add_page(const scene::Scene& scene, OutputView view, Size size, Task& task) {
    view.output_from_host = scaling(unit_, unit_) * view.output_from_host;
    size = {size.width * unit_, size.height * unit_};
    if (!(size.width > 0 && size.height > 0 && size.width < longest_page_side &&
          size.height < longest_page_side)) {
      throw Failure(Code::invalid_size, {}, "a page cannot have that size");
    }
    start_page(size);
    const Owned<cairo_t> cairo(cairo_create(surface_.get()));
    paint_on_cairo(scene, view, size, cairo.get(), task);
    cairo_show_page(cairo.get());
    check();
  }

  void finish() {
    cairo_surface_finish(surface_.get());
    check();
    if (!header_.empty()) {
      sink_(std::exchange(header_, {}));
    }
  }

 private:
  void start_page(Size size) {
    if (!surface_) {
      open(size);
    } else if (format_ == PageFormat::ps) {
      cairo_ps_surface_set_size(surface_.get(), size.width, size.height);
    } else {
      cairo_pdf_surface_set_size(surface_.get(), size.width, size.height);
    }
    check();
  }

  void open(Size size) {
    if (format_ == PageFormat::ps || format_ == PageFormat::eps) {
      surface_.reset(cairo_ps_surface_create_for_stream(receive, this, size.width, size.height));
      cairo_ps_surface_set_eps(surface_.get(), format_ == PageFormat::eps ? 1 : 0);
    } else {
      surface_.reset(cairo_pdf_surface_create_for_stream(receive, this, size.width, size.height));
      if (format_ == PageFormat::pdf_1_4) {
        cairo_pdf_surface_restrict_to_version(surface_.get(), CAIRO_PDF_VERSION_1_4);
      }
      if (!date_.empty()) {
        cairo_pdf_surface_set_metadata(surface_.get(), CAIRO_PDF_METADATA_CREATE_DATE,
                                       date_.c_str());
      }
    }
  }

  /// No exception may pass through Cairo.
  static cairo_status_t receive(void* closure, const unsigned char* data, unsigned int length) {
    Stream& stream = *static_cast<Stream*>(closure);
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
  double unit_;
  std::string date_;
  bool awaits_date_line_;
  std::string header_;
  Sink sink_;
  std::exception_ptr sink_error_;
  Owned<cairo_surface_t> surface_;
};

PageFile::PageFile(const PageOptions& options, Sink sink)
    : stream_(std::make_unique<Stream>(options, std::move(sink))) {}

PageFile::~PageFile() = default;

void PageFile::add_page(const scene::Scene& scene, const OutputView& view, Size size, Task& task) {
  stream_->add_page(scene, view, size, task);
}

void PageFile::finish() {
  stream_->finish();
}

}  // namespace panto::paint
