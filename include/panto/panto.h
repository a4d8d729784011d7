/* Pantograph's C interface, for C and for other languages to bind.
 *
 * - Text is UTF-8 and ends in NUL. Text that the library gives lives as long as its handle.
 * - A call that can fail gives a panto_code or NULL, and fills in `report` if that is not NULL.
 * - `options` may be NULL for the defaults. Each `free` function accepts NULL.
 * - Threads may share a handle for as long as all of them pass it as const.
 */
#ifndef PANTO_PANTO_H
#define PANTO_PANTO_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "panto/export.h"

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(readability-identifier-naming): these are C's conventions. */

PANTO_API const char* panto_version(void);

/* Errors and warnings */

/* Later releases may add codes. <panto/diagnostic.hpp> describes each. */
typedef enum panto_code {
  PANTO_OK = 0,
  PANTO_CANNOT_READ = 1,
  PANTO_CANNOT_WRITE = 2,
  PANTO_NOT_SVG = 3,
  PANTO_BAD_ENCODING = 4,
  PANTO_MALFORMED_XML = 5,
  PANTO_REPAIRED = 6,
  PANTO_INVALID_VALUE = 7,
  PANTO_INVALID_RULE = 8,
  PANTO_UNSUPPORTED = 9,
  PANTO_BROKEN_REFERENCE = 10,
  PANTO_REFERENCE_CYCLE = 11,
  PANTO_RESOURCE_REFUSED = 12,
  PANTO_BAD_IMAGE = 13,
  PANTO_BAD_FONT = 14,
  PANTO_MISSING_FONT = 15,
  PANTO_INVALID_SIZE = 16,
  PANTO_INVALID_ARGUMENT = 17,
  PANTO_LIMIT_EXCEEDED = 18,
  PANTO_OUT_OF_MEMORY = 19,
  PANTO_CANCELLED = 20,
  PANTO_INTERNAL = 21,
  PANTO_UNUSED = 22
} panto_code;

/* What the last call that was given it had to say. */
typedef struct panto_report panto_report;
/* Part of a report, and valid until that is filled in again. */
typedef struct panto_diagnostic panto_diagnostic;

PANTO_API panto_report* panto_report_new(void);
PANTO_API void panto_report_free(panto_report* report);
/* NULL if the call succeeded. */
PANTO_API const panto_diagnostic* panto_report_error(const panto_report* report);
/* NULL past the last. */
PANTO_API const panto_diagnostic* panto_report_warning(const panto_report* report, size_t index);

PANTO_API panto_code panto_diagnostic_code(const panto_diagnostic* diagnostic);
PANTO_API const char* panto_diagnostic_message(const panto_diagnostic* diagnostic);
/* Whether a warning leaves the picture as a browser draws it. */
PANTO_API bool panto_diagnostic_is_harmless(const panto_diagnostic* diagnostic);
/* Empty, or 0, where the problem has no place. */
PANTO_API const char* panto_diagnostic_file(const panto_diagnostic* diagnostic);
PANTO_API int panto_diagnostic_line(const panto_diagnostic* diagnostic);
PANTO_API int panto_diagnostic_column(const panto_diagnostic* diagnostic);

/* Returns false if it could not take the bytes. It is called from one thread at a time, though not
 * always from the caller's. */
typedef bool (*panto_sink)(void* context, const uint8_t* bytes, size_t size);

/* Options */

typedef struct panto_options panto_options;

typedef enum panto_compression {
  PANTO_COMPRESSION_FAST = 0,
  PANTO_COMPRESSION_STANDARD = 1,
  PANTO_COMPRESSION_BEST = 2
} panto_compression;

/* Stand in for a time in seconds. The default is when the last finite animation has ended. */
#define PANTO_TIME_SETTLED (-1.0)
#define PANTO_TIME_NONE (-2.0)
#define PANTO_TIME_POSTER (-3.0)

PANTO_API panto_options* panto_options_new(void);
PANTO_API void panto_options_free(panto_options* options);

/* These are read when a document is loaded. It may read no file until it is given a root. */
PANTO_API panto_code panto_options_add_resource_root(panto_options* options, const char* folder);
PANTO_API panto_code panto_options_add_language(panto_options* options, const char* tag);
PANTO_API panto_code panto_options_set_style_sheet(panto_options* options, const char* css);
PANTO_API panto_code panto_options_set_dark_scheme(panto_options* options, bool is_dark);
/* A PNG or JPEG that is written with these options also carries this resolution. */
PANTO_API panto_code panto_options_set_dpi(panto_options* options, double x, double y);
/* `paths` are files or folders. Documents that are loaded with these options share the fonts. */
PANTO_API panto_code panto_options_set_fonts(panto_options* options, const char* const* paths,
                                             size_t count, bool with_system_fonts);
/* `name` is one in <panto/limits.hpp>, such as "elements" or "memory_bytes", or NULL for all of
 * them. With NULL, those after "font_bytes" go no lower than their defaults. */
PANTO_API panto_code panto_options_set_limit(panto_options* options, const char* name,
                                             uint64_t value);

/* Passes the contents of a URL that a document names to `sink`, in any number of pieces, and
 * returns true; or returns false to leave the URL to the roots. It may be called for as long as the
 * document lives, and from several threads at once. */
typedef bool (*panto_resource_loader)(void* context, const char* url, panto_sink sink,
                                      void* sink_context);

/* NULL removes the loader. */
PANTO_API panto_code panto_options_set_resource_loader(panto_options* options,
                                                       panto_resource_loader loader, void* context);

/* These describe a picture. A width or height of 0 follows from the picture's shape. */
PANTO_API panto_code panto_options_set_size(panto_options* options, double width, double height);
/* a, b, c, d, e and f, from the picture to the canvas. */
PANTO_API panto_code panto_options_set_matrix(panto_options* options, const double matrix[6]);
/* Of the file or the page. 0 by 0, the default, is the picture's size. */
PANTO_API panto_code panto_options_set_canvas(panto_options* options, double width, double height);
/* Shows the document as a browser's window of this size does. 0 by 0, the default, does not. */
PANTO_API panto_code panto_options_set_viewport(panto_options* options, double width,
                                                double height);
PANTO_API panto_code panto_options_set_time(panto_options* options, double seconds);
PANTO_API panto_code panto_options_set_background(panto_options* options, const char* css_color);
/* Draws the element with this id alone; NULL draws the whole document again. */
PANTO_API panto_code panto_options_set_element(panto_options* options, const char* id);
/* Makes the picture the box around what is painted; for a film, in all of its frames. */
PANTO_API panto_code panto_options_set_crop(panto_options* options, bool is_cropped);
/* Crops to x, y, width and height instead, in CSS pixels of the document at its natural size. */
PANTO_API panto_code panto_options_set_crop_area(panto_options* options, const double area[4]);
/* On each side, after cropping. It is part of the picture, and is scaled with it. */
PANTO_API panto_code panto_options_set_padding(panto_options* options, double padding);
/* From 1 to 100, for JPEG and WebP. 0, the default, is 90 for JPEG, and lossless WebP. */
PANTO_API panto_code panto_options_set_quality(panto_options* options, int quality);
PANTO_API panto_code panto_options_set_compression(panto_options* options,
                                                   panto_compression compression);

/* These hold for each call. 0 threads is one for each core; with 1 the library starts none. */
PANTO_API panto_code panto_options_set_threads(panto_options* options, int threads);
/* 0 is no timeout. */
PANTO_API panto_code panto_options_set_timeout(panto_options* options, double seconds);
/* Makes a warning fail the call. */
PANTO_API panto_code panto_options_set_strict(panto_options* options, bool is_strict);
/* Stops every call that uses these options, now or later. Any thread may call it. */
PANTO_API void panto_options_cancel(const panto_options* options);

/* Documents */

typedef struct panto_document panto_document;

PANTO_API panto_document* panto_load_file(const char* path, const panto_options* options,
                                          panto_report* report);
PANTO_API panto_document* panto_load_memory(const void* bytes, size_t size,
                                            const panto_options* options, panto_report* report);
PANTO_API void panto_document_free(panto_document* document);

/* In CSS pixels. */
PANTO_API panto_code panto_natural_size(const panto_document* document, double* width,
                                        double* height, const panto_options* options,
                                        panto_report* report);
/* The time that it takes to see all of the animation once; 0 for a still. */
PANTO_API panto_code panto_duration(const panto_document* document, double* seconds,
                                    const panto_options* options, panto_report* report);
/* The moment that shows most, which PANTO_TIME_POSTER draws. */
PANTO_API panto_code panto_poster_time(const panto_document* document, double* seconds,
                                       const panto_options* options, panto_report* report);
/* x, y, width and height of what is painted, at the natural size. Fails if nothing is. */
PANTO_API panto_code panto_painted_area(const panto_document* document, double area[4],
                                        const panto_options* options, panto_report* report);

/* For each element that matches a CSS selector list. A NULL value removes the attribute. */
PANTO_API panto_code panto_set_attribute(panto_document* document, const char* selectors,
                                         const char* name, const char* value, panto_report* report);
/* The same for one declaration of the style attribute. The value may end in "!important". */
PANTO_API panto_code panto_set_style(panto_document* document, const char* selectors,
                                     const char* property, const char* value, panto_report* report);
/* Edits from now on start their CSS transitions at this time. It is 0 at first, and cannot go back.
 */
PANTO_API panto_code panto_set_edit_time(panto_document* document, double seconds,
                                         panto_report* report);

/* Rendering */

/* The order of a pixel's four bytes in memory. */
typedef enum panto_pixel_format {
  PANTO_RGBA = 0,
  PANTO_BGRA = 1,
  PANTO_RGBA_PREMULTIPLIED = 2,
  PANTO_BGRA_PREMULTIPLIED = 3
} panto_pixel_format;

/* Replaces `height` rows of `width` pixels, which start `stride` bytes apart. */
PANTO_API panto_code panto_render(const panto_document* document, uint8_t* pixels, int width,
                                  int height, size_t stride, panto_pixel_format format,
                                  const panto_options* options, panto_report* report);

/* JPEG lies over the background, or else white. */
typedef enum panto_image_format {
  PANTO_PNG = 0,
  PANTO_JPEG = 1,
  PANTO_WEBP = 2,
  PANTO_GIF = 3
} panto_image_format;

/* A failure leaves the file as it was. */
PANTO_API panto_code panto_save_image(const panto_document* document, const char* path,
                                      panto_image_format format, const panto_options* options,
                                      panto_report* report);
PANTO_API panto_code panto_write_image(const panto_document* document, panto_sink sink,
                                       void* context, panto_image_format format,
                                       const panto_options* options, panto_report* report);

/* The same with PANTO_PNG. */
PANTO_API panto_code panto_save_png(const panto_document* document, const char* path,
                                    const panto_options* options, panto_report* report);
PANTO_API panto_code panto_write_png(const panto_document* document, panto_sink sink, void* context,
                                     const panto_options* options, panto_report* report);

/* Films: animated PNG, WebP and GIF */

/* Frame n shows the time `start + n / per_second`. `plays` is 0 for ever. The default is 1 frame.
 */
PANTO_API panto_code panto_options_set_frames(panto_options* options, double start, int count,
                                              double per_second, int plays);

/* Told how many frames are written, from one thread at a time. */
typedef void (*panto_progress)(void* context, int frames_done);

/* NULL removes the callback. */
PANTO_API panto_code panto_options_set_progress(panto_options* options, panto_progress progress,
                                                void* context);

PANTO_API panto_code panto_save_film(const panto_document* document, const char* path,
                                     panto_image_format format, const panto_options* options,
                                     panto_report* report);
PANTO_API panto_code panto_write_film(const panto_document* document, panto_sink sink,
                                      void* context, panto_image_format format,
                                      const panto_options* options, panto_report* report);

/* The same with PANTO_PNG. */
PANTO_API panto_code panto_save_animated_png(const panto_document* document, const char* path,
                                             const panto_options* options, panto_report* report);
PANTO_API panto_code panto_write_animated_png(const panto_document* document, panto_sink sink,
                                              void* context, const panto_options* options,
                                              panto_report* report);

/* Pages */

/* A file of pages. One that is freed before it is finished is abandoned. */
typedef struct panto_pages panto_pages;

/* EPS and SVG hold one page. */
typedef enum panto_page_format {
  PANTO_PDF = 0, /* Version 1.5. */
  PANTO_PDF_1_4 = 1,
  PANTO_PS = 2,
  PANTO_EPS = 3,
  PANTO_SVG = 4
} panto_page_format;

/* How PANTO_SVG writes text: as shapes, which need no font, or as text elements. */
typedef enum panto_svg_text { PANTO_SVG_TEXT_OUTLINES = 0, PANTO_SVG_TEXT_TEXT = 1 } panto_svg_text;

/* These three are read when a file is opened. */

/* In seconds since 1970, for files that must be reproducible. */
PANTO_API panto_code panto_options_set_creation_time(panto_options* options, int64_t seconds);
/* The default is outlines. */
PANTO_API panto_code panto_options_set_svg_text(panto_options* options, panto_svg_text text);
/* Whether a file holds an image's own compressed bytes where it can, as it does by default. */
PANTO_API panto_code panto_options_set_keep_image_data(panto_options* options, bool keeps);

/* The file is replaced only when it is finished. */
PANTO_API panto_pages* panto_pages_open_file(const char* path, panto_page_format format,
                                             const panto_options* options, panto_report* report);
PANTO_API panto_pages* panto_pages_open_sink(panto_sink sink, void* context,
                                             panto_page_format format, const panto_options* options,
                                             panto_report* report);
/* The page is the canvas, at 96 pixels to the inch. */
PANTO_API panto_code panto_pages_add(panto_pages* pages, const panto_document* document,
                                     const panto_options* options, panto_report* report);
PANTO_API panto_code panto_pages_finish(panto_pages* pages, panto_report* report);
PANTO_API void panto_pages_free(panto_pages* pages);

/* Querying */

/* Elements, and where they lie in a picture. It does not depend on its document. */
typedef struct panto_matches panto_matches;

typedef enum panto_box {
  PANTO_BBOX = 0,        /* In user space. */
  PANTO_STROKE_BBOX = 1, /* The same, with the stroke. */
  PANTO_BOUNDS = 2       /* On the canvas. */
} panto_box;

PANTO_API panto_matches* panto_query(const panto_document* document, const char* selectors,
                                     const panto_options* options, panto_report* report);
PANTO_API void panto_matches_free(panto_matches* matches);
PANTO_API size_t panto_matches_count(const panto_matches* matches);

/* Past the last match these give NULL, 0 or false. An element without an id has an empty one. */
PANTO_API const char* panto_match_tag(const panto_matches* matches, size_t index);
PANTO_API const char* panto_match_id(const panto_matches* matches, size_t index);
PANTO_API int panto_match_line(const panto_matches* matches, size_t index);
/* From the element's user space to the canvas. */
PANTO_API bool panto_match_ctm(const panto_matches* matches, size_t index, double matrix[6]);
/* The same with depth and perspective, column by column as in matrix3d(). */
PANTO_API bool panto_match_ctm_3d(const panto_matches* matches, size_t index, double matrix[16]);
/* x, y, width and height; false for an element that has no geometry. */
PANTO_API bool panto_match_box(const panto_matches* matches, size_t index, panto_box which,
                               double box[4]);

/* Explaining */

/* Why an element looks as it does. It does not depend on its document. The structures below are
 * parts of it. Later releases may add members at their ends. */
typedef struct panto_explanation panto_explanation;

typedef enum panto_origin {
  PANTO_ORIGIN_USER_AGENT = 0,
  PANTO_ORIGIN_USER = 1,
  PANTO_ORIGIN_PRESENTATION_ATTRIBUTE = 2,
  PANTO_ORIGIN_AUTHOR = 3,
  PANTO_ORIGIN_STYLE_ATTRIBUTE = 4
} panto_origin;

typedef struct panto_element_info {
  const char* tag;
  const char* id;
  int line;
} panto_element_info;

typedef struct panto_property {
  const char* name;
  const char* computed_value;
  /* NULL unless an animation or a transition overrides the cascade. */
  const char* value_before_animation;
  /* NULL unless the value is an ancestor's. */
  const panto_element_info* inherited_from;
} panto_property;

/* <panto/element.hpp> describes the members. Text that does not apply is empty. */
typedef struct panto_declaration {
  const char* name;
  const char* value;
  bool important;
  panto_origin origin;
  const char* selector;
  int specificity[3];
  const char* layer;
  const char* file;
  int line;
  int column;
  /* Why it lost or is invalid; empty for the one that won. */
  const char* rejection;
} panto_declaration;

/* One factor of the CTM. */
typedef struct panto_matrix_step {
  const char* description;
  /* NULL unless an element brings it in. */
  const panto_element_info* element;
  double matrix[6];
} panto_matrix_step;

/* Of the first element that matches. With a NULL property it covers each that is declared. */
PANTO_API panto_explanation* panto_explain(const panto_document* document, const char* selectors,
                                           const char* property, const panto_options* options,
                                           panto_report* report);
PANTO_API void panto_explanation_free(panto_explanation* explanation);

/* In words; empty if the element is drawn. */
PANTO_API const char* panto_explanation_why_not_drawn(const panto_explanation* explanation);
/* Past the last these give NULL. The strongest declaration and the outermost step come first. */
PANTO_API const panto_property* panto_explanation_property(const panto_explanation* explanation,
                                                           size_t index);
PANTO_API const panto_declaration* panto_explanation_declaration(
    const panto_explanation* explanation, size_t property, size_t index);
PANTO_API const panto_matrix_step* panto_explanation_step(const panto_explanation* explanation,
                                                          size_t index);

/* NOLINTEND(readability-identifier-naming) */

#ifdef __cplusplus
}
#endif

#endif
