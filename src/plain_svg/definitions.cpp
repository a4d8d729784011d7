#include "plain_svg/definitions.hpp"

#include "base/strings.hpp"

namespace panto::plain_svg {

std::string Definitions::define(const Tag& tag) {
  task_.checkpoint();
  const auto [entry, is_new] = ids_.try_emplace(tag.markup());
  if (is_new) {
    task_.spend(Limit::layer_bytes, entry->first.size());
    entry->second = unused_id();
    order_.push_back(&*entry);
  }
  return concat("#", entry->second);
}

std::string Definitions::define_url(const Tag& tag) {
  return concat("url(", define(tag), ")");
}

bool Definitions::claim(std::string_view id, bool is_instance) {
  return !id.empty() && !(is_instance && survey_.has_original(id)) && claimed_.insert(id).second;
}

void Definitions::write(const MarkupSink& sink) const {
  if (order_.empty()) {
    return;
  }
  sink("<defs>\n");
  for (const IdsByMarkup::value_type* entry : order_) {
    const std::string_view markup = entry->first;
    const std::size_t end_of_name = markup.find_first_of(" />");
    sink(concat(markup.substr(0, end_of_name), " id=\"", entry->second, "\""));
    sink(markup.substr(end_of_name));
  }
  sink("</defs>\n");
}

/// "a" to "z", then "aa" and so on.
std::string Definitions::unused_id() {
  constexpr std::size_t letters = 26;
  std::string id;
  do {
    id.clear();
    for (std::size_t rest = ++ids_tried_; rest > 0; rest = (rest - 1) / letters) {
      id.insert(id.begin(), static_cast<char>('a' + (rest - 1) % letters));
    }
  } while (survey_.mentions_id(id));
  return id;
}

}  // namespace panto::plain_svg
