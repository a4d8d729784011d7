#include "dom/tree_builder.hpp"

#include <algorithm>
#include <bitset>
#include <unordered_map>
#include <utility>

#include "base/strings.hpp"
#include "dom/storage.hpp"

namespace panto::dom {
namespace {

struct QualifiedName {
  std::string_view prefix;
  std::string_view local;
};

QualifiedName split_name(std::string_view name) {
  // Names are too short for a call of memchr to pay.
  const auto* const colon = std::ranges::find(name, ':');
  if (colon == name.end() || colon == name.begin()) {
    return {{}, name};
  }
  return {{name.begin(), colon}, {colon + 1, name.end()}};
}

bool declares_namespace(const StoredAttribute& attribute) {
  return attribute.name() == "xmlns" || attribute.name().starts_with("xmlns:");
}

bool has_repeated_name(const std::vector<StoredAttribute>& attributes) {
  // Most names differ in their length or their last letter, and those need no comparing.
  std::bitset<256> seen;
  for (auto one = attributes.begin(); one != attributes.end(); ++one) {
    const std::size_t key = (one->name_size * 32 + one->name().back()) % seen.size();
    if (seen[key] &&
        std::ranges::find(attributes.begin(), one, one->name(), &StoredAttribute::name) != one) {
      return true;
    }
    seen[key] = true;
  }
  return false;
}

}  // namespace

TreeBuilder::TreeBuilder(std::shared_ptr<const Source> source, Task& task)
    : task_(task),
      document_(new Document(std::move(source))),
      elements_(document_->elements_),
      arena_(document_->storage_->parsed->arena),
      namespaces_(document_->storage_->parsed->namespaces) {}

void TreeBuilder::add_stylesheet(StylesheetInstruction instruction) {
  document_->stylesheets_.push_back(std::move(instruction));
}

void TreeBuilder::add_source(std::shared_ptr<const Source> source) {
  document_->add_context(source.get());
  document_->storage_->parsed->included_sources.push_back(std::move(source));
}

void TreeBuilder::add_attribute(std::string_view name, std::string_view value, Position where) {
  attributes_.push_back({name.data(), value.data(), static_cast<std::uint32_t>(name.size()),
                         static_cast<std::uint32_t>(value.size()), where.offset});
}

bool TreeBuilder::has_attribute(std::string_view name) const {
  return std::ranges::find(attributes_, name, &StoredAttribute::name) != attributes_.end();
}

std::string_view TreeBuilder::value_of(std::string_view name) const {
  const auto found = std::ranges::find(attributes_, name, &StoredAttribute::name);
  return found != attributes_.end() ? found->value() : std::string_view();
}

std::string_view TreeBuilder::namespace_uri_of(std::string_view name) const {
  const std::string_view prefix = split_name(name).prefix;
  const std::string declaration = prefix.empty() ? "xmlns" : concat("xmlns:", prefix);
  if (has_attribute(declaration)) {
    return trim(value_of(declaration));
  }
  return namespaces_.uri(prefix.empty() ? scope_.default_namespace() : scope_.find(prefix));
}

void TreeBuilder::start_scope(Position where) {
  bind_namespaces(where);
  attributes_.clear();
  ++depth_;
}

void TreeBuilder::end_scope() {
  scope_.leave(--depth_);
}

void TreeBuilder::start_element(std::string_view name, Position where) {
  task_.require(Limit::elements, elements_.size() + 1, where);
  task_.require(Limit::nesting, open_.size() + 1, where);
  end_text();
  supply_missing_namespace(name, where);
  bind_namespaces(where);
  for (StoredAttribute& attribute : attributes_) {
    resolve_attribute(attribute, where);
  }
  drop_repeated_attributes(where);

  const QualifiedName parts = split_name(name);
  Element& element = elements_.emplace_back();
  element.context_ = &document_->context_of(where.source);
  element.offset_ = where.offset;
  element.text_offset_ = where.offset;
  element.name_ = parts.local.data();
  element.name_size_ = parts.local.size();
  element.namespace_index_ =
      parts.prefix.empty() ? scope_.default_namespace() : resolve_prefix(parts.prefix, where);
  element.space_ = space_of(element.namespace_index_);
  element.tag_ = find_tag(element.space_, parts.local);
  element.attributes_ = arena_.keep<StoredAttribute>(attributes_).data();
  element.attribute_count_ = attributes_.size();
  attributes_.clear();
  document_->tags_[static_cast<std::size_t>(element.tag_)] = true;
  link(element);
}

void TreeBuilder::link(Element& element) {
  element.index_ = elements_.size() - 1;
  if (!open_.empty()) {
    element.to_parent_ = element.index_ - open_.back();
  }
  if (previous_ != 0) {
    element.to_previous_ = element.index_ - previous_;
    elements_[previous_].has_next_sibling_ = true;
  }
  open_.push_back(element.index_);
  ++depth_;
  previous_ = 0;
}

void TreeBuilder::end_element() {
  end_text();
  previous_ = open_.back();
  open_.pop_back();
  elements_[previous_].descendant_count_ = elements_.size() - 1 - previous_;
  end_scope();
}

/// Gives what an HTML parser would. The element's own declarations come later and override it.
void TreeBuilder::supply_missing_namespace(std::string_view name, Position where) {
  if (open_.empty()) {
    std::erase_if(attributes_, [](const StoredAttribute& attribute) {
      return attribute.name() == "xmlns" && attribute.value().empty();
    });
  }
  if (open_.empty() && name == "svg" && !has_attribute("xmlns")) {
    task_.warn(Code::repaired, where,
               R"(the root lacks xmlns="http://www.w3.org/2000/svg"; it was read as SVG)");
    follows_html_namespaces_ = true;
  }
  if (!follows_html_namespaces_) {
    return;
  }
  if (name == "svg") {
    scope_.bind({}, index_of(Namespace::svg), depth_);
  } else if (elements_[open_.back()].tag() == Tag::foreign_object) {
    scope_.bind({}, index_of(Namespace::html), depth_);
  }
}

void TreeBuilder::bind_namespaces(Position where) {
  if (std::ranges::none_of(attributes_, declares_namespace)) {
    return;
  }
  drop_repeated_attributes(where);
  for (const StoredAttribute& attribute : attributes_) {
    if (declares_namespace(attribute)) {
      const QualifiedName parts = split_name(attribute.name());
      scope_.bind(parts.prefix.empty() ? std::string_view() : parts.local,
                  namespaces_.add(trim(attribute.value())), depth_);
    }
  }
  std::erase_if(attributes_, declares_namespace);
}

NamespaceIndex TreeBuilder::resolve_prefix(std::string_view prefix, Position where) {
  NamespaceIndex index = scope_.find(prefix);
  if (space_of(index) != Namespace::none) {
    return index;
  }
  std::string_view outcome = "names that have it were ignored";
  if (prefix == "xlink" || prefix == "svg") {
    index = index_of(prefix == "svg" ? Namespace::svg : Namespace::xlink);
    outcome = "it was given its usual namespace";
  }
  task_.warn(Code::repaired, where,
             concat("the prefix ", quote(prefix), " is not declared; ", outcome));
  return index;
}

void TreeBuilder::resolve_attribute(StoredAttribute& attribute, Position where) {
  const QualifiedName parts = split_name(attribute.name());
  if (parts.prefix.empty()) {
    return;
  }
  attribute.namespace_index = resolve_prefix(parts.prefix, where);
  // "xlink:" is kept for the real XLink, so a document's other use of that prefix is renamed.
  const bool is_xlink = space_of(attribute.namespace_index) == Namespace::xlink;
  if (is_xlink != (parts.prefix == "xlink")) {
    const std::string_view name =
        arena_.keep(concat(is_xlink ? "xlink:" : "not-xlink:", parts.local));
    attribute.name_data = name.data();
    attribute.name_size = name.size();
  }
}

void TreeBuilder::drop_repeated_attributes(Position where) {
  // Past this many, a table is quicker than comparing names in pairs.
  constexpr std::size_t few = 32;
  if (attributes_.size() <= few && !has_repeated_name(attributes_)) {
    return;
  }
  std::unordered_map<std::string_view, std::string_view> values;
  std::vector<StoredAttribute> distinct;
  for (const StoredAttribute& attribute : attributes_) {
    const auto [first, is_new] = values.try_emplace(attribute.name(), attribute.value());
    if (is_new) {
      distinct.push_back(attribute);
      continue;
    }
    const Position again{where.source, attribute.offset};
    const std::string fault = concat("the attribute ", quote(attribute.name()), " is given twice");
    if (first->second != attribute.value()) {
      throw Failure(Code::malformed_xml, again, fault + ", with different values");
    }
    task_.warn(Code::repaired, again, fault + "; the repeat was ignored");
  }
  attributes_ = std::move(distinct);
}

void TreeBuilder::add_text(std::string_view text, Position where) {
  if (whole_text_.empty() && joined_text_.empty()) {
    whole_text_ = text;
    text_position_ = where;
  } else {
    copy_text(text, where);
  }
}

void TreeBuilder::copy_text(std::string_view text, Position where) {
  if (whole_text_.empty() && joined_text_.empty()) {
    text_position_ = where;
  }
  joined_text_.append(std::exchange(whole_text_, {})).append(text);
}

void TreeBuilder::end_text() {
  const std::string_view text = joined_text_.empty() ? whole_text_ : arena_.keep(joined_text_);
  if (text.empty()) {
    return;
  }
  if (previous_ != 0) {
    elements_[previous_].tail_ = text.data();
    elements_[previous_].tail_size_ = text.size();
  } else {
    Element& parent = elements_[open_.back()];
    parent.text_ = text.data();
    parent.text_size_ = text.size();
    if (text_position_.source == parent.context_->source) {
      parent.text_offset_ = text_position_.offset;
    }
  }
  whole_text_ = {};
  joined_text_.clear();
}

}  // namespace panto::dom
