#include "ui/model/correction_actions.h"

#include "core/features/description.h"
#include "ui/common/controls.h"
#include "ui/common/notice.h"
#include "ui/model/model_document.h"
#include "ui/model/selection.h"

#include <QInputDialog>
#include <QMenu>

namespace cognate::ui {

CorrectionActions::CorrectionActions(QWidget& owner, ModelDocument& document, Selection& selection, Notice& prompt)
    : QObject(&owner), m_owner(owner), m_document(document), m_selection(selection), m_prompt(prompt)
{
    using enum Correction::Action;
    const Test any{[this] { return !m_selection.features().empty(); }, tr("Select a face or a feature first.")};
    const Test several{[this] { return m_selection.features().size() > 1; },
                       tr("Select two or more features with Ctrl+click first.")};

    add(newTypeMenu(tr("Define feature from faces"), Define), any);
    add(newTypeMenu(tr("Change type"), Retype), any);
    add(newAction(
            &owner, {}, tr("Rename…"), [this] { askForName(); }, Qt::Key_F2),
        any);
    add(newAction(&owner, {}, tr("Merge"), [this] { correct(Merge); }), several);
    add(newAction(&owner, {}, tr("Split"), [this] { correct(Split); }), any);
    add(newAction(&owner, {}, tr("Move under…"), [this] { askForParent(); }), any);
    add(newAction(
            &owner, "delete", tr("Delete feature"), [this] { correct(Delete); }, QKeySequence::Delete),
        any);
    addSeparator();
    m_undo = add(newAction(
                     &owner, "undo", tr("Undo"), [this] { m_document.undo(); }, QKeySequence::Undo),
                 {[this] { return m_document.canUndo(); }, tr("There is nothing to undo.")});
    m_redo = add(newAction(
                     &owner, "redo", tr("Redo"), [this] { m_document.redo(); }, QKeySequence::Redo),
                 {[this] { return m_document.canRedo(); }, tr("There is nothing to redo.")});
    add(newAction(&owner, {}, tr("Back to automatic"), [this] { m_document.backToAutomatic(); }),
        {[this] { return !m_document.corrections().empty(); }, tr("This tree has no corrections.")});

    connect(&selection, &Selection::changed, this, &CorrectionActions::finishMove);
    connect(&selection, &Selection::changed, this, &CorrectionActions::updateEnabled);
    connect(&document.job(), &Job::runningChanged, this, &CorrectionActions::abandonMove);
    connect(&document.job(), &Job::runningChanged, this, &CorrectionActions::updateEnabled);
    updateEnabled();
}

QAction* CorrectionActions::add(QAction* action, Test suits)
{
    m_menu << action;
    m_tests.emplace_back(action, std::move(suits));
    return action;
}

void CorrectionActions::addSeparator()
{
    m_menu << new QAction(this);
    m_menu.back()->setSeparator(true);
}

QAction* CorrectionActions::newTypeMenu(const QString& text, Correction::Action action)
{
    using enum FeatureType;
    auto* types = new QMenu(text, &m_owner);
    for (const FeatureType type : {Hole, Pocket, Slot, Notch, Boss, Fillet, Chamfer, Primary, Other}) {
        const std::vector<Style> styles = stylesOf(type);
        QMenu* menu = styles.empty() ? types : types->addMenu(typeName(type));
        menu->addAction(typeName(type), this, [this, action, type] { correct(action, type); });
        if (!styles.empty())
            menu->addSeparator();
        for (const Style style : styles)
            menu->addAction(capitalised(kindName({.type = type, .style = style})), this,
                            [this, action, type, style] { correct(action, type, style); });
    }
    return types->menuAction();
}

void CorrectionActions::updateEnabled()
{
    for (const auto& [action, suits] : m_tests)
        enableIf(action, m_document.isIdle() && suits.holds(),
                 m_document.isIdle() ? suits.whyNot : tr("No tree is ready to be corrected."));
}

void CorrectionActions::correct(Correction::Action action, FeatureType type, Style style)
{
    m_document.correct({.action = action, .faces = m_selection.faces(), .type = type, .style = style});
}

void CorrectionActions::askForName()
{
    auto* dialog = new QInputDialog(&m_owner);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Rename feature"));
    dialog->setLabelText(tr("Name (leave it empty for the automatic one):"));
    dialog->setOkButtonText(tr("Rename"));
    dialog->setTextValue(m_document.tree().features[m_selection.features().front()].name);
    connect(dialog, &QInputDialog::textValueSelected, this, [this, faces = m_selection.faces()](const QString& name) {
        m_document.correct({.action = Correction::Action::Rename, .faces = faces, .name = name});
    });
    dialog->open();
}

void CorrectionActions::askForParent()
{
    m_moving = m_selection.faces();
    m_prompt.offer(tr("Click the new parent, in the tree or on the model."), tr("Cancel"), [this] { abandonMove(); });
}

void CorrectionActions::finishMove()
{
    if (m_moving.empty())
        return;
    const Indices moving = m_moving;
    abandonMove();
    if (!m_selection.faces().empty())
        m_document.correct(
            {.action = Correction::Action::Reparent, .faces = moving, .parentFace = m_selection.faces().front()});
}

void CorrectionActions::abandonMove()
{
    if (!std::exchange(m_moving, {}).empty())
        m_prompt.hide();
}

} // namespace cognate::ui
