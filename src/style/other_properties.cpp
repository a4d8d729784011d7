#include "style/other_properties.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <unordered_map>

#include "base/strings.hpp"
#include "css/syntax.hpp"
#include "css/values/keyword.hpp"
#include "style/properties/box.hpp"

namespace panto::style {
namespace {

struct OtherRow {
  std::string_view name;
  OtherProperty kind = OtherProperty::unknown;
  std::string_view harmless_values;
  bool is_line = false;
};

constexpr OtherRow other_rows[] = {
#define PANTO_WITHOUT_EFFECT(name) {name, OtherProperty::without_effect},
#define PANTO_UNSUPPORTED(name, harmless) {name, OtherProperty::unsupported, harmless},
#define PANTO_UNSUPPORTED_LINE(name) {name, OtherProperty::unsupported, {}, true},
#include "style/other_properties.def"
};

/// A snapshot of a page asks for hundreds of names on every element.
class OtherRowIndex {
 public:
  OtherRowIndex() {
    constexpr std::string_view any_ending = "-*";
    for (const OtherRow& row : other_rows) {
      if (row.name.ends_with(any_ending)) {
        families_.emplace(row.name.substr(0, row.name.size() - any_ending.size()), &row);
      } else {
        names_.emplace(row.name, &row);
      }
    }
  }

  /// `name` is in lower case.
  const OtherRow* find(std::string_view name) const {
    if (const auto found = names_.find(name); found != names_.end()) {
      return found->second;
    }
    constexpr std::size_t longest_stem = 32;
    for (std::size_t end = name.size(); end != 0 && end != std::string_view::npos;
         end = name.rfind('-', std::min(end - 1, longest_stem))) {
      if (const auto found = families_.find(name.substr(0, end)); found != families_.end()) {
        return found->second;
      }
    }
    return nullptr;
  }

 private:
  std::unordered_map<std::string_view, const OtherRow*> names_;
  std::unordered_map<std::string_view, const OtherRow*> families_;
};

/// Every browser reads names with "-webkit-". Other prefixes each belong to one program.
bool is_private_name(std::string_view name) {
  constexpr std::string_view shared_prefix = "-webkit-";
  return css::has_vendor_prefix(name) &&
         !equals_ignoring_case(name.substr(0, shared_prefix.size()), shared_prefix);
}

bool names_line_style(std::string_view value) {
  return std::ranges::any_of(split(value, ' '), [](std::string_view word) {
    return css::to_keyword<BorderStyle>(word) >= BorderStyle::solid;
  });
}

const OtherRow* find_other_row(std::string_view name) {
  static const OtherRowIndex index;
  const OtherRow* row = index.find(name);
  return row != nullptr ? row : index.find(to_lower(name));
}

}  // namespace

OtherProperty classify_other_property(std::string_view name) {
  if (is_private_name(name)) {
    return OtherProperty::vendor;
  }
  const OtherRow* row = find_other_row(name);
  return row != nullptr ? row->kind : OtherProperty::unknown;
}

bool asks_for_nothing(std::string_view name, std::string_view value) {
  const OtherRow* row = find_other_row(name);
  if (row != nullptr && row->is_line) {
    return !names_line_style(value);
  }
  return row != nullptr &&
         (css::find_keyword(row->harmless_values, value) || css::find_wide_keyword(value));
}

}  // namespace panto::style
