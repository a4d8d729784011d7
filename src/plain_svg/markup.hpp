// The elements of the output, and their XML. Whatever comes from the document passes through
// `escaped`, so it can only ever be text.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "plain_svg/numbers.hpp"
#include "plain_svg/style.hpp"

namespace panto::plain_svg {

using MarkupSink = std::function<void(std::string_view markup)>;

/// For character data or a value in double quotes. What XML 1.0 cannot hold becomes U+FFFD.
std::string escaped(std::string_view text);

class Tag {
 public:
  /// `name` must outlive it.
  explicit Tag(std::string_view name) : name_(name) {}

  std::string_view name() const { return name_; }
  void rename(std::string_view name) { name_ = name; }

  /// Each attribute is set at most once.
  Tag& set(std::string_view attribute, std::string_view value);
  /// Leaves out a value that goes without saying.
  Tag& set_unless(std::string_view attribute, std::string_view value, std::string_view implied);
  /// `x`, `y`, `width` and `height`.
  Tag& set_box(const Box& box, const Precision& precision);
  /// The same, where `x` and `y` are 0 unless they are given.
  Tag& set_rectangle(const Box& box, const Precision& precision);

  Style& style() { return style_; }
  const Style& style() const { return style_; }

  /// It comes before the children.
  Tag& set_text(std::string_view text);
  Tag& add(Tag child);
  Tag& add_first(Tag child);
  /// Takes its style from the children that it has.
  void share_style();

  bool is_bare() const { return attributes_.empty() && text_.empty() && children_.empty(); }
  /// Without its children.
  std::size_t bytes_held() const {
    return sizeof(Tag) + attributes_.size() + text_.size() + style_.bytes_held();
  }

  /// As if it had no parent. Each element gets a line, except within `text`.
  void write(const MarkupSink& sink) const;
  std::string markup() const;
  std::string start_tag() const;

 private:
  class Serializer;

  std::string_view name_;
  std::string attributes_;
  Style style_;
  std::string text_;
  std::vector<Tag> children_;
};

}  // namespace panto::plain_svg
