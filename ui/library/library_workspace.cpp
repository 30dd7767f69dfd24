#include "ui/library/library_workspace.h"

#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/common/empty_state.h"
#include "ui/library/failure_list.h"
#include "ui/library/folder_tree.h"
#include "ui/library/gallery.h"

#include <QComboBox>

namespace cognate::ui {

LibraryWorkspace::LibraryWorkspace(Session& session)
    : m_session(session), m_addFolder(newAction(this, "add-folder", tr("Add folder…"), [this] { addFolder(); })),
      m_addSamples(
          newAction(this, "library", tr("Open the sample library"), [this] { m_session.indexing().addSamples(); })),
      m_update(newAction(
          this, "refresh", tr("Update"), [this] { m_session.indexing().update(); }, Qt::Key_F5)),
      m_folders(new FolderTree(session.indexing())), m_state(new EmptyState(newBrowser()))
{
    m_update->setToolTip(tr("Look for new, changed and removed files (F5)"));
    fillWithStack(this, {m_state});
    m_state->showMessage({});
    connect(&session.indexing(), &Indexing::contentsChanged, this, &LibraryWorkspace::refresh);
}

QWidget* LibraryWorkspace::newBrowser()
{
    auto* gallery = new Gallery(m_session);
    QAction* remove = newAction(m_folders, "remove-folder", tr("Remove folder…"), [this] { removeFolder(); });
    connect(m_folders, &FolderTree::folderChosen, gallery, &Gallery::showFolder);

    QWidget* encoding = newEncodingChoice();
    QWidget* shared = column({plainLabel(tr("You can only read this library, and its owner keeps it up to date. Your "
                                            "notes and corrections are saved for you alone."))},
                             8);
    shared->hide();
    const auto offerWhatIsAllowed = [this, remove, encoding, shared] {
        const bool readOnly = m_session.indexing().contents().readOnly;
        const bool mayChangeFolder = !readOnly && m_folders->currentLibraryFolder() != nullptr;
        const QString ownerOnly = tr("Only the owner of this library can change its folders.");
        enableIf(remove, mayChangeFolder, readOnly ? ownerOnly : tr("Select one of the folders that you have added."));
        encoding->setVisible(mayChangeFolder);
        shared->setVisible(readOnly);
        enableIf(m_addFolder, !readOnly, ownerOnly);
        enableIf(m_addSamples, !readOnly, ownerOnly);
    };
    offerWhatIsAllowed();
    connect(m_folders, &FolderTree::folderChosen, this, offerWhatIsAllowed);
    connect(&m_session.indexing(), &Indexing::contentsChanged, this, offerWhatIsAllowed);

    QWidget* tools = row({toolButton(m_addFolder), nullptr, toolButton(remove, Qt::ToolButtonIconOnly),
                          toolButton(m_update, Qt::ToolButtonIconOnly)},
                         8);
    QWidget* models = splitter(Qt::Vertical, {{gallery, 0}, {new FailureList(m_session.indexing()), 140}});
    return splitter(Qt::Horizontal, {{stack({tools, m_folders, newUpChoice(), encoding, shared}), 240}, {models, 0}});
}

QWidget* LibraryWorkspace::newEncodingChoice()
{
    auto* choice = new QComboBox;
    choice->setObjectName("folderEncoding");
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->setToolTip(tr("If the names of parts look garbled, choose the encoding that their files were written in. "
                          "The folder is then read again."));
    for (const TextEncoding encoding : allTextEncodings)
        choice->addItem(titleOf(encoding), keyword(encoding));
    const auto showCurrent = [this, choice] {
        if (const FolderState* folder = m_folders->currentLibraryFolder())
            choice->setCurrentIndex(choice->findData(keyword(folder->encoding)));
    };
    connect(m_folders, &FolderTree::folderChosen, this, showCurrent);
    connect(&m_session.indexing(), &Indexing::contentsChanged, this, [choice, showCurrent] {
        if (!choice->hasFocus() && !choice->view()->isVisible()) // What the user is choosing is newer than the library.
            showCurrent();
    });
    connect(choice, &QComboBox::activated, this, [this](int index) {
        m_session.indexing().setEncoding({m_folders->currentFolder(), allTextEncodings.at(index)});
    });
    QLabel* label = plainLabel(tr("Encoding of names"));
    label->setBuddy(choice);
    QWidget* panel = column({label, choice}, 8);
    panel->hide();
    return panel;
}

QWidget* LibraryWorkspace::newUpChoice()
{
    auto* choice = new QComboBox;
    choice->setObjectName("folderUp");
    choice->setToolTip(tr("If the models of this folder appear upside down or on their side, choose the axis that "
                          "points up in their CAD system."));
    choice->addItems({tr("Whichever shows most"), "Z", "Y"});
    QLabel* label = plainLabel(tr("Up is"));
    label->setBuddy(choice);
    QWidget* panel = column({label, choice}, 8);
    panel->hide();
    const auto showCurrent = [this, choice, panel] {
        panel->setVisible(!m_folders->currentFolder().isEmpty());
        choice->setCurrentIndex(
            static_cast<int>(m_session.indexing().contents().upAxes.at(m_folders->currentFolder())));
    };
    connect(m_folders, &FolderTree::folderChosen, this, showCurrent);
    connect(choice, &QComboBox::activated, this,
            [this](int index) { m_session.indexing().setUpAxis(m_folders->currentFolder(), allUpAxes.at(index)); });
    return panel;
}

void LibraryWorkspace::addFolder()
{
    chooseFolder(this, tr("Add a folder of STEP or mesh files"),
                 [this](const QString& folder) { m_session.indexing().addFolder(folder); });
}

void LibraryWorkspace::removeFolder()
{
    const QString folder = m_folders->currentFolder();
    confirm(this,
            tr("Remove %1 from the library?\n\nIts files stay on the disk. Your corrections and pattern notes are "
               "kept, and apply again if you add it back.")
                .arg(folder),
            tr("Remove"), [this, folder] { m_session.indexing().removeFolder(folder); });
}

void LibraryWorkspace::refresh()
{
    const Indexing& indexing = m_session.indexing();
    if (!indexing.contents().folders.empty())
        m_state->showContent();
    else if (indexing.contents().readOnly)
        m_state->showMessage(tr("This library is empty"), tr("You can only read it. Ask its owner to add folders."));
    else if (indexing.isAddingSamples())
        m_state->showMessage(tr("Making the sample parts"), tr("They appear here as soon as they have been read."));
    else
        m_state->showMessage(tr("Reuse what your team has designed"),
                             tr("Add a folder of STEP files. Cognate finds the features of each part, and the design "
                                "patterns that recur among them.\nYour files are only read, never changed."),
                             {m_addFolder, m_addSamples});
}

} // namespace cognate::ui
