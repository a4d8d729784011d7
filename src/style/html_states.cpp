#include "style/html_states.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "base/nesting.hpp"
#include "base/number.hpp"
#include "base/strings.hpp"
#include "css/word_list.hpp"
#include "dom/document.hpp"

namespace panto::style {
namespace {

using css::ElementState;
using dom::Element;

constexpr std::string_view text_input_types = "text search url tel email password number";
constexpr std::string_view date_input_types = "date month week time datetime-local";
constexpr std::string_view other_input_types =
    "hidden range color checkbox radio file submit image reset button";

/// `names` are parted by spaces.
bool is_html_of(const Element& element, std::string_view names) {
  return element.space() == dom::Namespace::html && css::contains_word(names, element.name());
}

bool is_set_on(const Element& element, std::string_view attribute) {
  return element.attribute(attribute).has_value();
}

/// Cut short, as no type has a long name and selectors ask often.
std::string type_keyword_of(const Element& element) {
  constexpr std::size_t beyond_longest_type = 16;
  return to_lower(element.value_of("type").substr(0, beyond_longest_type));
}

bool is_input_of(const Element& element, std::string_view types) {
  if (element.tag() != dom::Tag::html_input) {
    return false;
  }
  const std::string type = type_keyword_of(element);
  const bool is_known = css::contains_word(text_input_types, type) ||
                        css::contains_word(date_input_types, type) ||
                        css::contains_word(other_input_types, type);
  return css::contains_word(types, is_known ? type : "text");
}

bool takes_typing(const Element& element) {
  return element.tag() == dom::Tag::html_textarea || is_input_of(element, text_input_types) ||
         is_input_of(element, date_input_types);
}

bool can_be_required(const Element& element) {
  return takes_typing(element) || element.tag() == dom::Tag::html_select ||
         is_input_of(element, "checkbox radio file");
}

bool is_submit_button(const Element& element) {
  return is_input_of(element, "submit image") ||
         (element.tag() == dom::Tag::html_button &&
          !css::contains_word("button reset", type_keyword_of(element)));
}

std::string_view control_value(const Element& element) {
  return element.tag() == dom::Tag::html_textarea ? element.text() : element.value_of("value");
}

class HtmlStates {
 public:
  explicit HtmlStates(css::WorkMeter& work) : work_(work) {}

  bool has(const Element& element, ElementState state) {
    switch (state) {
      case ElementState::checked:
        return is_checked(element);
      case ElementState::is_default:
        return is_default(element);
      case ElementState::indeterminate:
        return (is_html_of(element, "progress") && !is_set_on(element, "value")) ||
               (is_input_of(element, "radio") && checked_in_group(element) == nullptr);
      case ElementState::disabled:
      case ElementState::enabled:
        return is_html_of(element, "button input select textarea optgroup option fieldset") &&
               is_disabled(element) == (state == ElementState::disabled);
      case ElementState::required:
      case ElementState::optional:
        return is_html_of(element, "input select textarea") &&
               (can_be_required(element) && is_set_on(element, "required")) ==
                   (state == ElementState::required);
      case ElementState::read_only:
      case ElementState::read_write:
        return is_editable(element) == (state == ElementState::read_write);
      case ElementState::placeholder_shown:
        return takes_typing(element) && !is_input_of(element, date_input_types) &&
               is_set_on(element, "placeholder") && control_value(element).empty();
      case ElementState::valid:
      case ElementState::invalid:
        return validity(element) == (state == ElementState::valid);
      case ElementState::in_range:
      case ElementState::out_of_range:
        return is_validated(element) && is_in_range(element) == (state == ElementState::in_range);
      case ElementState::open:
        return is_html_of(element, "details dialog") && is_set_on(element, "open");
      case ElementState::defined:
        break;
    }
    // No script defines a custom element.
    return element.name().find('-') == std::string_view::npos && !is_set_on(element, "is");
  }

 private:
  /// The nearest that `accepts`; may be null.
  template <class Predicate>
  const Element* find_ancestor(const Element& element, const Predicate& accepts) {
    const Element* above = element.parent();
    for (; above != nullptr && !accepts(*above); above = above->parent()) {
      work_.add(1 + above->attributes().size());
    }
    return above;
  }

  const Element* enclosing(const Element& element, dom::Tag tag) {
    return find_ancestor(element, [&](const Element& above) { return above.tag() == tag; });
  }

  /// The first in document order that `accepts`; may be null.
  template <class Predicate>
  const Element* find_descendant(const Element& element, const Predicate& accepts) {
    require_stack_room(element.position());
    for (const Element& child : element.children()) {
      work_.add(4 + child.attributes().size());
      if (const Element* const found = accepts(child) ? &child : find_descendant(child, accepts)) {
        return found;
      }
    }
    return nullptr;
  }

  /// The last that `accepts`, which is asked of every descendant; may be null.
  template <class Predicate>
  const Element* find_last_descendant(const Element& element, const Predicate& accepts) {
    const Element* last = nullptr;
    find_descendant(element, [&](const Element& descendant) {
      last = accepts(descendant) ? &descendant : last;
      return false;
    });
    return last;
  }

  bool is_disabled(const Element& element) {
    if (is_set_on(element, "disabled")) {
      return true;
    }
    if (is_html_of(element, "option optgroup")) {
      return is_html_of(*element.parent(), "optgroup") && is_set_on(*element.parent(), "disabled");
    }
    const Element* below = &element;
    return find_ancestor(element, [&](const Element& above) {
             const Element& child = *std::exchange(below, &above);
             return above.tag() == dom::Tag::html_fieldset && is_set_on(above, "disabled") &&
                    !is_first_legend(child);
           }) != nullptr;
  }

  bool is_first_legend(const Element& element) {
    const Element* earlier = &element;
    while (element.tag() == dom::Tag::html_legend && earlier != nullptr &&
           (earlier == &element || earlier->tag() != dom::Tag::html_legend)) {
      work_.add(1);
      earlier = earlier->previous_sibling();
    }
    return earlier == nullptr;
  }

  const Element* checked_in_group(const Element& radio) {
    const std::string_view name = radio.value_of("name");
    if (name.empty()) {
      return is_set_on(radio, "checked") ? &radio : nullptr;
    }
    const Element* const form = enclosing(radio, dom::Tag::html_form);
    const Element* const around =
        form != nullptr ? form : enclosing(radio, dom::Tag::foreign_object);
    return find_last_descendant(
        around != nullptr ? *around : radio.document().root(), [&](const Element& other) {
          return other.value_of("name") == name && is_set_on(other, "checked") &&
                 is_input_of(other, "radio") && enclosing(other, dom::Tag::html_form) == form;
        });
  }

  /// Of a `select` that takes one choice; may be null.
  const Element* selected_option(const Element& select) {
    const Element* const marked = find_last_descendant(select, [](const Element& option) {
      return is_html_of(option, "option") && is_set_on(option, "selected");
    });
    if (marked != nullptr || is_set_on(select, "multiple") ||
        parse_number(select.value_of("size")).value_or(1) > 1) {
      return marked;
    }
    return first_enabled_option(select);
  }

  const Element* first_enabled_option(const Element& select) {
    return find_descendant(select, [&](const Element& option) {
      return is_html_of(option, "option") && !is_disabled(option);
    });
  }

  bool is_checked(const Element& element) {
    if (is_html_of(element, "option")) {
      const Element* const select = enclosing(element, dom::Tag::html_select);
      if (select == nullptr || is_set_on(*select, "multiple")) {
        return is_set_on(element, "selected");
      }
      // Only these can be the chosen one, which takes a walk over all options to find.
      const bool is_candidate =
          is_set_on(element, "selected") || first_enabled_option(*select) == &element;
      return is_candidate && selected_option(*select) == &element;
    }
    return is_set_on(element, "checked") &&
           (is_input_of(element, "checkbox") ||
            (is_input_of(element, "radio") && checked_in_group(element) == &element));
  }

  bool is_default(const Element& element) {
    if (is_submit_button(element)) {
      const Element* const form = enclosing(element, dom::Tag::html_form);
      return form != nullptr && find_descendant(*form, is_submit_button) == &element;
    }
    return is_html_of(element, "option")
               ? is_set_on(element, "selected")
               : is_input_of(element, "checkbox radio") && is_set_on(element, "checked");
  }

  bool is_editable(const Element& element) {
    if (is_html_of(element, "input textarea")) {
      return takes_typing(element) && !is_set_on(element, "readonly") && !is_disabled(element);
    }
    const auto decides = [](const Element& other) { return is_set_on(other, "contenteditable"); };
    const Element* const host = decides(element) ? &element : find_ancestor(element, decides);
    return host != nullptr && !equals_ignoring_case(host->value_of("contenteditable"), "false");
  }

  bool is_validated(const Element& element) {
    const bool is_control =
        is_html_of(element, "input select textarea") || is_submit_button(element);
    return is_control && !is_input_of(element, "hidden reset button") &&
           !(takes_typing(element) && is_set_on(element, "readonly")) && !is_disabled(element);
  }

  /// Nothing for an element without limits. Dates of one form are in order as texts.
  static std::optional<bool> is_in_range(const Element& element) {
    const std::string_view value = element.value_of("value");
    const std::string_view least = element.value_of("min");
    const std::string_view most = element.value_of("max");
    if (is_input_of(element, "range")) {
      return true;
    }
    if (is_input_of(element, date_input_types) && !(least.empty() && most.empty())) {
      return value.empty() || (value >= least && (most.empty() || value <= most));
    }
    if (!is_input_of(element, "number") || !(parse_number(least) || parse_number(most))) {
      return std::nullopt;
    }
    const std::optional<double> number = parse_number(value);
    return !number || (*number >= parse_number(least).value_or(*number) &&
                       *number <= parse_number(most).value_or(*number));
  }

  bool lacks_value(const Element& element) {
    if (element.tag() == dom::Tag::html_select) {
      const Element* const option = selected_option(element);
      return option == nullptr ||
             (is_set_on(*option, "value") ? option->value_of("value") : trim(option->text()))
                 .empty();
    }
    if (is_input_of(element, "radio")) {
      return checked_in_group(element) == nullptr;
    }
    return is_input_of(element, "checkbox")
               ? !is_set_on(element, "checked")
               : is_input_of(element, "file") || control_value(element).empty();
  }

  static bool is_mistyped(const Element& element) {
    const std::string_view value = trim(element.value_of("value"));
    const std::size_t mark = value.find(is_input_of(element, "email") ? '@' : ':');
    return is_input_of(element, "email url") && !value.empty() &&
           (mark == 0 || mark >= value.size() - 1);
  }

  /// Nothing for an element that is not validated.
  std::optional<bool> validity(const Element& element) {
    if (is_html_of(element, "form fieldset")) {
      return find_descendant(element, [&](const Element& control) {
               return !is_html_of(control, "form fieldset") && !validity(control).value_or(true);
             }) == nullptr;
    }
    if (!is_validated(element)) {
      return std::nullopt;
    }
    work_.add(element.value_of("value").size());
    return !(has(element, ElementState::required) && lacks_value(element)) &&
           !is_mistyped(element) && is_in_range(element).value_or(true);
  }

  css::WorkMeter& work_;
};

}  // namespace

bool has_html_state(const Element& element, ElementState state, css::WorkMeter& work) {
  if (element.space() != dom::Namespace::html) {
    return state == ElementState::defined;
  }
  work.add(8 + element.attributes().size() + element.value_of("type").size());
  return HtmlStates(work).has(element, state);
}

}  // namespace panto::style
