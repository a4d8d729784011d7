// Transform lists as computed values (CSS Transforms 1, sections 4 and 9; Level 2, section 12).
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "css/values/length.hpp"
#include "css/values/reader.hpp"
#include "transform/matrix3d.hpp"

namespace panto::transform {

/// Which of the functions that share a primitive was written: for translation `translate()`,
/// `translateX()`, `translateY()`, `translateZ()` or `translate3d()`.
enum class Form : std::uint8_t { plane, x, y, z, space };

struct Translate {
  css::Length x;
  css::Length y;
  double z = 0;
  Form form = Form::plane;

  bool operator==(const Translate&) const = default;
};

struct Scale {
  double x = 1;
  double y = 1;
  double z = 1;
  Form form = Form::plane;

  bool operator==(const Scale&) const = default;
};

struct Rotate {
  double degrees = 0;
  Vector3 axis{0, 0, 1};
  Form form = Form::plane;

  bool operator==(const Rotate&) const = default;
};

/// The attribute's `rotate(angle cx cy)`, which the property lacks (section 7.3).
struct RotateAbout {
  double degrees = 0;
  Point center;

  bool operator==(const RotateAbout&) const = default;
};

struct Skew {
  double x_degrees = 0;
  double y_degrees = 0;
  Form form = Form::plane;

  bool operator==(const Skew&) const = default;
};

struct Perspective {
  /// Nothing for `none`, which is infinitely far.
  std::optional<double> distance;

  bool operator==(const Perspective&) const = default;
};

struct DeferredBlend;

/// Holds a large and rare function out of line.
template <class T>
struct Shared {
  std::shared_ptr<const T> value;

  bool operator==(const Shared& other) const { return *value == *other.value; }
};

using Function = std::variant<Matrix, Translate, Scale, Rotate, RotateAbout, Skew, Perspective,
                              Shared<Matrix3d>, Shared<DeferredBlend>>;

/// Empty for `none`.
struct List : std::vector<Function> {
  using std::vector<Function>::vector;
};

/// How two matrices in the plane are blended.
enum class Decomposition : std::uint8_t {
  /// Translation, rotation, one shear and scale, as browsers have it.
  shear,
  /// Translation, a leftover 2x2 matrix, rotation and scale, as section 13.2 has it.
  leftover,
};

/// Two lists that meet as matrices, which their percentages put off until the box is known.
struct DeferredBlend {
  enum class Kind : std::uint8_t { interpolation, accumulation };

  Kind kind = Kind::interpolation;
  List from;
  List to;
  /// The progress, or how many times `to` is accumulated.
  double amount = 0;
  Decomposition method = Decomposition::shear;

  bool operator==(const DeferredBlend&) const = default;
};

/// The grammar of the attributes (section 7.2), in which an empty text is an empty list.
std::optional<List> parse_attribute(std::string_view text);
/// The grammar of the property (section 4).
std::optional<List> take_list(css::Reader& in);
/// The same for a whole text, with relative lengths measured by the initial font.
std::optional<List> parse_property(std::string_view text);

/// In the property's grammar (section 4.1), where `rotate(angle cx cy)` becomes three functions.
std::string serialize(const Function& function);
std::string serialize(const List& list);
/// In the attribute's grammar, without loss. Functions that it lacks become `matrix()`.
std::string serialize_attribute(const List& list, Size box = {});

/// Percentages refer to `box`.
Matrix3d to_matrix3d(const Function& function, Size box);
Matrix3d to_matrix3d(const List& list, Size box);
/// Flattened after all functions are multiplied. A list in the plane never leaves it.
Matrix to_matrix(const Function& function, Size box);
Matrix to_matrix(const List& list, Size box);

/// The matrix to decompose. A half turn is as near one way round as the other, and the sign of its
/// zero says which way the list went.
Matrix3d to_matrix_for_blending(const List& list, Size box);

bool is_planar(const Function& function);
bool is_planar(const List& list);
/// Whether the matrix depends on the size of the reference box.
bool has_percentage(const Function& function);
bool has_percentage(const List& list);

}  // namespace panto::transform
