// Ids, links and the title, for scenes that become vector files.
#pragma once

#include <optional>
#include <string>

#include "layout/core/nodes.hpp"
#include "layout/core/styled_element.hpp"

namespace panto::layout {

/// Where an `a` element leads, if a file may hold that link. See scene::Link::url.
std::optional<std::string> link_url_of(const SampledElement& element);

/// A group of `children` with a meaning. Unlike any other group it is kept even if it has none, and
/// its extent holds `area` too. What it copies from `owner` counts against Limit::layer_bytes.
scene::Node annotated_group(const SampledElement& owner, Nodes children,
                            scene::Annotation annotation, const Box& area);

/// Gives what an element draws the element's id and link. `box` is its fill box, since a link's
/// content need not paint to be clicked. Does nothing unless the scene is to be annotated.
void annotate(const StyledElement& styled, const Box& box, std::optional<scene::Node>& content);

/// The text of the root's first `title`, with its white space collapsed.
std::string title_of(const dom::Document& document);

}  // namespace panto::layout
