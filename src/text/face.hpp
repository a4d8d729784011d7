// One typeface of a font file.
#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/task.hpp"
#include "text/harfbuzz.hpp"
#include "text/matching.hpp"
#include "text/table_reader.hpp"

namespace panto::text {

/// The bytes of a font or of a collection, unpacked if they came as WOFF.
class FontFile {
 public:
  /// Both fail with `bad_font`, whose message completes "the font is skipped, because ...".
  FontFile(std::shared_ptr<const std::string> bytes, Task& task, Position where = {});
  FontFile(const std::filesystem::path& path, Task& task);

  unsigned face_count() const;
  hb_blob_t* blob() const { return blob_.get(); }

 private:
  Owned<hb_blob_t> blob_;
};

struct FaceNames {
  /// Typographic and legacy ones, in every language that the font has them.
  std::vector<std::string> families;
  /// Full and PostScript names.
  std::vector<std::string> unique;
};

class Face {
 public:
  /// Keeps the file's bytes alive. Fails as a `FontFile` does.
  Face(const FontFile& file, unsigned index);

  double units_per_em() const { return units_per_em_; }
  /// Empty where there is none.
  TableReader table(FontTag tag) const;
  bool has_color() const { return has_color_; }
  bool has_substitution(FontTag feature) const;
  bool has_positioning(FontTag feature) const;
  /// The index of the first that suits, or else of the default.
  unsigned palette_for(Palette wanted, unsigned index_for_any = 0) const;
  std::optional<Range<float>> axis(FontTag tag) const;

  FaceNames names() const;
  /// Empty where it has none.
  std::string postscript_name() const;
  /// Whether its licence lets a document hold a subset of its outlines.
  bool allows_embedding() const;
  /// What the face says of itself, with the whole range of its axes.
  FaceStyle style() const;

  hb_face_t* handle() const { return handle_.get(); }

 private:
  void check_tables() const;
  bool has_feature(FontTag table, FontTag feature) const;

  Owned<hb_face_t> handle_;
  double units_per_em_ = 0;
  bool has_color_ = false;
};

}  // namespace panto::text
