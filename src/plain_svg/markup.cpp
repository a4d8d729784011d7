#include "plain_svg/markup.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/nesting.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"

namespace panto::plain_svg {
namespace {

std::string_view reference_to(char32_t character) {
  switch (character) {
    case '&':
      return "&amp;";
    case '<':
      return "&lt;";
    case '>':
      return "&gt;";
    case '"':
      return "&quot;";
    case '\t':
      return "&#9;";
    case '\n':
      return "&#10;";
    case '\r':
      return "&#13;";
    default:
      return {};
  }
}

void append_attribute(std::string& markup, std::string_view name, std::string_view value) {
  markup.append(" ").append(name).append("=\"").append(escaped(value)).append("\"");
}

}  // namespace

std::string escaped(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  while (!text.empty()) {
    const char32_t character = take_utf8(text);
    if (const std::string_view reference = reference_to(character); !reference.empty()) {
      result += reference;
    } else {
      // XML 1.0, section 2.2.
      const bool is_allowed = character >= ' ' && character != 0xfffe && character != 0xffff;
      append_utf8(result, is_allowed ? character : replacement_character);
    }
  }
  return result;
}

class Tag::Serializer {
 public:
  explicit Serializer(const MarkupSink& sink) : sink_(sink) {}

  void write_top(const Tag& tag) {
    Values initial;
    for (std::size_t index = 0; index < property_count; ++index) {
      initial[index] = Style().get(static_cast<Property>(index));
    }
    write(tag, initial, "\n");
  }

 private:
  using Values = std::array<std::string_view, property_count>;

  void write(const Tag& tag, Values inherited, std::string_view line_end) {
    require_stack_room();
    std::string start = concat("<", tag.name_, tag.attributes_);
    for (std::size_t index = 0; index < property_count; ++index) {
      const auto property = static_cast<Property>(index);
      if (tag.style_.declares(property) && tag.style_.get(property) != inherited[index]) {
        inherited[index] = tag.style_.get(property);
        append_attribute(start, name_of(property), inherited[index]);
      }
    }
    if (tag.text_.empty() && tag.children_.empty()) {
      sink_(start.append("/>").append(line_end));
      return;
    }
    const bool holds_text = tag.name_ == "text" || !tag.text_.empty();
    const std::string_view inner_line_end = holds_text ? "" : line_end;
    sink_(start.append(">").append(tag.text_).append(inner_line_end));
    for (const Tag& child : tag.children_) {
      write(child, inherited, inner_line_end);
    }
    sink_(concat("</", tag.name_, ">", line_end));
  }

  const MarkupSink& sink_;
};

Tag& Tag::set(std::string_view attribute, std::string_view value) {
  append_attribute(attributes_, attribute, value);
  return *this;
}

Tag& Tag::set_unless(std::string_view attribute, std::string_view value, std::string_view implied) {
  return value == implied ? *this : set(attribute, value);
}

Tag& Tag::set_box(const Box& box, const Precision& precision) {
  return set("x", precision.text(box.origin().x))
      .set("y", precision.text(box.origin().y))
      .set("width", precision.text(box.width()))
      .set("height", precision.text(box.height()));
}

Tag& Tag::set_rectangle(const Box& box, const Precision& precision) {
  return set_unless("x", precision.text(box.origin().x), "0")
      .set_unless("y", precision.text(box.origin().y), "0")
      .set("width", precision.text(box.width()))
      .set("height", precision.text(box.height()));
}

Tag& Tag::set_text(std::string_view text) {
  text_ = escaped(text);
  return *this;
}

Tag& Tag::add(Tag child) {
  children_.push_back(std::move(child));
  return *this;
}

Tag& Tag::add_first(Tag child) {
  children_.insert(children_.begin(), std::move(child));
  return *this;
}

void Tag::share_style() {
  std::vector<const Style*> styles(children_.size());
  std::ranges::transform(children_, styles.begin(), [](const Tag& child) { return &child.style_; });
  style_ = Style::commonest_of(styles);
}

void Tag::write(const MarkupSink& sink) const {
  Serializer(sink).write_top(*this);
}

std::string Tag::markup() const {
  std::string whole;
  write([&](std::string_view part) { whole += part; });
  return whole;
}

std::string Tag::start_tag() const {
  return concat("<", name_, attributes_, ">\n");
}

}  // namespace panto::plain_svg
