// Pixels that Python sees through the buffer protocol, and comparing them.
#include "image.hpp"

#include <array>

#include "bindings.hpp"
#include "runner.hpp"

namespace panto::python {
namespace {

int lend_pixels(PyObject* owner, Py_buffer* view, int flags) {
  view->obj = nullptr;
  if (!nb::inst_ready(owner) || (flags & PyBUF_F_CONTIGUOUS) == PyBUF_F_CONTIGUOUS) {
    PyErr_SetString(PyExc_BufferError, "an image lends its pixels in rows, once it has any");
    return -1;
  }
  Pixels& pixels = *nb::inst_ptr<Pixels>(owner);
  std::vector<std::uint8_t>& bytes = pixels.image.rgba;
  if (PyBuffer_FillInfo(view, owner, bytes.data(), std::ssize(bytes), 0, flags) != 0) {
    return -1;
  }
  if (view->shape != nullptr) {
    view->ndim = std::ssize(pixels.shape);
    view->shape = pixels.shape.data();
    view->strides = view->strides != nullptr ? pixels.strides.data() : nullptr;
  }
  return 0;
}

void bind_pixels(nb::module_& module) {
  // `panto.Image` derives from `Pixels`, which takes over what a call has given as an `Image`.
  nb::class_<Image>(module, "Image")
      .def("__init__", [](Image* self, int width, int height, const nb::bytes& rgba) {
        const std::string_view bytes = view_of(rgba);
        new (self) Image{width, height, {bytes.begin(), bytes.end()}};
      });
  static const std::array slots{PyType_Slot{Py_bf_getbuffer, reinterpret_cast<void*>(lend_pixels)},
                                PyType_Slot{}};
  nb::class_<Pixels>(module, "Pixels", nb::type_slots(slots.data()))
      .def("__init__", [](Pixels* self, Image& image) { new (self) Pixels(std::move(image)); })
      .def_prop_ro("width", [](const Pixels& pixels) { return pixels.image.width; })
      .def_prop_ro("height", [](const Pixels& pixels) { return pixels.image.height; });
  module.def("decode_png", [](const nb::bytes& png, const Limits& limits) {
    return outcome_of(
        released([&limits, bytes = view_of(png)] { return decode_png(bytes, limits); }));
  });
}

nb::dict fields_of(const Difference& difference) {
  nb::dict fields;
  fields["matches"] = difference.matches;
  fields["sizes_match"] = difference.sizes_match;
  fields["total_pixels"] = difference.total_pixels;
  fields["differing_pixels"] = difference.differing_pixels;
  fields["counted_pixels"] = difference.counted_pixels;
  fields["largest"] = difference.largest;
  fields["description"] = difference.description;
  return fields;
}

void bind_comparison(nb::module_& module) {
  nb::enum_<Backdrop>(module, "Backdrop")
      .value("none", Backdrop::none)
      .value("white", Backdrop::white);
  nb::class_<Tolerance>(module, "Tolerance").def(nb::init<int, bool, std::int64_t, double>());
  module.def("compare", [](const Pixels& one, const Pixels& other, const Tolerance& tolerance,
                           Backdrop backdrop) {
    const auto work = [&] { return compare(one.image, other.image, tolerance, backdrop); };
    return outcome_of(released(work), fields_of);
  });
  module.def("draw_difference", [](const Pixels& one, const Pixels& other,
                                   const Tolerance& tolerance, Backdrop backdrop) {
    const auto work = [&] { return draw_difference(one.image, other.image, tolerance, backdrop); };
    return outcome_of(released(work));
  });
}

}  // namespace

void bind_image(nb::module_& module) {
  bind_pixels(module);
  bind_comparison(module);
}

}  // namespace panto::python
