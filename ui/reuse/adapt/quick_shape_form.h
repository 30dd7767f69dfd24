#pragma once

#include "ui/session/job.h"

#include <QTemporaryDir>
#include <QWidget>

class QComboBox;
class QDoubleSpinBox;

namespace cognate::ui {

class Notice;

/// A plain shape typed as a few sizes, in place of a query file, and the search for parts that it could become.
class QuickShapeForm : public QWidget {
    Q_OBJECT

public:
    explicit QuickShapeForm(QString library);

    [[nodiscard]] bool hasMade(const QString& file) const { return file.startsWith(m_scratch.path()); }

Q_SIGNALS:
    void found(const QString& query, const QStringList& parts);

private:
    void showFields();
    void find();

    QString m_library;
    QTemporaryDir m_scratch;
    int m_made = 0;
    QComboBox* m_kind;
    QWidget* m_fields;
    std::vector<QDoubleSpinBox*> m_sizes;
    Notice* m_notice;
    Job m_job;
};

} // namespace cognate::ui
