// Ownership of Cairo's objects, and its errors as failures.
#pragma once

#include <memory>

#include <cairo.h>

#include "geometry/path.hpp"

namespace panto::paint {

struct CairoRelease {
  void operator()(cairo_t* cairo) const { cairo_destroy(cairo); }
  void operator()(cairo_surface_t* surface) const { cairo_surface_destroy(surface); }
  void operator()(cairo_pattern_t* pattern) const { cairo_pattern_destroy(pattern); }
  void operator()(cairo_path_t* path) const { cairo_path_destroy(path); }
  void operator()(cairo_font_face_t* face) const { cairo_font_face_destroy(face); }
};

template <class Object>
using Owned = std::unique_ptr<Object, CairoRelease>;

/// Restores a context's state at the end of a scope.
class SavedState {
 public:
  explicit SavedState(cairo_t* cairo) : cairo_(cairo) { cairo_save(cairo); }
  SavedState(const SavedState&) = delete;
  SavedState& operator=(const SavedState&) = delete;
  ~SavedState() { cairo_restore(cairo_); }

 private:
  cairo_t* cairo_;
};

void require_success(cairo_status_t status);

constexpr cairo_fill_rule_t to_cairo(FillRule rule) {
  return rule == FillRule::evenodd ? CAIRO_FILL_RULE_EVEN_ODD : CAIRO_FILL_RULE_WINDING;
}

constexpr cairo_matrix_t to_cairo(const Matrix& matrix) {
  return {matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f};
}

}  // namespace panto::paint
