#pragma once

#include <QByteArray>

#include <StepData_Protocol.hxx>
#include <StepData_StepModel.hxx>

namespace cognate {

/// Returns the entities of what plainStepText() gave, or null if the text cannot be parsed.
///
/// OpenCASCADE's own scanner takes a fifth of the time of reading a file. So regular text is split into its records
/// here, and only text with anything unusual in it goes to that scanner, which can recover from mistakes.
Handle(StepData_StepModel) parseStep(const QByteArray& plainText, const Handle(StepData_Protocol) & protocol);

bool isRegularStep(const QByteArray& plainText);

/// These are the two ways on their own, which must agree. The first gives null for unusual text.
Handle(StepData_StepModel) parseRegularStep(const QByteArray& plainText, const Handle(StepData_Protocol) & protocol);
Handle(StepData_StepModel) parseAnyStep(const QByteArray& plainText, const Handle(StepData_Protocol) & protocol);

} // namespace cognate
