#include "layout/box_tree/html_support.hpp"

#include <string_view>

#include "base/strings.hpp"

namespace panto::layout {
namespace {

using dom::Tag;

bool is_embedded(Tag tag) {
  return tag == Tag::html_video || tag == Tag::html_canvas || tag == Tag::html_iframe ||
         tag == Tag::html_embed;
}

bool is_form_control(Tag tag) {
  return tag == Tag::html_input || tag == Tag::html_button || tag == Tag::html_select ||
         tag == Tag::html_textarea;
}

}  // namespace

bool can_have_box(const SampledElement& sampled) {
  const dom::Element& element = sampled.element;
  if (element.space() != dom::Namespace::svg || element.tag() == Tag::svg) {
    return true;
  }
  if (element.tag() == Tag::unknown) {
    sampled.task().warn(Code::unsupported, element.position(),
                        concat(quote(element.name()),
                               " in <foreignObject> lacks the XHTML namespace; it is not drawn"));
  }
  return false;
}

bool is_replaced(Tag tag) {
  return tag == Tag::html_img || tag == Tag::svg || is_embedded(tag);
}

void warn_if_unsupported(const StyledElement& styled) {
  const dom::Element& element = styled.element;
  const style::ComputedStyle& style = styled.style;
  const auto warn = [&](std::string_view what, std::string_view instead) {
    styled.task().warn(Code::unsupported, element.position(),
                       concat(what, " in <foreignObject> is not laid out; ", instead));
  };
  if (is_embedded(element.tag())) {
    warn(concat("<", element.name(), ">"), "its box is left empty");
  } else if (is_form_control(element.tag())) {
    warn(concat("<", element.name(), ">"), "only its text is shown");
  }
}

}  // namespace panto::layout
