#include "ui/common/model_title.h"

#include "core/base/file_path.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace cognate::ui {

QString titleOfModelAt(const QString& path)
{
    const PartAddress address = addressIn(path);
    const QString file = QFileInfo(address.file).fileName();
    return address.component < 0
               ? file
               : QCoreApplication::translate("ModelKind", "Part %1 of %2").arg(address.component + 1).arg(file);
}

} // namespace cognate::ui
