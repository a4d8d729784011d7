#include <array>
#include <ctime>
#include <exception>
#include <string>
#include <utility>

#include <cairo-pdf.h>
#include <cairo-ps.h>
#include <cairo-svg.h>

#include "base/strings.hpp"
#include "paint/cairo_handles.hpp"
#include "paint/vector.hpp"

namespace panto::paint {
namespace {

// Cairo's coordinates end a little beyond this.
constexpr double longest_page_side = 8e6;

std::string iso_date(std::chrono::sys_seconds moment) {
  const std::time_t seconds = moment.time_since_epoch().count();
  std::tm parts{};
  std::array<char, 64> text{};
  if (gmtime_r(&seconds, &parts) == nullptr) {
    throw Failure(Code::invalid_argument, {}, "the creation date is out of range");
  }
  return {text.data(), std::strftime(text.data(), text.size(), "%Y-%m-%dT%H:%M:%SZ", &parts)};
}

}  // namespace

class PageWriter::File {
 public:
  File(const PageOptions& options, Sink sink)
      : format_(options.format),
        date_(options.creation_date ? iso_date(*options.creation_date) : ""),
        awaits_date_line_(!date_.empty() &&
                          (format_ == PageFormat::ps || format_ == PageFormat::eps)),
        sink_(std::move(sink)) {}
  File(const File&) = delete;
  File& operator=(const File&) = delete;
  // Destroying the surface writes the rest of the file.
  ~File() { sink_ = nullptr; }

  void add_page(const scene::Scene& scene, const View& view, Size size, Task& task) {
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
    if (!surface_) {
      throw Failure(Code::invalid_argument, {}, "a file of pages needs at least one");
    }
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
    } else if (format_ == PageFormat::eps || format_ == PageFormat::svg) {
      throw Failure(Code::invalid_argument, {}, "an EPS or SVG file holds only one page");
    } else if (format_ == PageFormat::ps) {
      cairo_ps_surface_set_size(surface_.get(), size.width, size.height);
    } else {
      cairo_pdf_surface_set_size(surface_.get(), size.width, size.height);
    }
    check();
  }

  void open(Size size) {
    if (format_ == PageFormat::svg) {
      surface_.reset(cairo_svg_surface_create_for_stream(receive, this, size.width, size.height));
      cairo_svg_surface_set_document_unit(surface_.get(), CAIRO_SVG_UNIT_PX);
    } else if (format_ == PageFormat::ps || format_ == PageFormat::eps) {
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
    File& file = *static_cast<File*>(closure);
    if (!file.sink_ || file.sink_error_) {
      return CAIRO_STATUS_WRITE_ERROR;
    }
    try {
      file.write({reinterpret_cast<const char*>(data), length});
      return CAIRO_STATUS_SUCCESS;
    } catch (...) {
      file.sink_error_ = std::current_exception();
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
  std::string date_;
  bool awaits_date_line_;
  std::string header_;
  Sink sink_;
  std::exception_ptr sink_error_;
  Owned<cairo_surface_t> surface_;
};

PageWriter::PageWriter(const PageOptions& options, Sink sink)
    : file_(std::make_unique<File>(options, std::move(sink))) {}

PageWriter::~PageWriter() = default;

void PageWriter::add_page(const scene::Scene& scene, const View& view, Size size, Task& task) {
  file_->add_page(scene, view, size, task);
}

void PageWriter::finish() {
  file_->finish();
}

}  // namespace panto::paint
