#pragma once

#include "core/assembly/assembly.h"

#include <QStringList>

/// A keyword is the word used in JSON and on the command line. A name is translated, and is what a designer would say.
namespace cognate {

const char* keyword(ComponentClass kind);
const char* keyword(Variety variety);
const char* keyword(ContactKind kind);
const char* keyword(ArrangementType type);

std::vector<ComponentClass> allComponentClasses();
std::vector<ArrangementType> allArrangementTypes();
/// Throws an Error that lists the classes if the word is none of them.
ComponentClass componentClassFromKeyword(const QString& word);

QString nameOf(ComponentClass kind);
/// The variety of a component, or else its class.
QString kindNameOf(const Component& component);
QString nameOf(ArrangementType type);
/// Names degrees of freedom, for example "Turns and slides".
QString nameOfFreedom(int translations, int rotations);
/// Names a joint by its degrees of freedom if they are known, and otherwise by its kind of contact.
QString nameOf(const Joint& joint);
/// Names a contact, for example "Flat faces" or "Conical seat".
QString nameOf(const Contact& contact);
/// The component's name in the file, or the name of its class if it has none.
QString nameOf(const Component& component);
/// For example "About 12 mm³, within 10 × 4 × 0.3".
QString describe(const Interference& interference);
/// Describes a pattern, for example "6 on a circle Ø105, 60° apart".
QString describe(const Arrangement& arrangement);

} // namespace cognate
