// The names from css/values that properties are made of.
#pragma once

#include "css/values/color.hpp"
#include "css/values/easing.hpp"
#include "css/values/keyword.hpp"
#include "css/values/length.hpp"
#include "css/values/list.hpp"
#include "css/values/position.hpp"
#include "css/values/quantity.hpp"
#include "css/values/reader.hpp"
#include "css/values/text.hpp"

namespace panto::style {

using css::Angle;
using css::Auto;
using css::AutoOr;
using css::CommaList;
using css::Easing;
using css::KeywordSet;
using css::Length;
using css::LengthPair;
using css::None;
using css::NoneOr;
using css::Normal;
using css::NormalOr;
using css::OrKeyword;
using css::Percentage;
using css::Reader;
using css::Time;
using css::Url;

}  // namespace panto::style
