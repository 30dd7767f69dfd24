#pragma once

#include "core/shape/code/turning.h"

namespace cognate {

/// For classes 0 to 4.
FormDigits turnedDigits(const Workpiece& piece, const Turning& turning);

/// For classes 6 to 8.
FormDigits prismaticDigits(const Workpiece& piece);

} // namespace cognate
