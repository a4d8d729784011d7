#include "paint/page_operators.hpp"

#include "base/strings.hpp"
#include "geometry/matrix.hpp"
#include "paint/vector_painter.hpp"

namespace panto::paint {

std::string_view with_rule(FillRule rule, std::string_view even_odd_operator) {
  return even_odd_operator.substr(0, rule == FillRule::evenodd ? 2 : 1);
}

void write_path(const StyledPath& styled, pdf::Operators& content) {
  const Matrix& device_from_path = styled.device_from_path;
  if (styled.pen == nullptr) {
    content.add_path(styled.path, device_from_path);
    content.write(with_rule(styled.rule, "f*"));
    return;
  }
  const double scale = largest_scale(device_from_path);
  content.set_pen(*styled.pen, scale);
  if (keeps_circles(device_from_path)) {
    content.add_path(styled.path, device_from_path);
    content.write("S");
    return;
  }
  // In a space that has the pen's shape, and is nowhere coarser than the device.
  const Point first = styled.path.points().front();
  content.with_saved_state([&] {
    content.transform(device_from_path * translation(first) * scaling(1 / scale, 1 / scale));
    content.add_path(styled.path, scaling(scale, scale) * translation(-first));
    content.write("S");
  });
}

void write_clipped(const StyledPath& clip, pdf::Operators& content, const Draw& draw) {
  content.with_saved_state([&] {
    content.add_path(clip.path, clip.device_from_path);
    content.write(concat(with_rule(clip.rule, "W*"), " n"));
    draw();
  });
}

}  // namespace panto::paint
