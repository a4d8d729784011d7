// Vector output: files of pages, and a caller's Cairo context.
#include <optional>
#include <utility>

#include "api/access.hpp"
#include "api/destination.hpp"
#include "api/framing.hpp"
#include "paint/page_file.hpp"
#include "paint/vector.hpp"
#include "panto/cairo.hpp"
#include "plain_svg/plain_svg.hpp"

namespace panto {

struct PageWriter::State {
  State(const Output& output, const PageOptions& page_options)
      : options(page_options), destination(output) {
    if (options.format != PageFormat::svg) {
      file.emplace(options, destination.sink());
    }
  }

  void add_page(const api::Drawing& drawing, Task& task) {
    if (file) {
      file->add_page(drawing.scene, drawing.view, drawing.framing.canvas, task);
    } else {
      plain_svg::write_file(drawing.scene, drawing.view, drawing.framing.canvas, options,
                            destination.sink(), task);
    }
    task.checkpoint();
    has_page = true;
  }

  void require_open() const {
    if (!is_open) {
      api::reject_argument("the file is finished, or an earlier page failed");
    }
  }

  PageOptions options;
  api::Destination destination;
  /// Empty for SVG, whose one page is the whole file.
  std::optional<paint::PageFile> file;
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
  const api::DocumentState& source = Access::state_of(document);
  Result<> result = api::run(source.terms(options.control), [&](api::Call& call) {
    state_->require_open();
    if (state_->has_page && !holds_many_pages(state_->options.format)) {
      api::reject_argument("EPS and SVG hold one page");
    }
    const api::Drawing drawing =
        api::prepare_drawing(source, options, call.task(), api::Medium::vectors);
    api::whole_pixels(drawing.framing.canvas, call.task());
    state_->add_page(drawing, call.task());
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
    if (state_->file) {
      state_->file->finish(call.task());
    }
    state_->destination.commit(call);
  });
}

Result<> draw(cairo_t* context, const Document& document, const RenderOptions& options) {
  const api::DocumentState& source = Access::state_of(document);
  return api::run(source.terms(options.control), [&](api::Call& call) {
    if (context == nullptr) {
      api::reject_argument("the Cairo context is null");
    }
    const api::Drawing drawing =
        api::prepare_drawing(source, options, call.task(), api::Medium::vectors);
    paint::paint_on_cairo(drawing.scene, drawing.view, drawing.framing.canvas, context,
                          call.task());
  });
}

}  // namespace panto
