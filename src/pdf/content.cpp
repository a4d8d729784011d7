#include "pdf/content.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "base/strings.hpp"
#include "pdf/syntax.hpp"

namespace panto::pdf {
namespace {

std::string resource_name(Object object) {
  return concat("/R", std::to_string(static_cast<std::size_t>(object)));
}

/// Readers that cut a level off rather than round it still get the level meant.
std::string fraction(float value) {
  constexpr int decimals = 4;
  constexpr double unit = 1e4;
  constexpr double noise = 0.01;
  std::string text;
  append_number(text, std::ceil(std::clamp(value, 0.0F, 1.0F) * unit - noise) / unit, decimals);
  return text;
}

std::string dash_operator(const Pen& pen, double scale) {
  std::string lengths;
  for (const double dash : pen.dashes) {
    lengths += concat(lengths.empty() ? "" : " ", number(dash * scale));
  }
  const double period = std::accumulate(pen.dashes.begin(), pen.dashes.end(), 0.0);
  const double offset = period > 0 ? std::fmod(pen.dash_offset, period) : 0;
  return concat("[", lengths, "]", number((offset < 0 ? offset + period : offset) * scale), " d");
}

}  // namespace

Content::Content(ObjectWriter& objects, int decimals, Task& task)
    : objects_(objects), decimals_(decimals), task_(task) {}

Content::~Content() {
  task_.refund(Limit::layer_bytes, charged_);
}

void Content::write(std::string_view operators) {
  bytes_ += operators;
  bytes_ += '\n';
  charge();
}

std::string Content::name_of(Resource kind, Object object) {
  resources_[kind].insert(object);
  return resource_name(object);
}

void Content::with_saved_state(const std::function<void()>& draw) {
  State saved = state_;
  write("q");
  draw();
  write("Q");
  state_ = std::move(saved);
}

void Content::add_path(const Path& path, const Matrix& user_from_path) {
  // In the order of Verb.
  constexpr std::array operators{"m ", "l ", "c ", "h "};
  std::span<const Point> points = path.points();
  for (const Verb verb : path.verbs()) {
    for (const Point point : points.first(point_count(verb))) {
      add_point(user_from_path * point);
    }
    points = points.subspan(point_count(verb));
    bytes_.append(operators.at(static_cast<std::size_t>(verb)), 2);
  }
}

void Content::transform(const Matrix& old_from_new) {
  write(concat(numbers(old_from_new), " cm"));
}

void Content::set_color(Painting painting, const Color& color) {
  const bool fills = painting == Painting::fill;
  // A press prints a grey with black ink alone.
  const bool is_gray = color.red == color.green && color.green == color.blue;
  set(state_.color.at(static_cast<std::size_t>(painting)),
      is_gray ? concat(fraction(color.red), fills ? " g" : " G")
              : concat(fraction(color.red), " ", fraction(color.green), " ", fraction(color.blue),
                       fills ? " rg" : " RG"));
}

void Content::set_pattern(Painting painting, Object pattern) {
  const std::string name = name_of(Resource::pattern, pattern);
  set(state_.color.at(static_cast<std::size_t>(painting)),
      painting == Painting::fill ? concat("/Pattern cs", name, " scn")
                                 : concat("/Pattern CS", name, " SCN"));
}

void Content::set_opacity(Painting painting, float opacity) {
  if (std::exchange(state_.opacity.at(static_cast<std::size_t>(painting)), opacity) != opacity) {
    set_graphics_state(concat(painting == Painting::fill ? "/ca " : "/CA ", fraction(opacity)));
  }
}

void Content::set_pen(const Pen& pen, double scale) {
  constexpr double highest_miter_limit = 1e4;
  set(state_.line_width, concat(number(pen.width * scale), " w"));
  set(state_.line_cap, pen.cap == LineCap::butt    ? "0 J"
                       : pen.cap == LineCap::round ? "1 J"
                                                   : "2 J");
  set(state_.line_join, pen.join == LineJoin::round   ? "1 j"
                        : pen.join == LineJoin::bevel ? "2 j"
                                                      : "0 j");
  set(state_.miter_limit,
      concat(number(std::clamp(pen.miter_limit, 1.0, highest_miter_limit)), " M"));
  set(state_.dashes, dash_operator(pen, scale));
}

void Content::set_font(Object font) {
  set(state_.font, concat(name_of(Resource::font, font), " 1 Tf"));
}

void Content::set_text_mode(int mode) {
  set(state_.text_mode, concat(std::to_string(mode), " Tr"));
}

void Content::set_blend_mode(BlendMode mode) {
  // In the order of BlendMode.
  constexpr std::array names{"Normal",    "Multiply",   "Screen",     "Overlay",
                             "Darken",    "Lighten",    "ColorDodge", "ColorBurn",
                             "HardLight", "SoftLight",  "Difference", "Exclusion",
                             "Hue",       "Saturation", "Color",      "Luminosity"};
  set_graphics_state(concat("/BM/", names.at(static_cast<std::size_t>(mode))));
}

void Content::set_soft_mask(Object luminosity_group) {
  set_graphics_state(concat("/SMask<</S/Luminosity/G ", reference(luminosity_group), ">>"));
}

void Content::draw(Object x_object) {
  write(concat(name_of(Resource::x_object, x_object), " Do"));
}

void Content::draw_group(Object group, float opacity) {
  // The fill's is the one that counts, but some readers pass the stroke's on to the content.
  set_opacity(Painting::fill, opacity);
  set_opacity(Painting::stroke, opacity);
  draw(group);
}

void Content::draw_shading(Object shading) {
  write(concat(name_of(Resource::shading, shading), " sh"));
}

std::string Content::resources() const {
  // In the order of Resource.
  constexpr std::array kinds{"/ExtGState", "/Pattern", "/Shading", "/XObject", "/Font"};
  std::string text = "/Resources<<";
  for (const auto& [kind, objects] : resources_) {
    text += concat(kinds.at(static_cast<std::size_t>(kind)), "<<");
    for (const Object object : objects) {
      text += concat(resource_name(object), " ", reference(object));
    }
    text += ">>";
  }
  return text + ">>";
}

Object Content::store(std::string_view entries) const {
  return objects_.add_deflated(entries, bytes_);
}

Object Content::store_as_group(const Box& bounds) const {
  return store(concat("/Subtype/Form/BBox[", numbers(bounds),
                      "]/Group<</S/Transparency/I true/CS/DeviceRGB>>", resources()));
}

Object Content::store_as_form(const Box& bounds) const {
  return store(concat("/Subtype/Form/BBox[", numbers(bounds), "]", resources()));
}

Object Content::store_as_pattern(Size size, const Matrix& base_from_cell) const {
  return store(concat("/PatternType 1/PaintType 1/TilingType 2/BBox[",
                      numbers(Box::from_size(size)), "]/XStep ", number(size.width), "/YStep ",
                      number(size.height), "/Matrix[", numbers(base_from_cell), "]", resources()));
}

void Content::set(std::string& setting, std::string operators) {
  if (setting != operators) {
    write(operators);
    setting = std::move(operators);
  }
}

void Content::set_graphics_state(std::string_view entries) {
  const Object state = objects_.add(concat("<<", entries, ">>"));
  write(concat(name_of(Resource::graphics_state, state), " gs"));
}

void Content::add_point(Point point) {
  append_number(bytes_, point.x, decimals_);
  bytes_ += ' ';
  append_number(bytes_, point.y, decimals_);
  bytes_ += ' ';
}

void Content::charge() {
  if (bytes_.capacity() > charged_) {
    task_.spend(Limit::layer_bytes, bytes_.capacity() - charged_);
    charged_ = bytes_.capacity();
  }
}

}  // namespace panto::pdf
