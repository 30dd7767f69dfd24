#include "ui/help/key_list.h"

#include "ui/common/controls.h"
#include "ui/common/look.h"
#include "ui/viewer/mouse_presets.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QTreeWidget>

#include <map>
#include <set>

namespace cognate::ui {
namespace {

struct KeyText {
    Q_DECLARE_TR_FUNCTIONS(Keys)
};

/// Each has what is done, and how.
using KeyRows = std::set<std::pair<QString, QString>>;

/// The name of the workspace that holds an action, or an empty text.
QString workspaceOf(const QAction& action)
{
    for (const QObject* above = action.parent(); above != nullptr; above = above->parent())
        if (QString title = above->property("windowTitle").toString(); !title.isEmpty() && above->parent() != nullptr)
            return title;
    return {};
}

QString textOf(const MousePreset::Drag& drag)
{
    QStringList held;
    if (drag.keys != Qt::NoModifier)
        held << QKeySequence(drag.keys.toInt()).toString(QKeySequence::NativeText).remove('+');
    for (const auto& [button, name] : {std::pair{Qt::LeftButton, KeyText::tr("left button")},
                                       {Qt::MiddleButton, KeyText::tr("middle button")},
                                       {Qt::RightButton, KeyText::tr("right button")}})
        if (drag.buttons.testFlag(button))
            held << name;
    return KeyText::tr("Drag with %1").arg(held.join(" + "));
}

KeyRows keysOfTheView()
{
    const std::array motions{KeyText::tr("Orbit"), KeyText::tr("Pan"), KeyText::tr("Zoom")};
    KeyRows rows{{motions[0], KeyText::tr("Arrow keys")},
                 {motions[1], KeyText::tr("Shift + arrow keys")},
                 {motions[2], KeyText::tr("Wheel, or + and -")},
                 {KeyText::tr("Add to the selection"), KeyText::tr("Ctrl + click")}};
    const MousePreset preset = chosenMousePreset();
    for (const MousePreset::Drag& drag : preset.drags)
        rows.emplace(motions.at(static_cast<size_t>(drag.motion)), textOf(drag));
    return rows;
}

void addGroup(QTreeWidget& list, const QString& title, const KeyRows& rows)
{
    auto* group = new QTreeWidgetItem(&list, {title});
    group->setFont(0, headingFont(list.font()));
    for (const auto& [what, how] : rows)
        new QTreeWidgetItem(group, {what, how});
    group->setExpanded(true);
}

} // namespace

void showKeys(QWidget* window)
{
    std::map<QString, KeyRows> byWorkspace;
    byWorkspace[{}].emplace(KeyText::tr("Go to the filter field"),
                            QKeySequence(QKeySequence::Find).toString(QKeySequence::NativeText));
    for (const QAction* action : window->findChildren<QAction*>())
        if (!action->shortcut().isEmpty())
            byWorkspace[workspaceOf(*action)].emplace(action->iconText(),
                                                      action->shortcut().toString(QKeySequence::NativeText));

    auto* dialog = new QDialog(window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(KeyText::tr("Keys and mouse"));
    auto* list = new QTreeWidget;
    list->setObjectName("keys");
    list->setAccessibleName(dialog->windowTitle());
    list->setColumnCount(2);
    list->setHeaderHidden(true);
    list->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    addGroup(*list, KeyText::tr("3D view"), keysOfTheView());
    for (const auto& [workspace, rows] : byWorkspace)
        addGroup(*list, workspace.isEmpty() ? KeyText::tr("Everywhere") : workspace, rows);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    fillWithStack(dialog, {list, row({buttons}, 8)});
    dialog->resize(QSize(560, 640).boundedTo(window->size()));
    dialog->show();
}

} // namespace cognate::ui
