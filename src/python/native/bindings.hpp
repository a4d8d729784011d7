// The parts of the module `panto._native`. _native.pyi describes what they define.
#pragma once

#include "casters.hpp"

namespace panto::python {

/// Defines nothing, but hooks into `fork` and the end of the process.
void attach_runner();
void bind_options(nb::module_& module);
void bind_image(nb::module_& module);
void bind_transform(nb::module_& module);
void bind_document(nb::module_& module);
void bind_inspection(nb::module_& module);
void bind_output(nb::module_& module);

}  // namespace panto::python
