#include "tests/support/scratch.h"

#include "core/io/output_file.h"
#include "core/io/step/step_writer.h"

#include <QCoreApplication>

namespace cognate::tests {

QString Scratch::operator/(const QString& name) const
{
    return QDir(QDir(m_folder.path()).canonicalPath()).filePath(name);
}

QByteArray contentOf(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw std::runtime_error("Cannot read " + path.toStdString());
    return file.readAll();
}

QString putFile(const QString& path, const QByteArray& content)
{
    makeFolder(QFileInfo(path).path());
    writeWholeFile(path, content);
    return path;
}

QString putStep(const QString& path, const TopoDS_Shape& shape)
{
    makeFolder(QFileInfo(path).path());
    writeStep({.shape = shape, .name = QFileInfo(path).completeBaseName()}, path);
    return path;
}

QString putScript(const QString& path, const QByteArray& commands)
{
    putFile(path, "#!/bin/bash\n" + commands + '\n');
    QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    return path;
}

QString cliProgram()
{
    return QCoreApplication::applicationDirPath() + "/cognate-cli";
}

} // namespace cognate::tests
