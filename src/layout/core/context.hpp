// What all parts of one layout share.
#pragma once

#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/nesting.hpp"
#include "base/task.hpp"
#include "layout/core/styled_element.hpp"
#include "style/environment.hpp"
#include "style/properties/compute_context.hpp"
#include "text/font_set.hpp"

namespace panto::layout {

class MainDocument;
struct Caches;
struct ImageResource;
struct PreparedDocument;

/// One document at one moment in one viewport, with the other documents that it refers into. It
/// belongs to one thread.
class Context {
 public:
  Context(const MainDocument& model, std::optional<double> time, Size viewport, Task& task);
  /// For an SVG image within the document of `outer`.
  Context(const PreparedDocument& image, Size viewport, std::string_view fragment, Context& outer);
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;
  ~Context();

  Task& task() const { return task_; }
  const style::Environment& environment() const;
  /// Those of the element's own document.
  const text::FontSet& fonts(const dom::Element& element);

  // The element at this moment.

  /// An attribute that is not a property.
  std::optional<dom::Attribute> attribute(const dom::Element& element, std::string_view name);
  std::optional<dom::Attribute> href(const dom::Element& element);
  std::optional<Matrix> motion(const dom::Element& element);
  /// For `style::parse_length`.
  const style::ComputeContext& compute_context(const dom::Element& element);
  /// With the parent's scope, inheriting from the parent.
  StyledElement style_child(const dom::Element& element, const StyledElement& parent);
  /// Inheriting from its own ancestors, as a gradient, filter or marker does. Remembered.
  const style::ComputedStyle& style_in_place(const dom::Element& element);
  /// The same, in a fresh scope with the viewport of the element that refers to it.
  StyledElement style_resource(const dom::Element& element, const StyledElement& referrer) {
    return {element, style_in_place(element), {.viewport = referrer.inherited.viewport}};
  }

  // References. Each failure gives a warning at `where`, against whose source `url` is resolved.

  /// The element that a URL names, in the referrer's document or a permitted other one.
  const dom::Element* find(std::string_view url, Position where, const dom::Element& referrer);
  /// The same, but only an element with one of these tags will do.
  const dom::Element* find(std::string_view url, Position where, const dom::Element& referrer,
                           std::initializer_list<dom::Tag> tags);
  /// Null for one that cannot be had. See layout/picture.hpp.
  const ImageResource* picture(std::string_view url, Position where);

  /// One level of any recursion over elements.
  NestingGuard descend(const dom::Element& element) {
    return {trail_->depth, task_, element.position()};
  }

  /// Marks a referenced element as being laid out, for as long as it lives.
  class Visit {
   public:
    Visit(Context& context, const dom::Element& element);
    Visit(const Visit&) = delete;
    Visit& operator=(const Visit&) = delete;
    ~Visit();

   private:
    Context& context_;
    NestingGuard nesting_;
  };
  /// Whether the element is being visited, so that following a reference to it at `where` would
  /// go round in a circle. Warns if so.
  bool closes_cycle(const dom::Element& target, Position where);
  /// The stricter rule of `use`: an instance of `target` may not hold any `use` that led to it.
  bool closes_instance_cycle(const dom::Element& target, Position where);
  void warn_of_cycle(const dom::Element& target, Position where);

  /// Counts elements that are drawn through a reference against `Limit::instances`.
  void count_instances(std::uint64_t count, Position where);
  /// Counts an instance that shares no node with an earlier one, and so costs memory besides.
  void count_copy(Position where);
  std::uint64_t instances() const { return trail_->instances; }
  /// For a caller that lays out the same content again and again, and keeps none of it.
  void forget_instances() { trail_->instances = trail_->copies = 0; }
  bool is_within_reference() const { return !trail_->visited.empty(); }

  Caches& caches() { return *caches_; }

 private:
  class Documents;
  /// How far layout has gone, counted across the SVG images within a document.
  struct Trail {
    std::vector<const dom::Element*> visited;
    int depth = 0;
    std::uint64_t instances = 0;
    std::uint64_t copies = 0;
  };

  Task& task_;
  std::unique_ptr<Documents> documents_;
  std::unique_ptr<Caches> caches_;
  std::shared_ptr<Trail> trail_ = std::make_shared<Trail>();
};

}  // namespace panto::layout
