// Matrices and transform lists. This work is too short to give up the GIL for.
#include "bindings.hpp"

namespace panto::python {
namespace {

void bind_matrices(nb::module_& module) {
  nb::enum_<Decomposition>(module, "Decomposition")
      .value("browser", Decomposition::browser)
      .value("level_1", Decomposition::level_1);
  nb::class_<MatrixParts>(module, "MatrixParts")
      .def(nb::init<Decomposition, Point, double, Point, Matrix>())
      .def_ro("translate", &MatrixParts::translate)
      .def_ro("angle", &MatrixParts::angle)
      .def_ro("scale", &MatrixParts::scale)
      .def_ro("remainder", &MatrixParts::remainder);
  module.def("multiply", [](const Matrix& outer, const Matrix& inner) { return outer * inner; });
  module.def("map_point", [](const Matrix& matrix, Point point) { return matrix * point; });
  module.def("inverse", &inverse);
  module.def("decompose", &decompose);
  module.def("recompose", &recompose);
  module.def("interpolate_matrices",
             nb::overload_cast<const Matrix&, const Matrix&, double, Decomposition>(&interpolate));
}

void bind_lists(nb::module_& module) {
  nb::enum_<TransformGrammar>(module, "Grammar")
      .value("attribute", TransformGrammar::attribute)
      .value("property", TransformGrammar::property);
  nb::class_<Transform>(module, "Transform")
      .def_static("from_matrix", &Transform::from_matrix)
      .def_static("translate", &Transform::translate)
      .def_static("scale", &Transform::scale)
      .def_static("rotate", &Transform::rotate)
      .def_static("skew_x", &Transform::skew_x)
      .def_static("skew_y", &Transform::skew_y)
      .def("name", &Transform::name)
      .def("angle", &Transform::angle)
      .def("matrix", &Transform::matrix)
      .def("is_same", &Transform::operator==);
  module.def("parse_transform", [](std::string_view text, TransformGrammar grammar) {
    return outcome_of(parse_transform(text, grammar));
  });
  module.def("serialize", [](const TransformList& list, TransformGrammar grammar) {
    return outcome_of(serialize(list, grammar));
  });
  module.def("to_matrix", [](const TransformList& list, Size reference_box) {
    return outcome_of(to_matrix(list, reference_box));
  });
  module.def("interpolate_lists", [](const TransformList& from, const TransformList& to,
                                     double progress, Decomposition method) {
    return outcome_of(interpolate(from, to, progress, method));
  });
}

}  // namespace

void bind_transform(nb::module_& module) {
  bind_matrices(module);
  bind_lists(module);
}

}  // namespace panto::python
