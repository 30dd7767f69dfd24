#pragma once

#include <QStringList>

namespace cognate {

/// The codes of the languages that Cognate speaks.
inline const QStringList languages{"en", "fr", "zh_CN"};

/// Gives the running application one of them, or for an empty code the system's if it is among them. The source texts
/// are English but for their plurals, such as "%n model(s)".
void setLanguage(const QString& code);

/// The one in effect, for any thread. A worker takes it from its parent with each task.
QString language();

} // namespace cognate
