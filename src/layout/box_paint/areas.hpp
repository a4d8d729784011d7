// Where the parts of one fragment lie, on whole pixels.
#pragma once

#include "layout/box_paint/rounded_box.hpp"
#include "layout/formatting/fragment.hpp"

namespace panto::layout {

/// `origin` is the corner of the fragment's border box.
BoxAreas areas_of(const BoxFragment& fragment, Point origin);

/// What a box that clips its overflow cuts its content to (CSS Overflow Level 3, section 3).
RoundedBox overflow_clip_edge(const BoxFragment& fragment, Point origin);

}  // namespace panto::layout
