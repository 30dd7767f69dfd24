#include "ui/help/manual_window.h"

#include "ui/common/controls.h"

#include <QAbstractTextDocumentLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace cognate::ui {
namespace {

struct ManualText {
    Q_DECLARE_TR_FUNCTIONS(Manual)
};

constexpr const char* manualName = "manual";
constexpr const char* guidePage = "qrc:/manual/docs/guide.md";
constexpr const char* contentsPage = "qrc:/manual/README.md#documentation";
/// Pictures are shown this wide, in pixels, which fits the window as it opens.
constexpr int manualPictureWidth = 760;

/// The name by which Markdown's links refer to a heading.
QString anchorOf(const QString& heading)
{
    return heading.toLower().remove(QRegularExpression(R"([^\w\- ])")).replace(' ', '-');
}

/// Qt reads Markdown, but gives headings no anchors, pictures no limit and tables no room.
class ManualBrowser : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override
    {
        QVariant content = QTextBrowser::loadResource(type, name);
        const QImage whole = type == QTextDocument::ImageResource ? QImage::fromData(content.toByteArray()) : QImage();
        if (whole.isNull())
            return content;
        QImage picture = whole.convertToFormat(QImage::Format_RGB32)
                             .scaledToWidth(qRound(manualPictureWidth * devicePixelRatio()), Qt::SmoothTransformation);
        picture.setDevicePixelRatio(devicePixelRatio());
        return picture;
    }

    /// Call it whenever a page has been loaded.
    void finishPage(const QUrl& page)
    {
        document()->setDocumentMargin(20);
        for (QTextFrame* frame : document()->rootFrame()->childFrames())
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(4);
                format.setCellSpacing(0);
                format.setBorderCollapse(true);
                format.setBorderBrush(palette().mid());
                table->setFormat(format);
            }
        QTextBlock wanted;
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
            if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 0) {
                format.setTopMargin(18);
                QTextCursor(block).setBlockFormat(format);
                wanted = anchorOf(block.text()) == page.fragment() ? block : wanted;
            }
        // Asking for the document's size finishes its layout, and so gives the scroll bar its range.
        if (wanted.isValid() && !document()->size().isEmpty())
            verticalScrollBar()->setValue(qRound(document()->documentLayout()->blockBoundingRect(wanted).top()));
    }
};

} // namespace

void showManual(QWidget* parent)
{
    if (auto* open = parent->findChild<QDialog*>(manualName)) {
        open->raise();
        open->activateWindow();
        return;
    }
    auto* window = new QDialog(parent);
    window->setObjectName(manualName);
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->setWindowTitle(ManualText::tr("Manual"));
    auto* pages = new ManualBrowser;
    pages->setAccessibleName(window->windowTitle());
    pages->setOpenExternalLinks(true);
    pages->setFrameShape(QFrame::NoFrame);
    QObject::connect(pages, &QTextBrowser::sourceChanged, pages,
                     [pages](const QUrl& page) { pages->finishPage(page); });

    QAction* back = newAction(window, "back", ManualText::tr("Back"), [pages] { pages->backward(); });
    const auto offerBack = [back](bool can) { enableIf(back, can, ManualText::tr("This is the first page.")); };
    QObject::connect(pages, &QTextBrowser::backwardAvailable, back, offerBack);
    QAction* contents =
        newAction(window, "table", ManualText::tr("Contents"), [pages] { pages->setSource(QUrl(contentsPage)); });
    QLineEdit* words = searchField(ManualText::tr("Find on this page"));
    QObject::connect(words, &QLineEdit::returnPressed, pages, [pages, words] {
        if (pages->find(words->text()))
            return;
        pages->moveCursor(QTextCursor::Start);
        pages->find(words->text());
    });
    fillWithStack(window, {row({toolButton(back), toolButton(contents), words}, 6), pages});
    offerBack(false);
    pages->setSource(QUrl(guidePage));
    window->resize(QSize(manualPictureWidth + 80, 760).boundedTo(parent->size()));
    window->show();
}

} // namespace cognate::ui
