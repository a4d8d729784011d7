// Images, form controls, fieldsets and details (HTML, sections 15.3 to 15.5).
#include "layout/box_tree/broken_image.hpp"
#include "layout/box_tree/container_builder.hpp"
#include "layout/box_tree/containment.hpp"
#include "layout/box_tree/controls/control_boxes.hpp"
#include "layout/box_tree/controls/details.hpp"
#include "layout/box_tree/controls/fieldset.hpp"
#include "layout/box_tree/html_support.hpp"
#include "layout/box_tree/restyle.hpp"
#include "layout/coordinates/viewport.hpp"

namespace panto::layout {

using dom::Tag;
using style::Display;

void ContainerBuilder::add_control(const StyledElement& styled, Control control,
                                   const CssBox& parent) {
  if (styled.style.display() == Display::contents) {
    if (control == Control::button) {
      add_unboxed(styled, parent);
    }
    return;
  }
  const StyledElement used = style_control(styled, control, parent);
  const bool is_native = has_native_appearance(styled.style, control);
  if (shows_children(control, is_native)) {
    lettered_ = nullptr;
    add_container(used, parent);
  } else {
    fill_control(tree_, add_box(used, {BoxKind::control, BoxRole::independent}, parent), control,
                 is_native);
  }
}

void ContainerBuilder::add_fieldset(const StyledElement& styled, const CssBox& parent) {
  const StyledElement used =
      Restyle(styled)
          .set<style::Property::display>(independent_display(styled.style.display()))
          .finish();
  const std::optional<StyledElement> legend = rendered_legend(styled);
  if (!legend) {
    add_container(used, parent);
    return;
  }
  CssBox& box = add_box(used, {BoxKind::fieldset, BoxRole::independent}, parent);
  ContainerBuilder parts(walk_, box);
  parts.add_element(*legend, box);
  const StyledElement anonymous = fieldset_content(styled);
  CssBox& content = parts.add_box(anonymous, type_of(anonymous.style), box);
  content.is_anonymous = true;
  ContainerBuilder rest(walk_, content);
  rest.legend_ = &legend->element;
  rest.add_content(styled, content);
  rest.finish();
}

void ContainerBuilder::add_details(const StyledElement& details, const CssBox& parent) {
  if (const dom::Element* const summary = summary_of(details.element)) {
    add_element(style_child(*summary, details), parent);
  } else {
    const StyledElement styled = default_summary(details);
    ContainerBuilder inner(walk_, add_box(styled, type_of(styled.style), parent));
    inner.container_.is_anonymous = true;
    inner.add_marker(styled, inner.container_);
    inner.add_text("Details", inner.container_);
    inner.finish();
  }
  const StyledElement content = style_part(details, PseudoElement::details_content);
  if (details.element.attribute("open") && content.style.display() != Display::none) {
    add_by_display(content, parent);
  }
}

void ContainerBuilder::add_replaced(const StyledElement& styled, const CssBox& parent) {
  const dom::Element& element = styled.element;
  const ImageResource* image = nullptr;
  if (const style::Url* const url = replacing_image(styled)) {
    image = walk_.images.load(url->text, url->position);
  } else if (is_image(element)) {
    const std::optional<dom::Attribute> source = element.attribute("src");
    image = source ? walk_.images.load(source->value, source->position) : nullptr;
  }
  const bool is_broken = is_image(element) && image == nullptr;
  if (is_broken && !element.value_of("alt").empty()) {
    add_alternative_text(styled, parent);
    return;
  }
  if (is_broken && !(styled.style.width() && styled.style.height())) {
    add_inline_box(styled, parent, [](const CssBox& /*empty*/) {});
    return;
  }
  CssBox& box = add_box(styled, {BoxKind::replaced, BoxRole::independent}, parent);
  box.image = image;
  if (image != nullptr) {
    box.natural = image->natural;
  } else if (element.tag() == Tag::svg) {
    box.natural = natural_dimensions(styled);
  } else if (is_broken && element.attribute("src")) {
    box.widget = Widget{Widget::Kind::missing_image_frame};
  }
  if (box.contains_size()) {
    contain_replaced_size(tree_, box);
  }
}

void ContainerBuilder::add_alternative_text(const StyledElement& image, const CssBox& parent) {
  const BoxType block{BoxKind::block, BoxRole::independent};
  ContainerBuilder inner(walk_, add_box(style_broken_image(image), block, parent));
  CssBox& icon = inner.add_box(style_broken_image_icon(image), block, inner.container_);
  icon.is_anonymous = true;
  icon.widget = Widget{Widget::Kind::broken_image_icon};
  inner.add_text(image.element.value_of("alt"), inner.container_);
  inner.finish();
}

}  // namespace panto::layout
