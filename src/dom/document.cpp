#include "dom/document.hpp"

#include <algorithm>
#include <utility>

#include "dom/storage.hpp"

namespace panto::dom {
namespace {

Namespace space_of_canonical_name(std::string_view name) {
  if (name.starts_with("xlink:")) {
    return Namespace::xlink;
  }
  return name.starts_with("xml:") ? Namespace::xml : Namespace::none;
}

}  // namespace

std::string_view Element::namespace_uri() const {
  return document().storage_->parsed->namespaces.uri(namespace_index_);
}

std::optional<Attribute> Element::href() const {
  const std::optional<Attribute> plain = attribute("href");
  return plain ? plain : attribute("xlink:href");
}

std::string_view Element::attribute_namespace_uri(std::string_view name) const {
  const std::span<const StoredAttribute> all = stored_attributes();
  const auto found = std::ranges::find(all, name, &StoredAttribute::name);
  return found == all.end() ? std::string_view()
                            : document().storage_->parsed->namespaces.uri(found->namespace_index);
}

Document::Document(std::shared_ptr<const Source> source)
    : context_{this, source.get()}, storage_(std::make_unique<Storage>()) {
  storage_->parsed->source = std::move(source);
}

Document::~Document() = default;

void Document::add_context(const Source* included) {
  storage_->included_contexts[included] = {this, included};
}

const DocumentContext& Document::context_of(const Source* source) const {
  return source == context_.source ? context_ : storage_->included_contexts.at(source);
}

const Element* Document::find(std::string_view id) const {
  IdIndex& ids = *storage_->ids;
  std::call_once(ids.built, [&] {
    ids.edits = storage_->edited_attributes;
    for (const Element& element : elements_) {
      if (const std::string_view own = element.id(); !own.empty()) {
        ids.elements.try_emplace(own, element.index());
      }
    }
  });
  const auto found = ids.elements.find(id);
  return found != ids.elements.end() ? &elements_[found->second] : nullptr;
}

std::unique_ptr<Document> Document::clone() const {
  std::unique_ptr<Document> copy(new Document(storage_->parsed->source));
  for (const std::shared_ptr<const Source>& included : storage_->parsed->included_sources) {
    copy->add_context(included.get());
  }
  copy->elements_.reserve(elements_.size());
  for (const Element& element : elements_) {
    copy->elements_.push_back(Element(element));
    copy->elements_.back().context_ = &copy->context_of(element.context_->source);
  }
  copy->tags_ = tags_;
  copy->stylesheets_ = stylesheets_;
  copy->storage_->parsed = storage_->parsed;
  copy->storage_->ids = storage_->ids;
  copy->storage_->edited_attributes = storage_->edited_attributes;
  return copy;
}

void Document::set_attribute(const Element& element, std::string_view name,
                             std::string_view value) {
  const std::span<const StoredAttribute> old = elements_.at(element.index()).stored_attributes();
  std::vector<StoredAttribute> list(old.begin(), old.end());
  auto target = std::ranges::find(list, name, &StoredAttribute::name);
  if (target == list.end()) {
    target = list.insert(target, {.name_data = name.data(),
                                  .name_size = static_cast<std::uint32_t>(name.size()),
                                  .namespace_index = index_of(space_of_canonical_name(name))});
  }
  target->value_data = value.data();
  target->value_size = value.size();
  target->offset = element.offset_;
  replace_attributes(element, std::move(list));
}

void Document::remove_attribute(const Element& element, std::string_view name) {
  const std::span<const StoredAttribute> old = elements_.at(element.index()).stored_attributes();
  std::vector<StoredAttribute> list(old.begin(), old.end());
  if (std::erase_if(list, [name](const StoredAttribute& one) { return one.name() == name; }) > 0) {
    replace_attributes(element, std::move(list));
  }
}

void Document::replace_attributes(const Element& element, std::vector<StoredAttribute> list) {
  const auto edited = std::make_shared<EditedAttributes>();
  for (const StoredAttribute& attribute : list) {
    edited->characters.append(attribute.name()).append(attribute.value());
  }
  const char* next = edited->characters.data();
  for (StoredAttribute& attribute : list) {
    attribute.name_data = next;
    attribute.value_data = next + attribute.name_size;
    next = attribute.value_data + attribute.value_size;
  }
  edited->list = std::move(list);

  Element& own = elements_[element.index()];
  const std::string old_id(own.id());
  storage_->edited_attributes[own.index_] = edited;
  own.attributes_ = edited->list.data();
  own.attribute_count_ = edited->list.size();
  if (own.id() != old_id) {
    storage_->ids = std::make_shared<IdIndex>();
  }
}

}  // namespace panto::dom
