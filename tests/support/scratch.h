#pragma once

#include <QTemporaryDir>

#include <TopoDS_Shape.hxx>

namespace cognate::tests {

/// A folder that lasts as long as one test.
class Scratch {
public:
    /// The path of something in it, as a library would know it.
    QString operator/(const QString& name) const;

private:
    QTemporaryDir m_folder;
};

QByteArray contentOf(const QString& path);

// These create missing folders, and give the path back.

QString putFile(const QString& path, const QByteArray& content);
/// The product is named after the file.
QString putStep(const QString& path, const TopoDS_Shape& shape);
/// An executable shell script.
QString putScript(const QString& path, const QByteArray& commands);

/// The real worker process and command line.
QString cliProgram();

} // namespace cognate::tests
