// Vector output: files of pages, and a caller's Cairo context.
#include <chrono>
#include <utility>

#include "api/access.hpp"
#include "api/destination.hpp"
#include "api/framing.hpp"
#include "geometry/matrix.hpp"
#include "paint/vector.hpp"
#include "panto/cairo.hpp"

namespace panto {
namespace {

paint::PageFormat paint_format(PageFormat format) {
  switch (format) {
    case PageFormat::pdf:
      return paint::PageFormat::pdf;
    case PageFormat::pdf_1_4:
      return paint::PageFormat::pdf_1_4;
    case PageFormat::ps:
      return paint::PageFormat::ps;
    case PageFormat::eps:
      return paint::PageFormat::eps;
    case PageFormat::svg:
      return paint::PageFormat::svg;
  }
  api::reject_argument("there is no such format");
}

paint::PageOptions paint_options(const PageOptions& options) {
  paint::PageOptions converted{.format = paint_format(options.format)};
  if (options.creation_time) {
    converted.creation_date =
        std::chrono::sys_seconds(std::chrono::seconds(*options.creation_time));
  }
  return converted;
}

}  // namespace

struct PageWriter::State {
  State(const Output& output, const PageOptions& options)
      : format(options.format),
        destination(output),
        writer(paint_options(options), destination.sink()) {}

  void require_open() const {
    if (!is_open) {
      api::reject_argument("the file is finished, or an earlier page failed");
    }
  }

  PageFormat format;
  api::Destination destination;
  paint::PageWriter writer;
  bool is_open = true;
  bool has_page = false;
};

PageWriter::PageWriter(std::unique_ptr<State> state) : state_(std::move(state)) {}
PageWriter::PageWriter(PageWriter&& other) noexcept = default;
PageWriter& PageWriter::operator=(PageWriter&& other) noexcept = default;
PageWriter::~PageWriter() = default;

Result<PageWriter> PageWriter::open(const Output& output, const PageOptions& options) {
  return api::run([&](api::Call&) { return PageWriter(std::make_unique<State>(output, options)); });
}

Result<> PageWriter::add_page(const Document& document, const RenderOptions& options) {
  constexpr double points_per_pixel = 72.0 / 96;
  const api::DocumentState& source = Access::state_of(document);
  Result<> result = api::run(source.terms(options.control), [&](api::Call& call) {
    state_->require_open();
    const PageFormat format = state_->format;
    if (state_->has_page && (format == PageFormat::eps || format == PageFormat::svg)) {
      api::reject_argument("EPS and SVG hold one page");
    }
    api::Drawing drawing = api::prepare_drawing(source, options, call.task());
    const Size canvas = drawing.framing.canvas;
    api::whole_pixels(canvas, call.task());
    const double unit = format == PageFormat::svg ? 1 : points_per_pixel;
    drawing.view.output_from_host = scaling(unit, unit) * drawing.view.output_from_host;
    state_->writer.add_page(drawing.scene, drawing.view,
                            {canvas.width * unit, canvas.height * unit}, call.task());
    state_->has_page = true;
  });
  state_->is_open = static_cast<bool>(result);
  return result;
}

Result<> PageWriter::finish() {
  return api::run([this](api::Call& call) {
    state_->require_open();
    state_->is_open = false;
    if (!state_->has_page) {
      api::reject_argument("the file needs at least one page");
    }
    state_->writer.finish();
    state_->destination.commit(call);
  });
}

Result<> draw(cairo_t* context, const Document& document, const RenderOptions& options) {
  const api::DocumentState& source = Access::state_of(document);
  return api::run(source.terms(options.control), [&](api::Call& call) {
    if (context == nullptr) {
      api::reject_argument("the Cairo context is null");
    }
    const api::Drawing drawing = api::prepare_drawing(source, options, call.task());
    paint::paint_on_cairo(drawing.scene, drawing.view, drawing.framing.canvas, context,
                          call.task());
  });
}

}  // namespace panto
