#include "css/pseudo_class.hpp"

#include <algorithm>
#include <array>

#include "css/word_list.hpp"

namespace panto::css {
namespace {

using PartKind = SimpleSelector::Kind;

// Valid, so that they do not spoil a list, but never true of a picture.
constexpr std::string_view interactive_states =
    "active active-view-transition autofill focus focus-visible focus-within fullscreen future "
    "has-slotted host hover modal past picture-in-picture popover-open target-current "
    "user-invalid user-valid -webkit-autofill -webkit-full-screen";
constexpr std::string_view interactive_functions =
    "active-view-transition-type host host-context state";

struct PseudoClassRow {
  std::string_view name;
  PartKind kind;
  std::optional<PartKind> second_kind;
};

// The default An+B is 1, which turns the "nth" kinds into "first" and "last".
constexpr std::array<PseudoClassRow, 14> plain_pseudo_classes{{
    {"root", PartKind::root},
    {"scope", PartKind::scope},
    {"empty", PartKind::empty},
    {"link", PartKind::link},
    {"visited", PartKind::visited},
    {"any-link", PartKind::any_link},
    {"-webkit-any-link", PartKind::any_link},
    {"target", PartKind::target},
    {"first-child", PartKind::nth_child},
    {"last-child", PartKind::nth_last_child},
    {"only-child", PartKind::nth_child, PartKind::nth_last_child},
    {"first-of-type", PartKind::nth_of_type},
    {"last-of-type", PartKind::nth_last_of_type},
    {"only-of-type", PartKind::nth_of_type, PartKind::nth_last_of_type},
}};

constexpr std::array<PseudoClassRow, 4> nth_pseudo_classes{{
    {"nth-child", PartKind::nth_child},
    {"nth-last-child", PartKind::nth_last_child},
    {"nth-of-type", PartKind::nth_of_type},
    {"nth-last-of-type", PartKind::nth_last_of_type},
}};

}  // namespace

std::vector<SimpleSelector> expand_pseudo_class(std::string_view name) {
  const auto* const row = std::ranges::find(plain_pseudo_classes, name, &PseudoClassRow::name);
  std::vector<SimpleSelector> parts;
  if (row != plain_pseudo_classes.end()) {
    parts.push_back({.kind = row->kind});
    if (row->second_kind) {
      parts.push_back({.kind = *row->second_kind});
    }
  } else if (const std::optional<ElementState> state = to_keyword<ElementState>(name)) {
    parts.push_back({.kind = PartKind::state, .state = *state});
  } else if (contains_word(interactive_states, name)) {
    parts.push_back({.kind = PartKind::never});
  }
  return parts;
}

std::optional<PartKind> find_nth_pseudo_class(std::string_view name) {
  const auto* const row = std::ranges::find(nth_pseudo_classes, name, &PseudoClassRow::name);
  return row != nth_pseudo_classes.end() ? std::optional(row->kind) : std::nullopt;
}

bool is_interactive_function(std::string_view name) {
  return contains_word(interactive_functions, name);
}

}  // namespace panto::css
