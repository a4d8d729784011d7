#include "layout/box_tree/math_boxes.hpp"

namespace panto::layout {

bool has_math_layout(const StyledElement& styled) {
  const style::Display display = styled.style.display();
  return (display == style::Display::math || display == style::Display::block_math) &&
         styled.element.space() == dom::Namespace::mathml && !styled.is_pseudo_element();
}

void add_math_bar(BoxTree& tree, CssBox& box) {
  const dom::Tag tag = box.styled.tag();
  if (tag == dom::Tag::math_mfrac || tag == dom::Tag::math_msqrt || tag == dom::Tag::math_mroot) {
    CssBox& bar = tree.add_anonymous(BoxKind::block, BoxRole::atomic, box);
    bar.borders.top = {1, style::BorderStyle::solid, box.style().current_color()};
    box.children.push_back(&bar);
  }
}

}  // namespace panto::layout
