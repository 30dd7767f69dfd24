#pragma once

#include "core/search/assemblies/assembly_store.h"
#include "ui/session/session.h"

#include <QWidget>

class QTreeWidget;

namespace cognate::ui {

/// The assemblies of the library that use a part. A click opens one there. It is hidden while there is none.
class UsedInList : public QWidget {
    Q_OBJECT

public:
    explicit UsedInList(Session& session);

    void showUsesOf(double volume, double area, const ShapeDescriptor& descriptor);
    void showNothing();

private:
    void list(std::vector<PartUse> uses);

    QString m_library;
    QTreeWidget* m_table;
    std::vector<PartUse> m_uses;
    Job m_job;
};

} // namespace cognate::ui
