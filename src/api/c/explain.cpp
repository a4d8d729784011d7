#include <forward_list>
#include <string>
#include <vector>

#include "api/c/handles.hpp"
#include "base/strings.hpp"

static_assert(PANTO_ORIGIN_STYLE_ATTRIBUTE == static_cast<int>(panto::Origin::style_attribute));

// NOLINTNEXTLINE(readability-identifier-naming): the C header names it.
struct panto_explanation {
 public:
  explicit panto_explanation(const panto::Explanation& explanation) {
    why_not_drawn = keep(explanation.why_not_drawn);
    for (const panto::PropertyExplanation& property : explanation.properties) {
      const std::optional<std::string>& before = property.value_before_animation;
      properties.push_back({.name = keep(property.name),
                            .computed_value = keep(property.computed_value),
                            .value_before_animation = before ? keep(*before) : nullptr,
                            .inherited_from = keep(property.inherited_from)});
      std::vector<panto_declaration>& of_property = declarations.emplace_back();
      for (const panto::Declaration& declaration : property.declarations) {
        of_property.push_back(convert(declaration));
      }
    }
    for (const auto& [description, element, m] : explanation.steps) {
      steps.push_back({keep(description), keep(element), {m.a, m.b, m.c, m.d, m.e, m.f}});
    }
  }
  // A copy would point into the original.
  panto_explanation(panto_explanation&&) = default;

  /// Null past the last.
  template <class T>
  static const T* at(const std::vector<T>& items, size_t index) {
    return index < items.size() ? &items[index] : nullptr;
  }

  const char* why_not_drawn = nullptr;
  std::vector<panto_property> properties;
  /// For each property.
  std::vector<std::vector<panto_declaration>> declarations;
  std::vector<panto_matrix_step> steps;

 private:
  const char* keep(const std::string& text) { return texts_.emplace_front(text).c_str(); }

  const panto_element_info* keep(const std::optional<panto::Element>& element) {
    if (!element) {
      return nullptr;
    }
    return &elements_.emplace_front(panto_element_info{
        keep(std::string(element->tag())), keep(std::string(element->id())), element->line()});
  }

  panto_declaration convert(const panto::Declaration& declaration) {
    const auto [ids, classes, types] = declaration.specificity;
    return {.name = keep(declaration.name),
            .value = keep(declaration.value),
            .important = declaration.important,
            .origin = static_cast<panto_origin>(declaration.origin),
            .selector = keep(declaration.selector),
            .specificity = {ids, classes, types},
            .layer = keep(declaration.layer),
            .file = keep(declaration.file),
            .line = declaration.line,
            .column = declaration.column,
            .rejection = keep(declaration.rejection)};
  }

  // What the structures point to. A list never moves its items.
  std::forward_list<std::string> texts_;
  std::forward_list<panto_element_info> elements_;
};

panto_explanation* panto_explain(const panto_document* document, const char* selectors,
                                 const char* property, const panto_options* options,
                                 panto_report* report) {
  namespace api = panto::api;
  return api::make_for_c<panto_explanation>(report, [=](api::Call& call) {
    const panto::Document& source = api::required(document).document;
    const panto::RenderOptions picture = api::render_options_of(options, source);
    const std::vector<panto::Element> elements =
        api::adopt_value(source.select(api::required_text(selectors), picture.control), call);
    if (elements.empty()) {
      throw panto::Failure(panto::Code::broken_reference, {},
                           panto::concat("no element matches ", panto::quote(selectors)));
    }
    return panto_explanation(api::adopt_value(
        source.explain(elements.front(), property != nullptr ? property : "", picture), call));
  });
}

void panto_explanation_free(panto_explanation* explanation) {
  delete explanation;
}

const char* panto_explanation_why_not_drawn(const panto_explanation* explanation) {
  return explanation != nullptr ? explanation->why_not_drawn : "";
}

const panto_property* panto_explanation_property(const panto_explanation* explanation,
                                                 size_t index) {
  return explanation != nullptr ? panto_explanation::at(explanation->properties, index) : nullptr;
}

const panto_declaration* panto_explanation_declaration(const panto_explanation* explanation,
                                                       size_t property, size_t index) {
  if (panto_explanation_property(explanation, property) == nullptr) {
    return nullptr;
  }
  return panto_explanation::at(explanation->declarations[property], index);
}

const panto_matrix_step* panto_explanation_step(const panto_explanation* explanation,
                                                size_t index) {
  return explanation != nullptr ? panto_explanation::at(explanation->steps, index) : nullptr;
}
