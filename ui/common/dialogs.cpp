#include "ui/common/dialogs.h"

#include "core/io/file_format.h"

#include <QApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>

namespace cognate::ui {
namespace {

QFileDialog* newFileDialog(QWidget* parent, const QString& title, const QString& filter, const PathChosen& chosen)
{
    auto* dialog = new QFileDialog(parent, title, {}, filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    return dialog;
}

QMessageBox* newMessageBox(QWidget* parent, QMessageBox::Icon kind, const QString& text,
                           QMessageBox::StandardButton button)
{
    auto* box = new QMessageBox(kind, QApplication::applicationDisplayName(), {}, button, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    return box;
}

} // namespace

void chooseFolder(QWidget* parent, const QString& title, const PathChosen& chosen)
{
    QFileDialog* dialog = newFileDialog(parent, title, {}, chosen);
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    dialog->open();
}

void chooseFile(QWidget* parent, const QString& title, const QString& filter, const PathChosen& chosen)
{
    QFileDialog* dialog = newFileDialog(parent, title, filter, chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void chooseModel(QWidget* parent, const QString& title, const PathChosen& chosen)
{
    const QString patterns = modelFilePatterns().join(' ');
    const QString filter = QCoreApplication::translate("Dialogs", "CAD and mesh files (%1);;All files (*)");
    chooseFile(parent, title, filter.arg(patterns + ' ' + patterns.toUpper()), chosen);
}

void chooseNewFile(QWidget* parent, const QString& title, const QString& filter, const QString& suggestedName,
                   IfPresent ifPresent, const PathChosen& chosen)
{
    QFileDialog* dialog = newFileDialog(parent, title, filter, chosen);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setOption(QFileDialog::DontConfirmOverwrite, ifPresent == IfPresent::PassOn);
    dialog->setDefaultSuffix(QFileInfo(suggestedName).suffix());
    dialog->selectFile(suggestedName);
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [dialog](const QString& chosenFilter) {
        const QString suffix = chosenFilter.section("*.", 1, 1).section(QRegularExpression("[ )]"), 0, 0);
        dialog->setDefaultSuffix(suffix);
    });
    dialog->open();
}

void confirm(QWidget* parent, const QString& question, const QString& verb, const std::function<void()>& confirmed,
             const QString& declining)
{
    QMessageBox* box = newMessageBox(parent, QMessageBox::Question, question, QMessageBox::Cancel);
    // What follows may destroy the box's parent, so it waits until the click is over.
    QObject::connect(box->addButton(verb, QMessageBox::AcceptRole), &QPushButton::clicked, parent, confirmed,
                     Qt::QueuedConnection);
    if (!declining.isEmpty())
        box->button(QMessageBox::Cancel)->setText(declining);
    box->setDefaultButton(QMessageBox::Cancel);
    box->open();
}

void askBeforeLosing(QWidget* parent, const QStringList& losses, const QString& verb, const std::function<void()>& goOn)
{
    if (losses.isEmpty())
        goOn();
    else
        confirm(parent, losses.join('\n'), verb, goOn);
}

void showProblem(QWidget* parent, const QString& message)
{
    newMessageBox(parent, QMessageBox::Warning, message, QMessageBox::Ok)->open();
}

void showNews(QWidget* parent, const QString& message)
{
    newMessageBox(parent, QMessageBox::Information, message, QMessageBox::Ok)->open();
}

} // namespace cognate::ui
