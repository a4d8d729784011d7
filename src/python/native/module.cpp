#include "bindings.hpp"

NB_MODULE(_native, module) {
  using namespace panto::python;
  // Daemon threads rightly hold documents until the process ends.
  nb::set_leak_warnings(false);
  module.def("version", &panto::version);
  attach_runner();
  bind_options(module);
  bind_image(module);
  bind_transform(module);
  bind_document(module);
  bind_inspection(module);
  bind_output(module);
}
