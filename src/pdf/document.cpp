#include "pdf/document.hpp"

#include <utility>

#include "base/strings.hpp"
#include "pdf/syntax.hpp"

namespace panto::pdf {
namespace {

/// 7.9.4.
std::string date_string(const std::tm& time) {
  std::array<char, 64> text{};
  return byte_string(
      {text.data(), std::strftime(text.data(), text.size(), "D:%Y%m%d%H%M%SZ", &time)});
}

/// 12.5.6.5. Flag 4 keeps it in print, as PDF/A asks.
std::string link_annotation(const PageLink& link, std::string_view target) {
  std::string quadrilateral;
  if (link.corners) {
    for (const Point corner : *link.corners) {
      quadrilateral += concat(numbers({corner.x, corner.y}), " ");
    }
    quadrilateral = concat("/QuadPoints[", quadrilateral, "]");
  }
  return concat("<</Type/Annot/Subtype/Link/F 4/Border[0 0 0]/Rect[", numbers(link.bounds), "]",
                quadrilateral, target, ">>");
}

}  // namespace

Document::Document(std::string_view version, const std::tm& created, ObjectWriter::Sink sink)
    : objects_(version, std::move(sink)), date_(date_string(created)) {}

// The page is no transparency group: pdfTeX warns when it includes two of those on one page.
void Document::add_page(Size size, const Content& content, Navigation navigation,
                        std::string_view title) {
  const Object stream = content.store("");
  pages_.push_back({objects_.reserve(),
                    concat("/MediaBox [ ", numbers(Box::from_size(size)), " ]/Contents ",
                           reference(stream), content.resources()),
                    std::move(navigation)});
  if (title_.empty()) {
    title_ = title;
  }
  objects_.flush();
}

void Document::finish(Task& task) {
  fonts_.write(task);
  PagesById pages_by_id;
  for (const Page& page : pages_) {
    for (const auto& [id, place] : page.navigation.anchors) {
      pages_by_id.emplace(id, &page);
    }
  }
  const Object tree = objects_.reserve();
  std::string kids;
  for (const Page& page : pages_) {
    write_page(page, tree, pages_by_id);
    kids += concat(reference(page.object), " ");
  }
  objects_.define(
      tree, concat("<</Type/Pages/Kids[", kids, "]/Count ", std::to_string(pages_.size()), ">>"));
  const bool has_title = !title_.empty();
  const Object catalog =
      objects_.add(concat("<</Type/Catalog/Pages ", reference(tree),
                          has_title ? "/ViewerPreferences<</DisplayDocTitle true>>" : "", ">>"));
  const Object information =
      objects_.add(concat("<</Producer(Pantograph)/CreationDate", date_,
                          has_title ? concat("/Title", text_string(title_)) : "", ">>"));
  objects_.finish(catalog, information);
}

void Document::write_page(const Page& page, Object parent, const PagesById& pages_by_id) {
  std::string annotations;
  for (const PageLink& link : page.navigation.links) {
    std::string target = concat("/A<</S/URI/URI", uri_string(link.url), ">>");
    if (const std::optional<std::string> id = scene::Link{link.url}.target_id()) {
      const auto first = pages_by_id.find(*id);
      if (first == pages_by_id.end()) {
        continue;
      }
      const Page& goal = page.navigation.anchors.contains(*id) ? page : *first->second;
      const Point place = goal.navigation.anchors.at(*id);
      target =
          concat("/Dest[", reference(goal.object), "/XYZ ", numbers({place.x, place.y}), " null]");
    }
    // An annotation belongs to one page, so equal ones are not shared.
    const Object annotation = objects_.reserve();
    objects_.define(annotation, link_annotation(link, target));
    annotations += concat(reference(annotation), " ");
  }
  objects_.define(page.object,
                  concat("<</Type/Page/Parent ", reference(parent), page.entries,
                         annotations.empty() ? "" : concat("/Annots[", annotations, "]"), ">>"));
}

}  // namespace panto::pdf
