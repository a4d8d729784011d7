#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "plain_svg/markup.hpp"
#include "plain_svg/survey.hpp"

namespace panto::plain_svg {

/// The output's `defs` and its ids. References only ever name the ids that it makes up.
class Definitions {
 public:
  Definitions(const Survey& survey, Task& task) : survey_(survey), task_(task) {}

  /// Gives "#" and the id of `tag`, or of an earlier one with the same markup. `tag` has no id.
  std::string define(const Tag& tag);
  /// The same within "url()".
  std::string define_url(const Tag& tag);

  /// Says whether this is the element that gets one of the document's ids: the first to ask, but
  /// not an instance if the original is drawn too. `id` must outlive the definitions.
  bool claim(std::string_view id, bool is_instance);

  /// Nothing where there are none.
  void write(const MarkupSink& sink) const;

 private:
  using IdsByMarkup = std::unordered_map<std::string, std::string>;

  std::string unused_id();

  const Survey& survey_;
  Task& task_;
  IdsByMarkup ids_;
  std::vector<const IdsByMarkup::value_type*> order_;
  std::size_t ids_tried_ = 0;
  std::unordered_set<std::string_view> claimed_;
};

}  // namespace panto::plain_svg
