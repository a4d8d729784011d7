#include "layout/box_tree/restyle.hpp"

#include "css/word_list.hpp"
#include "layout/box_tree/css_box.hpp"

namespace panto::layout {

StyledElement with_only_families(const StyledElement& styled, std::string_view families) {
  Restyle kept(without_own_values(styled));
  for (const style::ValueSet::Entry& entry : styled.style.own_values()) {
    const std::string_view name = style::row_of(entry.property).name;
    if (css::contains_word(families, name.substr(0, name.find('-')))) {
      kept.set(entry.property, entry.value);
    }
  }
  return kept.finish();
}

}  // namespace panto::layout
