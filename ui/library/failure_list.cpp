#include "ui/library/failure_list.h"

#include "ui/common/controls.h"

#include <QFileInfo>
#include <QTreeWidget>

namespace cognate::ui {

FailureList::FailureList(Indexing& indexing) : m_heading(headingLabel()), m_files(new QTreeWidget)
{
    m_heading->setWordWrap(false);
    m_files->setObjectName("failures");
    m_files->setAccessibleName(tr("Files that could not be read"));
    m_files->setHeaderLabels({tr("File"), tr("Cause")});
    m_files->setRootIsDecorated(false);
    m_files->setFrameShape(QFrame::NoFrame);
    m_files->setColumnWidth(0, 240);
    QAction* retry = newAction(this, "refresh", tr("Try again"), [&indexing] { indexing.retryFailed(); });
    fillWithStack(this, {row({m_heading, nullptr, pushButton(retry)}, 6), m_files});
    hide();
    connect(&indexing, &Indexing::contentsChanged, this, [this, &indexing, retry] {
        enableIf(retry, !indexing.contents().readOnly, tr("Only the owner of this library can index it."));
        refresh(indexing.contents().failures);
    });
}

void FailureList::refresh(const std::vector<FileRecord>& failures)
{
    const auto causes = mapped(failures, [](const FileRecord& file) { return std::pair(file.path, file.error); });
    if (std::exchange(m_shown, causes) == causes)
        return;
    m_heading->setText(tr("%n file(s) could not be read", nullptr, sizeOf(causes)));
    m_files->clear();
    for (const auto& [path, cause] : causes) {
        auto* item = new QTreeWidgetItem(m_files, {QFileInfo(path).fileName(), cause});
        item->setToolTip(0, plainToolTip(path));
        item->setToolTip(1, plainToolTip(cause));
    }
    setVisible(!causes.empty());
}

} // namespace cognate::ui
