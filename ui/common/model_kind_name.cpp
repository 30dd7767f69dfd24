#include "ui/common/model_kind_name.h"

#include <QCoreApplication>

namespace cognate::ui {

QString modelKindName(ModelKind kind)
{
    switch (kind) {
    case ModelKind::Part: return QCoreApplication::translate("ModelKind", "Part");
    case ModelKind::Assembly: return QCoreApplication::translate("ModelKind", "Assembly");
    case ModelKind::Mesh: return QCoreApplication::translate("ModelKind", "Mesh");
    }
    return {};
}

} // namespace cognate::ui
