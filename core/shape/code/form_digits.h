#pragma once

#include "core/shape/code/turning.h"

namespace cognate {

/// Derives the form digits of a rotational part, which has a class from 0 to 4.
FormDigits turnedDigits(const Workpiece& piece, const Turning& turning);

/// Derives the form digits of a flat, long or block-like part, which has a class from 6 to 8.
FormDigits prismaticDigits(const Workpiece& piece);

} // namespace cognate
