#include "ui/patterns/notes_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace cognate::ui {

NotesDialog::NotesDialog(const Pattern& pattern, QWidget* parent)
    : QDialog(parent), m_hidden(pattern.notes.hidden), m_name(new QLineEdit(pattern.notes.name)),
      m_functions(new QLineEdit(pattern.notes.functions)), m_fields(new QLineEdit(pattern.notes.fields)),
      m_notes(new QPlainTextEdit(pattern.notes.notes))
{
    setWindowTitle(tr("Describe the pattern"));
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(520);
    m_name->setObjectName("name");
    m_name->setPlaceholderText(pattern.title);
    m_functions->setObjectName("functions");
    m_functions->setPlaceholderText(tr("What it does: locates a bearing, seals a cover"));
    m_fields->setPlaceholderText(tr("Where it is used: gearboxes, electrical"));
    m_notes->setTabChangesFocus(true);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* form = new QFormLayout(this);
    form->addRow(tr("&Name"), m_name);
    form->addRow(tr("&Functions"), m_functions);
    form->addRow(tr("Fields of &use"), m_fields);
    form->addRow(tr("N&otes"), m_notes);
    form->addRow(buttons);
}

PatternNotes NotesDialog::notes() const
{
    return {m_name->text().trimmed(), m_functions->text().trimmed(), m_fields->text().trimmed(),
            m_notes->toPlainText().trimmed(), m_hidden};
}

} // namespace cognate::ui
