// The fonts that one document can use, and the choice among them (CSS Fonts Level 4, section 5).
#pragma once

#include <memory>
#include <vector>

#include "base/resource_gate.hpp"
#include "base/task.hpp"
#include "text/font.hpp"
#include "text/font_library.hpp"
#include "text/web_font.hpp"

namespace panto::text {

/// The fonts that answer one request, in the order in which they are tried. See `shape`.
class FontList;

/// May be used from several threads at once. Constructing one loads nothing: a web font is fetched
/// when a character first needs it, and what goes wrong is a warning of the task that asked.
class FontSet {
 public:
  FontSet(std::shared_ptr<const FontLibrary> library, std::vector<WebFont> web_fonts,
          ResourceGate gate);
  FontSet(const FontSet&) = delete;
  FontSet& operator=(const FontSet&) = delete;
  ~FontSet();

  /// Lives as long as the set; equal requests give the same list. Warns at `where` when none of
  /// the request's families is found, or no font at all.
  const FontList& select(const FontRequest& request, Task& task, Position where = {}) const;
  /// The same without those warnings, for a caller that only measures.
  const FontList& select_quietly(const FontRequest& request, Task& task, Position where = {}) const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// Of the list's first available font, which gives a line its height and `ex` and `ch` their
/// lengths. With no fonts at all they are the proportions that CSS says to assume.
const FontMetrics& metrics_of(const FontList& fonts);
/// Null where there are no fonts at all.
const Font* first_available_font(const FontList& fonts);

}  // namespace panto::text
