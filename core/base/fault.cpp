#include "core/base/fault.h"

#include <QCoreApplication>

#include <new>

namespace cognate {

void throwBrokenPrecondition(const char* condition, const char* file, int line)
{
    throw Fault(QString("%1:%2: %3").arg(file).arg(line).arg(condition).toStdString());
}

QString describeFault(const std::exception& fault)
{
    if (dynamic_cast<const std::bad_alloc*>(&fault) != nullptr)
        return QCoreApplication::translate("Fault", "The memory ran out. Close other programs, and try again.");
    return QCoreApplication::translate("Fault", "This is a fault of Cognate %1, not of your model (%2). Please report "
                                                "it with this message, what you did, and the file if you may share it.")
        .arg(COGNATE_VERSION, QString::fromUtf8(fault.what()));
}

} // namespace cognate
