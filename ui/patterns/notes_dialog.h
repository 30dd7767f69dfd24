#pragma once

#include "core/patterns/catalogue.h"

#include <QDialog>

class QLineEdit;
class QPlainTextEdit;

namespace cognate::ui {

/// Where a user says what a pattern is called and what it is good for.
class NotesDialog : public QDialog {
    Q_OBJECT

public:
    NotesDialog(const Pattern& pattern, QWidget* parent);

    [[nodiscard]] PatternNotes notes() const;

private:
    bool m_hidden;
    QLineEdit* m_name;
    QLineEdit* m_functions;
    QLineEdit* m_fields;
    QPlainTextEdit* m_notes;
};

} // namespace cognate::ui
