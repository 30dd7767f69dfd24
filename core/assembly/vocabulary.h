#pragma once

#include "core/assembly/assembly.h"

#include <QStringList>

/// A keyword is the word used in JSON and on the command line. A name is translated, and is what a designer would say.
namespace cognate {

const char* keyword(ComponentClass kind);
const char* keyword(ContactKind kind);
const char* keyword(ArrangementType type);

std::vector<ComponentClass> allComponentClasses();
std::vector<ArrangementType> allArrangementTypes();
/// Throws an Error that lists the classes if the word is none of them.
ComponentClass componentClassFromKeyword(const QString& word);

QString nameOf(ComponentClass kind);
QString nameOf(ArrangementType type);
/// "Turns and slides".
QString nameOfFreedom(int translations, int rotations);
/// Its freedom, or else how the parts meet.
QString nameOf(const Joint& joint);
/// "Cylindrical faces".
QString nameOf(const Contact& contact);
/// The file's name for it, or else its class.
QString nameOf(const Component& component);
/// "6 on a circle Ø105, 60° apart".
QString describe(const Arrangement& arrangement);

} // namespace cognate
