#include "layout/core/annotations.hpp"

#include <memory>
#include <utility>

#include "base/strings.hpp"
#include "base/url.hpp"

namespace panto::layout {
namespace {

std::size_t copied_bytes(const scene::Annotation& annotation) {
  return annotation.id.size() + (annotation.link ? annotation.link->url.size() : 0) +
         (annotation.text ? annotation.text->style.families.size() : 0);
}

/// The children of a group that does nothing else, and otherwise the node itself.
Nodes unwrapped(scene::Node node) {
  auto* group = std::get_if<scene::Group>(&node.content);
  if (group != nullptr && !group->annotation && !node.effects &&
      node.parent_from_node == Matrix{}) {
    return std::move(group->children);
  }
  return {std::make_shared<const scene::Node>(std::move(node))};
}

}  // namespace

std::optional<std::string> link_url_of(const SampledElement& element) {
  const bool is_anchor = element.tag() == dom::Tag::a || element.tag() == dom::Tag::html_a;
  const std::optional<dom::Attribute> href = is_anchor ? element.href() : std::nullopt;
  if (!href) {
    return std::nullopt;
  }
  // The URL Standard, section 4.4, steps 1 to 3.
  std::string url(trim(href->value));
  std::erase_if(url, [](char c) { return c == '\t' || c == '\n' || c == '\r'; });
  if (url.starts_with('#')) {
    return url.size() > 1 ? std::optional(percent_decode(url)) : std::nullopt;
  }
  const std::string scheme = url_scheme(url);
  const bool is_allowed = scheme == "http" || scheme == "https" || scheme == "mailto";
  return is_allowed ? std::optional(url) : std::nullopt;
}

scene::Node annotated_group(const SampledElement& owner, Nodes children,
                            scene::Annotation annotation, const Box& area) {
  owner.task().spend(Limit::layer_bytes, copied_bytes(annotation), owner.position());
  scene::Node node = make_group(std::move(children)).value_or(scene::Node{});
  node.content_extent.box = united(node.content_extent.box, area);
  node.extent = node.content_extent;
  std::get<scene::Group>(node.content).annotation =
      std::make_shared<const scene::Annotation>(std::move(annotation));
  return node;
}

void annotate(const StyledElement& styled, const Box& box, std::optional<scene::Node>& content) {
  if (!styled.document.documents().annotates_elements() || styled.inherited.is_clip) {
    return;
  }
  scene::Annotation annotation{.id = std::string(content ? styled.element.id() : ""),
                               .is_instance = styled.inherited.instance_root != nullptr};
  if (std::optional<std::string> url = link_url_of(styled)) {
    styled.task().checkpoint();
    const bool is_visible = styled.style.visibility() == style::Visibility::visible;
    const Box area = united(content ? painted_bounds(*content) : Box{}, is_visible ? box : Box{});
    if (area.has_area()) {
      annotation.link = {std::move(*url), area};
    }
  }
  if (annotation.id.empty() && !annotation.link) {
    return;
  }
  const Box area = united(content ? content->extent.box : Box{},
                          annotation.link ? annotation.link->area : Box{});
  content = annotated_group(styled, content ? unwrapped(std::move(*content)) : Nodes{},
                            std::move(annotation), area);
}

std::string title_of(const dom::Document& document) {
  for (const dom::Element& child : document.root().children()) {
    if (child.tag() == dom::Tag::title) {
      std::string title;
      for (const std::string_view word : split_words(child.text())) {
        title += concat(title.empty() ? "" : " ", word);
      }
      return title;
    }
  }
  return {};
}

}  // namespace panto::layout
