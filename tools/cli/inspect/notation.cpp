#include "inspect/notation.hpp"

#include "text.hpp"

namespace panto::cli {

std::string label_of(Element element) {
  return printable(join(element.tag(), element.id().empty() ? "" : "#", element.id()));
}

std::string matrix_text(const Matrix& matrix) {
  std::string text;
  for (const double entry : {matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f}) {
    text += join(text.empty() ? "matrix(" : ", ", number_text(entry));
  }
  return text + ")";
}

std::string box_text(const std::optional<Rect>& box) {
  if (!box) {
    return "-";
  }
  return join(number_text(box->width), "x", number_text(box->height), " at ", number_text(box->x),
              ",", number_text(box->y));
}

}  // namespace panto::cli
