#include "layout/box_tree/html_support.hpp"

#include <string_view>

#include "base/strings.hpp"
#include "layout/box_tree/controls/control.hpp"

namespace panto::layout {
namespace {

using dom::Tag;

bool is_embedded(Tag tag) {
  return tag == Tag::html_video || tag == Tag::html_canvas || tag == Tag::html_iframe ||
         tag == Tag::html_embed;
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

bool is_image(const dom::Element& element) {
  return element.tag() == Tag::html_img ||
         (element.tag() == Tag::html_input && input_type(element) == "image");
}

bool is_replaced(const dom::Element& element) {
  return is_image(element) || element.tag() == Tag::svg || is_embedded(element.tag());
}

void warn_if_unsupported(const StyledElement& styled) {
  if (is_embedded(styled.tag())) {
    styled.task().warn(Code::unsupported, styled.position(),
                       concat("<", styled.element.name(),
                              "> in <foreignObject> is not laid out; its box is left empty"));
  }
}

}  // namespace panto::layout
