// A file's pages, their links, and what it says of itself.
#pragma once

#include <array>
#include <cstdint>
#include <ctime>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "pdf/content.hpp"
#include "pdf/fonts.hpp"
#include "pdf/objects.hpp"
#include "scene/annotation.hpp"

namespace panto::pdf {

/// In the page's own space: points, with y upwards.
struct PageLink {
  /// See scene::Link::url.
  std::string url;
  Box bounds;
  /// Anticlockwise, where the area is not upright.
  std::optional<std::array<Point, 4>> corners;
};

struct Navigation {
  std::vector<PageLink> links;
  /// The top left corner of what each id names.
  std::map<std::string, Point> anchors;
};

class Document {
 public:
  /// `created` is in UTC.
  Document(std::string_view version, const std::tm& created, ObjectWriter::Sink sink);

  ObjectWriter& objects() { return objects_; }
  Fonts& fonts() { return fonts_; }

  /// `size` is in points. The first title that is not empty becomes the file's.
  void add_page(Size size, const Content& content, Navigation navigation, std::string_view title);
  void finish(Task& task);

 private:
  struct Page {
    Object object;
    std::string entries;
    Navigation navigation;
  };
  /// The first page that has each id.
  using PagesById = std::map<std::string_view, const Page*>;

  void write_page(const Page& page, Object parent, const PagesById& pages_by_id);

  ObjectWriter objects_;
  Fonts fonts_{objects_};
  std::string date_;
  std::string title_;
  /// Written last, as a link may lead to a later page.
  std::vector<Page> pages_;
};

}  // namespace panto::pdf
