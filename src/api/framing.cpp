#include "api/framing.hpp"

#include <algorithm>
#include <cmath>

#include "api/access.hpp"
#include "api/crop.hpp"
#include "api/poster.hpp"
#include "base/number.hpp"
#include "base/strings.hpp"
#include "geometry/matrix.hpp"

namespace panto::api {
namespace {

/// What libpng reads by default. It also keeps one row of pixels small.
constexpr double longest_side = 1'000'000;

[[noreturn]] void reject_size(std::string_view subject, Size size, std::string_view fault) {
  throw Failure(Code::invalid_size, {},
                concat(subject, " ", format_number(size.width), " by ", format_number(size.height),
                       " pixels, ", fault));
}

/// Keeps the rounding error of a unit's conversion from adding a row of pixels.
double snapped(double length) {
  constexpr double relative_slack = 1e-7;
  const double whole = std::round(length);
  return std::abs(length - whole) <= whole * relative_slack ? whole : length;
}

std::optional<double> seconds_of(const DocumentState& state, const RenderOptions& options,
                                 Task& task) {
  const Time time = options.time;
  if (time.kind() == Time::Kind::none) {
    return std::nullopt;
  }
  if (time.kind() == Time::Kind::settled) {
    return state.main_document(task).timeline().settled_time();
  }
  if (time.kind() == Time::Kind::poster) {
    return poster_time(state, options, task);
  }
  if (!(time.seconds() >= 0 && std::isfinite(time.seconds()))) {
    reject_argument("the time must be a number of seconds from 0");
  }
  return time.seconds();
}

void check_sizes(const RenderOptions& options) {
  const Size picture{options.width.value_or(1), options.height.value_or(1)};
  for (const Size size :
       {picture, options.canvas.value_or(picture), options.viewport.value_or(picture)}) {
    if (!has_area(size)) {
      reject_size("the options ask for", size, "which is impossible");
    }
  }
}

/// Styles know one resolution, so a root that is sized in inches is measured again for the other.
double height_at_vertical_dpi(const DocumentState& state, const layout::View& view, Task& task) {
  const layout::MainDocument& main = state.main_document(task);
  style::Environment environment = main.timeline().cascade().environment();
  environment.dpi *= state.dpi_ratio();
  const layout::MainDocument other(main.timeline().in_environment(environment, task),
                                   state.assets(), task);
  return layout::natural_size(other, view.time, task).height;
}

Size picture_size(const RenderOptions& options, Size shape) {
  const double scale = options.width    ? *options.width / shape.width
                       : options.height ? *options.height / shape.height
                                        : 1;
  return {options.width.value_or(snapped(shape.width * scale)),
          options.height.value_or(snapped(shape.height * scale))};
}

}  // namespace

bool has_area(Size size) {
  return size.width > 0 && size.height > 0 && std::isfinite(size.width * size.height);
}

layout::View layout_view(const DocumentState& state, const RenderOptions& options, Task& task) {
  check_sizes(options);
  return {.time = seconds_of(state, options, task),
          .viewport = options.viewport,
          .fit_width = is_cropped(options) ? std::nullopt : options.width,
          .fit_height = is_cropped(options) ? std::nullopt : options.height,
          .only = options.element ? &Access::node_in(state, *options.element) : nullptr};
}

Size natural_size(const DocumentState& state, const RenderOptions& options, Task& task) {
  const layout::View view = layout_view(
      state, {.viewport = options.viewport, .time = options.time, .element = options.element},
      task);
  Size size;
  if (view.only != nullptr) {
    size = state.retained().lay_out(state.main_document(task), view, task).size;
  } else if (view.viewport) {
    size = *view.viewport;
  } else {
    size = layout::natural_size(state.main_document(task), view.time, task);
    if (state.dpi_ratio() != 1) {
      size.height = height_at_vertical_dpi(state, view, task);
    }
  }
  return {snapped(size.width), snapped(size.height)};
}

Framing frame(const DocumentState& state, const RenderOptions& options, Size host, Task& task) {
  if (!has_area(host)) {
    return {.picture = host, .canvas = host, .canvas_from_host = options.matrix};
  }
  const Size whole = state.dpi_ratio() == 1 ? host : natural_size(state, options, task);
  const Box shown = shown_box(state, options, host, task);
  const Size picture = picture_size(options, share_of(whole, shown, host));
  return {.picture = picture,
          .canvas = options.canvas.value_or(picture),
          .canvas_from_host = options.matrix *
                              scaling(snapped(picture.width / shown.width()),
                                      snapped(picture.height / shown.height())) *
                              translation(-shown.origin())};
}

Drawing prepare_drawing(const DocumentState& state, const RenderOptions& options, Task& task,
                        Medium medium) {
  const RenderOptions moment = with_poster_found(state, options, task);
  layout::View view = layout_view(state, moment, task);
  view.annotates = medium == Medium::vectors;
  return drawing_of(state.retained().lay_out(state.main_document(task), view, task), state, moment,
                    task);
}

Drawing drawing_of(scene::Scene scene, const DocumentState& state, const RenderOptions& options,
                   Task& task) {
  if (!has_area(scene.size)) {
    const dom::Element& subject =
        options.element ? Access::node_of(*options.element) : state.tree().root();
    throw Failure(Code::invalid_size, subject.position(),
                  options.element
                      ? "the element paints nothing, so it has no size"
                      : "the document has no area; give its <svg> a width and height above 0");
  }
  const Framing framing = frame(state, options, scene.size, task);
  if (is_cropped(options)) {
    hide_overflow(scene, options);
  }
  return {.scene = std::move(scene),
          .framing = framing,
          .view = {framing.canvas_from_host, options.background}};
}

PixelSize whole_pixels(Size canvas, const Task& task) {
  const Size size{std::ceil(canvas.width), std::ceil(canvas.height)};
  if (!has_area(size) || std::max(size.width, size.height) > longest_side) {
    reject_size("the picture would be", size, "but each side must be from 1 to 1000000");
  }
  task.require(Limit::output_pixels, static_cast<std::uint64_t>(size.width * size.height));
  return {static_cast<int>(size.width), static_cast<int>(size.height)};
}

}  // namespace panto::api
