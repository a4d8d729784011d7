#include "plain_svg/plain_svg.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "base/pacer.hpp"
#include "base/strings.hpp"
#include "geometry/matrix.hpp"
#include "plain_svg/nodes.hpp"

namespace panto::plain_svg {
namespace {

/// Fine enough to enlarge the picture: a small one is enlarged more.
Precision canvas_precision(Size size) {
  constexpr double coarsest_step = 1.0 / 200;
  constexpr double steps_across = 100'000;
  return Precision(std::min(coarsest_step, std::max(size.width, size.height) / steps_across));
}

Tag root_tag(Size size) {
  constexpr int size_digits = 9;
  const std::string width = significant_text(size.width, size_digits);
  const std::string height = significant_text(size.height, size_digits);
  return Tag("svg")
      .set("xmlns", "http://www.w3.org/2000/svg")
      .set("xmlns:xlink", "http://www.w3.org/1999/xlink")
      .set("version", "1.1")
      .set("width", width + "px")
      .set("height", height + "px")
      .set("viewBox", concat("0 0 ", width, " ", height));
}

/// It reaches to whole pixels, as the canvas of a raster picture does.
Tag background_tag(const Color& color, Size size, const Precision& precision) {
  Tag tag("rect");
  tag.set_rectangle(to_box(pixels_touching(Box::from_size(size))), precision);
  tag.style().set(Property::fill, color_text(color));
  tag.style().set(Property::fill_opacity, fraction_text(color.alpha));
  return tag;
}

}  // namespace

void write_file(const scene::Scene& scene, const paint::OutputView& view, Size size,
                const PageOptions& options, const std::function<void(std::string_view)>& sink,
                Task& task) {
  const Precision precision = canvas_precision(size);
  const Survey survey(scene, view.output_from_host, task);
  Definitions definitions(survey, task);
  Tag root = root_tag(size);
  if (definitions.claim(scene.id, false)) {
    root.set("id", scene.id);
  }
  std::vector<Tag> body;
  for (const Color& color : {view.background, scene.background}) {
    if (color.alpha > 0) {
      body.push_back(background_tag(color, size, precision));
    }
  }
  if (scene.root && is_invertible(view.output_from_host)) {
    body.push_back(NodeWriter(options, precision, survey, definitions, task)
                       .write_root(*scene.root, view.output_from_host, Box::from_size(size)));
  }

  sink("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
  sink(root.start_tag());
  if (!scene.title.empty()) {
    Tag("title").set_text(scene.title).write(sink);
  }
  Pacer pacer(task);
  const MarkupSink paced_sink = [&](std::string_view markup) {
    pacer.step();
    sink(markup);
  };
  definitions.write(paced_sink);
  for (const Tag& tag : body) {
    tag.write(paced_sink);
  }
  sink("</svg>\n");
}

}  // namespace panto::plain_svg
