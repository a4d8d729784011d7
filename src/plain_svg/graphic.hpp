#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "plain_svg/context.hpp"

namespace panto::plain_svg {

/// Where a straight piece of text lies, in its own space.
struct Baseline {
  Point start;
  Point end;
  double font_size = 0;
};

/// An element that may still take its ancestors' effects, ids and transforms, so that a group is
/// written only where one element cannot hold them all.
class Graphic {
 public:
  /// In the order in which one element applies them.
  enum class Effect { none, background, filter, clip, mask, opacity, compositing };

  explicit Graphic(Tag tag) : tag_(std::move(tag)) {}
  /// For a `text` that may join the neighbours that it touches.
  static Graphic text_on(const Baseline& baseline, Tag tag);
  /// One child stands for itself. All are in `space`.
  static Graphic group_of(std::vector<Graphic> children, const Space& space,
                          const Context& context);

  // `space` is the one that it has been brought into so far.

  void add_effect(Effect effect, std::string_view attribute, std::string_view value,
                  const Space& space, const Context& context);
  /// Puts it into `parent`, which has no other child.
  void wrap_in(Tag parent, const Space& space, const Context& context);
  void set_id(std::string_view id, const Space& space, const Context& context);
  /// Says in a `desc` what its outlines spell.
  void describe(std::string_view text, const Space& space, const Context& context);
  void transform(const Matrix& matrix) { transform_ = matrix * transform_; }

  bool has_id() const { return has_id_; }
  std::size_t bytes_held() const { return tag_.bytes_held(); }
  /// Whether it is a group with nothing in it or on it.
  bool is_void() const { return tag_.name() == "g" && tag_.is_bare(); }
  Tag finish(const Space& space, const Context& context) &&;

 private:
  static std::vector<Graphic> with_lines_joined(std::vector<Graphic> children, const Space& space,
                                                const Context& context);
  static Matrix factor_out_transform(std::vector<Graphic>& children);
  bool continues_line_of(const Graphic& previous) const;
  void extend_baseline(const Graphic& part);

  Tag tag_;
  Matrix transform_;
  Effect last_effect_ = Effect::none;
  bool has_id_ = false;
  std::optional<Baseline> baseline_;
};

}  // namespace panto::plain_svg
