// Finds the style sheets that a document names.
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "base/strings.hpp"
#include "css/sheet_loader.hpp"
#include "css/word_list.hpp"
#include "style/rule_set.hpp"

namespace panto::style {
namespace {

bool is_css_type(std::string_view type) {
  type = trim(type.substr(0, type.find(';')));
  return type.empty() || equals_ignoring_case(type, "text/css");
}

bool is_style_sheet_link(const dom::Element& link) {
  const std::string relations = to_lower(link.value_of("rel"));
  return css::contains_word(relations, "stylesheet") &&
         !css::contains_word(relations, "alternate") && !link.attribute("disabled") &&
         !trim(link.value_of("href")).empty();
}

class SheetCollector {
 public:
  SheetCollector(css::Rules& rules, const ResourceGate& gate, Task& task)
      : rules_(rules), loader_(rules, is_supported, gate, task) {}

  void add_user_sheet(std::shared_ptr<const Source> sheet) {
    loader_.add_source(std::move(sheet), {.origin = css::SheetOrigin::user});
    rules_.layers.forget_names();
  }

  void add_instruction(const dom::StylesheetInstruction& instruction) {
    // One with only a fragment names a `style` element, which counts anyway.
    if (is_css_type(instruction.type) && !instruction.alternate && !instruction.href.empty() &&
        !instruction.href.starts_with('#')) {
      loader_.add_url(instruction.href, instruction.position,
                      under_media(instruction.media, instruction.position));
    }
  }

  void add_element(const dom::Element& element) {
    const bool is_style = element.tag() == dom::Tag::style || element.tag() == dom::Tag::html_style;
    const bool is_link = element.tag() == dom::Tag::html_link && is_style_sheet_link(element);
    if ((!is_style && !is_link) || !is_css_type(element.value_of("type")) ||
        !is_in_preferred_set(element.value_of("title"))) {
      return;
    }
    const css::RuleContext context = under_media(element.value_of("media"), element.position());
    loader_.set_implicit_root(element.parent() != nullptr ? element.parent()->index() : 0);
    if (is_link) {
      loader_.add_url(element.value_of("href"), element.position(), context);
      return;
    }
    std::string_view text = element.text();
    if (element.first_child() != nullptr) {
      std::string joined(text);
      for (const dom::Element& child : element.children()) {
        joined += child.tail();
      }
      text = keep(std::move(joined));
    }
    loader_.add_text(text, element.text_position(), context);
  }

 private:
  /// Of the sheets with titles, only those with the first title count (CSSOM, section 6.2).
  bool is_in_preferred_set(std::string_view title) {
    if (preferred_title_.empty()) {
      preferred_title_ = title;
    }
    return title.empty() || title == preferred_title_;
  }

  css::RuleContext under_media(std::string_view queries, Position where) {
    if (queries.empty()) {
      return {};
    }
    return loader_.under_media(loader_.tokenize(keep(std::string(queries)), where), {});
  }

  std::string_view keep(std::string text) {
    return rules_.sources.emplace_back(std::make_shared<const Source>("", std::move(text)))->text();
  }

  css::Rules& rules_;
  css::SheetLoader loader_;
  std::string_view preferred_title_;
};

}  // namespace

css::Rules load_sheets(const dom::Document& document, std::shared_ptr<const Source> user_sheet,
                       const ResourceGate& gate, Task& task) {
  css::Rules rules;
  SheetCollector collector(rules, gate, task);
  if (user_sheet != nullptr) {
    collector.add_user_sheet(std::move(user_sheet));
  }
  for (const dom::StylesheetInstruction& instruction : document.stylesheets()) {
    collector.add_instruction(instruction);
  }
  if (document.has(dom::Tag::style) || document.has(dom::Tag::html_style) ||
      document.has(dom::Tag::html_link)) {
    for (const dom::Element& element : document.elements()) {
      collector.add_element(element);
    }
  }
  return rules;
}

}  // namespace panto::style
