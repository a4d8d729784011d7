#include "css/rules.hpp"

#include <functional>
#include <iterator>

namespace panto::css {

const Namespaces& Rules::namespaces_at(const Token& token) const {
  static const Namespaces none;
  const auto after = namespaces.upper_bound(&token);
  if (after == namespaces.begin()) {
    return none;
  }
  const SheetNamespaces& found = std::prev(after)->second;
  return std::less()(&token, found.sheet.data() + found.sheet.size()) ? found.namespaces : none;
}

}  // namespace panto::css
