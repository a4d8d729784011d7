#pragma once

#include <memory>
#include <stdexcept>
#include <utility>

#include "casters.hpp"

namespace panto::python {

/// A Python function that any thread may copy, call and destroy without holding the GIL.
class Callback {
 public:
  explicit Callback(nb::object function) : function_(new nb::object(std::move(function)), drop) {}

  /// Gives `use(function)`. An exception fails the library's call; `_outcome.py` keeps the
  /// original.
  template <class Use>
  auto with_gil(Use use) const {
    const nb::gil_scoped_acquire gil;
    if (!gil) {
      throw std::runtime_error("Python has finalised");
    }
    try {
      return use(*function_);
    } catch (const nb::python_error&) {
      throw std::runtime_error("a callback raised an exception");
    }
  }

 private:
  static void drop(const nb::object* function) {
    if (const nb::gil_scoped_acquire gil{}) {
      delete function;
    }
  }

  std::shared_ptr<const nb::object> function_;
};

}  // namespace panto::python
