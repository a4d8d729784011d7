// How a document is loaded and drawn. Every member has a useful default: name those that you set.
#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "panto/color.hpp"
#include "panto/control.hpp"
#include "panto/element.hpp"
#include "panto/export.h"
#include "panto/geometry.hpp"
#include "panto/limits.hpp"
#include "panto/output.hpp"
#include "panto/result.hpp"

namespace panto {

struct FontOptions {
  bool system_fonts = true;
  /// Font files, and folders to search for them.
  std::vector<std::filesystem::path> paths{};
  Reserved reserved{};
};

/// The families that CSS's generic ones stand for. One that is empty is left to the system, and so,
/// with a warning, is one that is not found. `serif` also serves text whose families are all
/// missing.
struct GenericFamilies {
  std::string serif{};
  std::string sans_serif{};
  std::string monospace{};
  std::string cursive{};
  std::string fantasy{};
  Reserved reserved{};
};

/// A set of fonts, each read when text first needs it. Copies share that work, and any number of
/// documents and threads may use them.
class PANTO_API Fonts {
 public:
  /// The system's fonts, shared by the whole process.
  Fonts() = default;
  static Result<Fonts> load(const FontOptions& options);
  static Result<Fonts> load(const FontOptions& options, const GenericFamilies& families);

 private:
  friend struct Access;
  struct Library;
  std::shared_ptr<const Library> library_;
};

enum class ColorScheme { light, dark };

/// Gives the bytes for a URL that a document names, or nothing to leave it to the roots. It
/// may be called while rendering, and from several threads at once.
using ResourceLoader = std::function<std::optional<std::string>(std::string_view url)>;

struct LoadOptions {
  /// What messages call the document. The default is its path.
  std::string name{};
  /// The document may read files in and below these folders, and no others. For a document parsed
  /// from memory, relative URLs start at the first.
  std::vector<std::filesystem::path> resource_roots{};
  ResourceLoader resource_loader{};
  Fonts fonts{};
  /// CSS with the user's origin, and what messages call it.
  std::string user_style_sheet{};
  std::string user_style_sheet_name{};
  /// BCP 47 tags for `systemLanguage`. The default is English.
  std::vector<std::string> languages{};
  ColorScheme color_scheme = ColorScheme::light;
  /// Pixels to the inch, for a document whose size is in physical units.
  double dpi_x = 96;
  double dpi_y = 96;
  /// They hold for loading and for every later call on the document.
  Limits limits{};
  Control control{};
  Reserved reserved{};
};

/// A moment of a document's animation.
class Time {
 public:
  enum class Kind { settled, none, seconds, poster };

  /// When the last finite animation has ended, or else 0. What fades in is thus visible.
  static constexpr Time settled() { return {Kind::settled, 0}; }
  /// The document as if it had no animation.
  static constexpr Time none() { return {Kind::none, 0}; }
  /// The moment that shows most; see `Document::poster_time`.
  static constexpr Time poster() { return {Kind::poster, 0}; }
  static constexpr Time at(double seconds) { return {Kind::seconds, seconds}; }

  constexpr Kind kind() const { return kind_; }
  constexpr double seconds() const { return seconds_; }

  bool operator==(const Time&) const = default;

 private:
  constexpr Time(Kind kind, double seconds) : kind_(kind), seconds_(seconds) {}

  Kind kind_;
  double seconds_;
};

/// The part of the document that makes the picture, and so gives it its natural size. Unless a
/// width or a height scales it, it is widened to whole pixels, so that sharp edges stay sharp.
class Crop {
 public:
  enum class Kind { none, painted, area };

  static constexpr Crop none() { return {Kind::none, {}}; }
  /// To `Document::painted_area`; for a film, that of all its frames.
  static constexpr Crop painted() { return {Kind::painted, {}}; }
  /// In CSS pixels of the document at its natural size.
  static constexpr Crop to(const Rect& area) { return {Kind::area, area}; }

  constexpr Kind kind() const { return kind_; }
  constexpr const Rect& area() const { return area_; }

  bool operator==(const Crop&) const = default;

 private:
  constexpr Crop(Kind kind, const Rect& area) : kind_(kind), area_(area) {}

  Kind kind_;
  Rect area_;
};

/// The document makes a picture, which lies on a canvas. Sizes are in CSS pixels.
struct RenderOptions {
  /// Of the picture, which is scaled to them as an `<img>` is. With one of the two the other keeps
  /// the picture's shape, and with neither it has its natural size.
  std::optional<double> width{};
  std::optional<double> height{};
  /// From the picture to the canvas.
  Matrix matrix{};
  /// The default is the picture's size. For pixel output it is rounded up.
  std::optional<Size> canvas{};
  /// Shows the document as a browser's window of this size does, which replaces the natural size.
  std::optional<Size> viewport{};
  Time time = Time::settled();
  /// Draws this element alone. The picture is then the box around what it paints.
  std::optional<Element> element{};
  Color background{};
  Compression compression = Compression::standard;
  Control control{};
  Crop crop = Crop::none();
  /// Added on each side, after cropping. It is part of the picture, and is scaled with it.
  double padding = 0;
  ReservedLess<6> reserved{};
};

/// The frames of a film. Frame n shows the time `start + n / per_second`.
struct Frames {
  double start = 0;
  int count = 1;
  double per_second = 30;
  /// How often it plays; 0 is for ever.
  int plays = 0;
  /// Told how many frames are written, from one thread at a time.
  std::function<void(int done)> progress{};
  Reserved reserved{};
};

/// A CSS `<color>`.
PANTO_API Result<Color> parse_color(std::string_view text);

}  // namespace panto
