#include "ui/reuse/pieces/part_pane.h"

#include "core/io/file_format.h"
#include "core/io/point_reader.h"
#include "ui/common/card_view.h"
#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/common/model_title.h"
#include "ui/common/notice.h"
#include "ui/common/progress_strip.h"
#include "ui/session/session.h"
#include "ui/viewer/viewer.h"

#include <QBoxLayout>
#include <QFileInfo>

namespace cognate::ui {

PartPane::PartPane(Session& session, const QString& invitation, bool takesPoints, QWidget* tool)
    : m_session(session), m_filter(searchField(tr("Find a part by name"))),
      m_cards(new CardView(session.thumbnails(), {.pictureScale = 0.85, .detailLines = 0})), m_name(headingLabel()),
      m_viewer(new Viewer), m_notice(new Notice), m_pages(new QStackedWidget),
      m_back(newAction(this, "back", tr("Back"), [this] { m_pages->setCurrentIndex(1); }))
{
    m_cards->setObjectName("partChoices");
    m_viewer->setObjectName("partView");
    m_cards->setAccessibleName(invitation);
    m_name->setWordWrap(false);
    m_name->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    QAction* file = newAction(this, "folder", tr("Open a file…"), [this, takesPoints] { browse(takesPoints); });
    QAction* other = newAction(this, "library", tr("Another part"), [this] { m_pages->setCurrentIndex(0); });
    QAction* fit = newAction(this, "fit", tr("Fit"), [this] { m_viewer->fit(); });
    QLabel* heading = headingLabel(invitation, 1.2);
    heading->setContentsMargins(10, 10, 10, 0);
    m_pages->addWidget(stack({heading, row({toolButton(m_back), m_filter, pushButton(file)}, 8), m_cards}));
    QWidget* tools = row({m_name, toolButton(fit, Qt::ToolButtonIconOnly), toolButton(other)}, 6);
    if (tool != nullptr)
        static_cast<QBoxLayout*>(tools->layout())->insertWidget(1, tool);
    m_pages->addWidget(stack({tools, m_viewer}));
    m_viewer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_back->setVisible(false);
    fillWithStack(this, {m_notice, m_pages, new ProgressStrip(m_reading.job(), tr("Reading"))});

    connect(m_filter, &QLineEdit::textChanged, this, &PartPane::listParts);
    connect(&session.indexing(), &Indexing::contentsChanged, this, &PartPane::listParts);
    connect(m_cards, &CardView::opened, this, [this](const Card& card) { open(card.place.file); });
    connect(&m_reading, &PieceJob::failed, m_notice, &Notice::tell);
    connect(m_viewer, &Viewer::failed, m_notice, &Notice::tell);
}

void PartPane::open(const QString& file)
{
    askBeforeLosing(this, m_losses(), tr("Open the other part anyway"), [this, file] { read(file); });
}

void PartPane::read(const QString& file)
{
    m_notice->hide();
    m_reading.request(
        [file, library = m_session.library()](const Progress& progress) {
            pieces::OpenedFile part = PieceJob::worker().open(file, progress);
            const Camera camera = overviewCamera(part.mesh, upOfFile(Library(library), file));
            return std::pair(std::move(part), camera);
        },
        [this, file](std::pair<pieces::OpenedFile, Camera> found) {
            if (m_reading.isBehind())
                return;
            m_file = file;
            m_part = std::make_shared<const pieces::OpenedFile>(std::move(found.first));
            m_name->setText(titleOfModelAt(file));
            m_name->setToolTip(plainToolTip(file));
            m_viewer->showMesh(mesh(), highlighting(m_part->mesh, {}), found.second);
            m_back->setVisible(true);
            m_pages->setCurrentIndex(1);
            Q_EMIT opened();
        });
}

void PartPane::turnTo(const Indices& fileFaces)
{
    m_aiming.start([shown = mesh(), fileFaces](const Progress&) { return closeUpCamera(*shown, fileFaces, {}); },
                   [this](const Camera& camera) { m_viewer->turnTo(camera); });
}

void PartPane::showEvent(QShowEvent* /*event*/)
{
    listParts();
}

void PartPane::listParts()
{
    if (!isVisible())
        return;
    const QString wanted = m_filter->text().trimmed();
    const auto parts = filtered(m_session.indexing().contents().entries, [&](const LibraryEntry& entry) {
        return entry.kind != ModelKind::Assembly &&
               (wanted.isEmpty() ||
                (entry.path.section('/', -1) + ' ' + entry.name).contains(wanted, Qt::CaseInsensitive));
    });
    m_cards->setCards(sizeOf(parts), [parts](int card) {
        const LibraryEntry& entry = parts[card];
        return Card{.key = entry.path,
                    .title = QFileInfo(entry.path).completeBaseName(),
                    .toolTip = entry.path,
                    .place = {entry.path, entry.hash.toLatin1()}};
    });
}

void PartPane::browse(bool takesPoints)
{
    const PathChosen chosen = [this](const QString& file) { open(file); };
    if (!takesPoints)
        return chooseModel(this, tr("Open a part"), chosen);
    const QString patterns = (modelFilePatterns() + pointFilePatterns()).join(' ');
    chooseFile(this, tr("Open a part"),
               tr("CAD files, meshes and point clouds (%1);;All files (*)").arg(patterns + ' ' + patterns.toUpper()),
               chosen);
}

} // namespace cognate::ui
