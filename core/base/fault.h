#pragma once

#include <QString>

#include <stdexcept>

namespace cognate {

/// A programmer's error, such as a broken precondition. Unlike an Error, it says nothing about the user's input.
class Fault : public std::logic_error {
public:
    using std::logic_error::logic_error;
};

[[noreturn]] void throwBrokenPrecondition(const char* condition, const char* file, int line);

/// What to tell the user about any exception that is not an Error: that Cognate is at fault, and what to send in.
QString describeFault(const std::exception& fault);

} // namespace cognate

/// Throws a Fault unless the condition holds. It is checked in every build, because going on could give a wrong solid,
/// and it throws instead of aborting so that the window keeps the user's work.
#define COGNATE_REQUIRE(condition)                                                                                     \
    ((condition) ? void() : ::cognate::throwBrokenPrecondition(#condition, __FILE_NAME__, __LINE__))
