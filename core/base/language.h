#pragma once

#include <QStringList>

namespace cognate {

/// The codes of the languages that Cognate speaks.
inline const QStringList languages{"en", "fr", "zh_CN"};

/// Installs the translations for a language code. An empty or unknown code selects the system's language if Cognate has
/// it, and else English. English has a catalogue too, for plurals such as "%n model(s)".
void setLanguage(const QString& code);

/// Returns the current language, on any thread. A worker process receives it from its parent with each task.
QString language();

/// Joins items that all apply, as the current language does: "a, b and c".
QString listOfAll(const QStringList& items);
/// Joins items with the language's comma alone, for a list that goes on or that offers a choice.
QString commaList(const QStringList& items);

} // namespace cognate
