#include "plain_svg/nodes.hpp"

#include <memory>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "base/nesting.hpp"
#include "base/overloaded.hpp"
#include "base/strings.hpp"
#include "geometry/matrix.hpp"
#include "plain_svg/filters.hpp"
#include "plain_svg/masks.hpp"
#include "plain_svg/primitives.hpp"
#include "plain_svg/projections.hpp"
#include "plain_svg/text.hpp"

namespace panto::plain_svg {
namespace {

/// The box of an extent in a space that `host_from_user` takes to the host's.
Box box_of(const scene::Extent& extent, const Matrix& host_from_user) {
  const double outset =
      extent.host_outset > 0 ? extent.host_outset / smallest_scale(host_from_user) : 0;
  return inflated(extent.box, outset, outset);
}

/// The scene has a fragment's id as it is, and any other URL as it was written.
std::string href_of(const scene::Link& link) {
  constexpr std::string_view digits = "0123456789ABCDEF";
  const bool is_fragment = link.url.starts_with('#');
  std::string href;
  for (const char c : link.url) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte <= ' ' || (is_fragment && c == '%')) {
      href += {'%', digits[byte / 16], digits[byte % 16]};
    } else {
      href += c;
    }
  }
  return href;
}

/// Empty where the node composites as any does. SVG 1.1 has no way to say anything else.
std::string compositing_style(const scene::Node& node) {
  const scene::Effects& effects = *node.effects;
  if (effects.blend != BlendMode::normal) {
    return concat("mix-blend-mode:", blend_mode_name(effects.blend));
  }
  return effects.isolate && has_blending(node) ? "isolation:isolate" : "";
}

}  // namespace

NodeWriter::NodeWriter(const PageOptions& options, const Precision& output, const Survey& survey,
                       Definitions& definitions, Task& task)
    : text_(options.svg_text),
      output_(output),
      context_{task, survey, definitions, *this},
      paints_(context_),
      shapes_(context_, paints_, output),
      images_(context_, options.image_data),
      clips_(context_) {}

Tag NodeWriter::write_root(const scene::Node& root, const Matrix& output_from_host,
                           const Box& canvas) {
  const Space output{output_, canvas, {}, to_box(pixels_touching(canvas))};
  Space host = output.within(output_from_host);
  host.host_from_user = {};
  Graphic graphic = write_node(root, host);
  graphic.transform(output_from_host);
  return std::move(graphic).finish(output, context_);
}

Tag NodeWriter::write_subtree(const scene::Node& node, const Space& parent) {
  return write_node(node, parent).finish(parent, context_);
}

Graphic NodeWriter::write_node(const scene::Node& node, const Space& parent) {
  require_stack_room();
  context_.task.checkpoint();
  const Usage& usage = context_.survey.of(node);
  if (!usage.is_shared()) {
    return write_in_place(node, parent);
  }
  const Matrix host = usage.depends_on_host ? without_translation(parent.host_from_user) : Matrix{};
  const Instance instance{&node, {host.a, host.b, host.c, host.d}};
  auto use = uses_.find(instance);
  if (use == uses_.end()) {
    // The survey's scale is the node's own, and the parent's is at most this.
    const double scale = usage.scale / smallest_scale(node.parent_from_node);
    const Space anywhere{output_.finer(scale), box_of(node.extent, host), host};
    Graphic graphic = write_in_place(node, anywhere);
    if (graphic.has_id()) {
      graphic.wrap_in(Tag("g"), anywhere, context_);
    }
    const Tag definition = std::move(graphic).finish(anywhere, context_);
    Tag tag("use");
    tag.set("xlink:href", context_.definitions.define(definition));
    tag.style() = definition.style().for_use();
    use = uses_.emplace(instance, std::move(tag)).first;
  }
  return Graphic(use->second);
}

Graphic NodeWriter::write_in_place(const scene::Node& node, const Space& parent) {
  Space space = parent.within(node.parent_from_node);
  space.precision = output_.finer(context_.survey.of(node).scale);
  space.box = box_of(node.content_extent, space.host_from_user);
  const bool is_filtered = node.effects && !node.effects->filters.empty();
  const Space inner = is_filtered ? space.anywhere() : space;

  std::optional<Graphic> placeholder = write_placeholder(node, space);
  Graphic graphic =
      placeholder
          ? std::move(*placeholder)
          : std::visit(
                Overloaded{[&](const scene::Group& group) { return write_group(group, inner); },
                           [&](const scene::Shape& shape) { return shapes_.write(shape, inner); },
                           [&](const scene::Image& image) { return images_.write(image); },
                           [&](const scene::Projection&) {
                             return write_projection(node, inner, context_);
                           }},
                node.content);
  const scene::Annotation* annotation = annotation_of(node);
  if (annotation != nullptr && annotation->link) {
    graphic.wrap_in(Tag("a").set("xlink:href", href_of(*annotation->link)), space, context_);
  }
  if (node.effects) {
    add_effects(node, space, graphic);
  }
  if (annotation != nullptr &&
      context_.definitions.claim(annotation->id, annotation->is_instance)) {
    graphic.set_id(annotation->id, space, context_);
  }
  graphic.transform(node.parent_from_node);
  return graphic;
}

Graphic NodeWriter::write_group(const scene::Group& group, const Space& space) {
  const scene::GlyphRun* run =
      group.annotation && group.annotation->text ? &*group.annotation->text : nullptr;
  if (run != nullptr && text_ == SvgText::text) {
    if (std::optional<Graphic> text = write_text(*run, group.children, space, paints_, context_)) {
      return std::move(*text);
    }
  }
  Graphic graphic = Graphic::group_of(write_children(group, space), space, context_);
  if (run != nullptr && !graphic.is_void()) {
    graphic.describe(characters_of(*run), space, context_);
  }
  return graphic;
}

/// They are charged for good when they are finished, and here for as long as they wait for that.
std::vector<Graphic> NodeWriter::write_children(const scene::Group& group, const Space& space) {
  std::vector<Graphic> children;
  children.reserve(group.children.size());
  std::size_t waiting_bytes = 0;
  for (const scene::NodePtr& child : group.children) {
    if (Graphic graphic = write_node(*child, space); !graphic.is_void()) {
      context_.task.spend(Limit::layer_bytes, graphic.bytes_held());
      waiting_bytes += graphic.bytes_held();
      children.push_back(std::move(graphic));
    }
  }
  context_.task.refund(Limit::layer_bytes, waiting_bytes);
  return children;
}

/// An unpainted box for a group with no children, where that must still be somewhere: to be
/// clicked, to be scrolled to, or for readers to run its filter.
std::optional<Graphic> NodeWriter::write_placeholder(const scene::Node& node,
                                                     const Space& space) const {
  const auto* group = std::get_if<scene::Group>(&node.content);
  if (group == nullptr || !group->children.empty()) {
    return std::nullopt;
  }
  const scene::Annotation* annotation = group->annotation.get();
  Tag tag("rect");
  if (annotation != nullptr && annotation->link) {
    tag.set_rectangle(annotation->link->area, space.precision).set("pointer-events", "all");
  } else if (node.effects && !node.effects->filters.empty()) {
    tag.set_rectangle(node.effects->filters.front()->region, space.precision);
  } else if (annotation != nullptr && context_.survey.is_link_target(annotation->id)) {
    tag.set_rectangle(space.box, space.precision);
  } else {
    return std::nullopt;
  }
  tag.style().set(Property::fill, "none");
  tag.style().set(Property::stroke, "none");
  return Graphic(std::move(tag));
}

void NodeWriter::add_effects(const scene::Node& node, Space space, Graphic& graphic) {
  using Effect = Graphic::Effect;
  const scene::Effects& effects = *node.effects;
  const auto add = [&](Effect effect, std::string_view attribute, std::string_view value) {
    graphic.add_effect(effect, attribute, value, space, context_);
  };
  if ((effects.starts_background || effects.isolate) && context_.survey.reads_background()) {
    add(Effect::background, "enable-background", "new");
  }
  for (const std::shared_ptr<const scene::Filter>& filter : effects.filters) {
    add(Effect::filter, "filter", filter_url(*filter, space, images_, context_));
    space.box = filter->region;
  }
  const std::string compositing = compositing_style(node);
  clips_.apply(effects.clips, has_blending(node) && compositing.empty(), space, graphic);
  if (!effects.masks.empty()) {
    add(Effect::mask, "mask", mask_url(effects.masks, space, context_));
  }
  if (effects.opacity < 1) {
    add(Effect::opacity, "opacity", fraction_text(effects.opacity));
  }
  if (!compositing.empty()) {
    add(Effect::compositing, "style", compositing);
  }
}

}  // namespace panto::plain_svg
