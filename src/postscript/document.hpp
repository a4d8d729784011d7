// A file of pages, by Adobe's Document Structuring Conventions 3.0 and EPS File Format 3.0.
#pragma once

#include <cstddef>
#include <ctime>
#include <map>
#include <string>
#include <string_view>

#include "codec/spool.hpp"
#include "geometry/box.hpp"
#include "pdf/operators.hpp"

namespace panto::postscript {

/// In whole points. The page lies in its top left corner.
Size paper_for(Size page);

struct Page {
  /// In points.
  Size size;
  /// Holds all marks. On the paper, with y upwards.
  Box marks;
  bool needs_level_3 = false;
  /// The programs that make it, in their order.
  const pdf::Operators& definitions;
  const pdf::Operators& content;
};

/// The header sums up the pages, so nothing reaches the sink before `finish`.
class Document {
 public:
  /// `created` is in UTC.
  Document(bool is_encapsulated, const std::tm& created, codec::ByteSink sink);

  /// The first page's title becomes the file's.
  void add_page(const Page& page, std::string_view title);
  void finish();

 private:
  void add_program(const pdf::Operators& program);
  std::string header() const;

  bool is_encapsulated_;
  std::string date_;
  codec::ByteSink sink_;
  codec::Spool body_;
  std::string title_;
  std::size_t page_count_ = 0;
  std::map<std::string, Size> media_;
  Box marks_;
  bool needs_level_3_ = false;
};

}  // namespace panto::postscript
