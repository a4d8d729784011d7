#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "console.hpp"
#include "panto/panto.hpp"
#include "settings.hpp"
#include "sizing.hpp"
#include "warning_digest.hpp"
#include "watchdog.hpp"

namespace panto::cli {

/// The folder that a document may read by lying in it, if any.
std::optional<std::filesystem::path> own_resource_root(const std::filesystem::path& file,
                                                       const Settings& settings);

/// One document, loaded as the settings say. Its timeout runs from when it is made. Members throw
/// `Failed`, and its warnings are printed when it ends.
class Input {
 public:
  /// `path` may be "-". `threads` is what each call on the document may use.
  Input(std::string_view path, const Settings& settings, Console& console, int threads);
  Input(const Input&) = delete;
  Input& operator=(const Input&) = delete;
  ~Input();

  /// Fails if its timeout has passed.
  void require_time() const;
  /// Says that its work has succeeded, so that nothing later can fail it for time.
  void mark_done() const { watchdog_.call_off(); }

  /// For messages.
  const std::string& name() const { return name_; }
  const Document& document() const { return document_; }
  const Control& control() const { return control_; }
  /// For the results of calls on the document.
  Reporter& reporter() const { return warnings_; }

  /// The time, element, background and control, with no size chosen.
  RenderOptions unsized_options() const;
  /// The same, with the crop, size, matrix and canvas that the size options ask for.
  RenderOptions render_options(OutputMedium medium = OutputMedium::screen) const;
  /// The same for all of these frames.
  RenderOptions film_options(const Frames& frames) const;

 private:
  RenderOptions sized(RenderOptions options, OutputMedium medium) const;

  const Settings& settings_;
  std::string name_;
  mutable WarningDigest warnings_;
  Control control_;
  /// It outlives the document, which after a failure may take long to free.
  mutable Watchdog watchdog_;
  Document document_;
};

}  // namespace panto::cli
