#pragma once

#include <QStringList>

/// The other STEP files that an assembly takes its parts from. Both functions take what plainStepText() gave for the
/// file at `path`.
///
/// A name is found as it would be on Windows, where most assemblies are written: backslashes separate folders, and
/// letter case does not matter. A path that leads nowhere, as one from another computer does, stands for the file of
/// that name beside the assembly if there is one.
namespace cognate {

/// A quick look at STEP text as it was saved, which spares most files the making of their plain text.
bool mayLinkFiles(QByteArrayView savedText);

/// Returns their absolute paths, whether they exist or not.
QStringList stepFilesLinkedFrom(QByteArrayView plainText, const QString& path);

/// Rewrites their names as the relative paths at which they were found. OpenCASCADE then opens the same files that
/// stepFilesLinkedFrom() has the library watch.
QByteArray withLinksResolved(const QByteArray& plainText, const QString& path);

} // namespace cognate
