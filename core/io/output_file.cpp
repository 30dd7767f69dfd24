#include "core/io/output_file.h"

#include "core/base/error.h"
#include "core/base/file_path.h"

#include <QCoreApplication>
#include <QDir>
#include <QSaveFile>

#include <filesystem>

namespace cognate {

void writeWholeFile(const QString& path, const QByteArray& content)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() || !file.commit())
        throw Error(QCoreApplication::translate("OutputFile", "%1 cannot be written (%2). Choose another place.")
                        .arg(path, file.errorString()));
}

void requireOtherFile(const QString& output, const QStringList& inputs)
{
    std::error_code missing;
    for (const QString& input : inputs)
        if (std::filesystem::equivalent(QFile::encodeName(output).toStdString(),
                                        bytesOfPath(addressIn(input).file).toStdString(), missing))
            throw Error(
                QCoreApplication::translate(
                    "OutputFile", "%1 is an input, and inputs are never overwritten. Give the result another name.")
                    .arg(output));
}

void makeFolder(const QString& path)
{
    if (!QDir().mkpath(path))
        throw Error(QCoreApplication::translate("OutputFile", "The folder %1 cannot be created. Choose another place.")
                        .arg(path));
}

} // namespace cognate
