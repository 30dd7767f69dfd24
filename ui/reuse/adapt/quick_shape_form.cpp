#include "ui/reuse/adapt/quick_shape_form.h"

#include "core/reuse/adapt/quick_shape.h"
#include "core/search/adaptable.h"
#include "core/worker/worker.h"
#include "ui/common/controls.h"
#include "ui/common/length_field.h"
#include "ui/common/notice.h"
#include "ui/common/progress_strip.h"
#include "ui/reuse/adapt/candidate_strip.h"
#include "ui/reuse/adapt/review.h"
#include "ui/session/thread_worker.h"

#include <QComboBox>
#include <QDoubleSpinBox>

namespace cognate::ui {

QuickShapeForm::QuickShapeForm(QString library)
    : m_library(std::move(library)), m_kind(new QComboBox), m_fields(row({})), m_notice(new Notice)
{
    m_kind->setObjectName("quickShape");
    m_kind->setAccessibleName(tr("Shape"));
    for (const QuickShapeKind& kind : quickShapeKinds())
        m_kind->addItem(kind.name);
    QAction* search = newAction(this, "search", tr("Find and adapt"), [this] { find(); });
    fillWithStack(this, {row({m_kind, m_fields, pushButton(search), nullptr}, 8), m_notice,
                         new ProgressStrip(m_job, tr("Searching"))});
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    showFields();
    connect(m_kind, &QComboBox::currentIndexChanged, this, &QuickShapeForm::showFields);
    connect(&m_job, &Job::failed, m_notice, &Notice::tell);
}

void QuickShapeForm::showFields()
{
    qDeleteAll(m_fields->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    const QuickShapeKind kind = quickShapeKinds()[m_kind->currentIndex()];
    m_sizes = mapped(indicesOf(kind.example), [&](int size) {
        QDoubleSpinBox* field = new LengthField;
        field->setObjectName(QString("size%1").arg(size + 1));
        field->setAccessibleName(kind.sizeNames[size]);
        field->setButtonSymbols(QAbstractSpinBox::NoButtons);
        field->setRange(0.01, 99999);
        field->setValue(kind.example[size]);
        m_fields->layout()->addWidget(new QLabel(kind.sizeNames[size]));
        m_fields->layout()->addWidget(field);
        return field;
    });
}

void QuickShapeForm::find()
{
    m_notice->hide();
    const WriteQuickShape shape{quickShapeKinds()[m_kind->currentIndex()].keyword,
                                mapped(m_sizes, &QDoubleSpinBox::value),
                                m_scratch.filePath(QString("shape-%1.step").arg(++m_made))};
    m_job.start(
        [shape, path = m_library](const Progress& progress) {
            workerOfThisThread().run(shape, progress);
            const Analysis subject = workerOfThisThread().analyse(shape.output, Detail::Everything, progress);
            const Library library(path);
            const Query query{.file = shape.output, .top = mostCandidates};
            QStringList parts;
            for (const SearchResult& result :
                 adaptableParts(library, loadSearchIndex(library, progress), query, subject, progress))
                parts << result.entry.path;
            if (parts.isEmpty())
                throw Error(
                    tr("The library has no single part of this kind. Try another shape, or add a folder in Library."));
            return parts;
        },
        [this, query = shape.output](const QStringList& parts) { Q_EMIT found(query, parts); });
}

} // namespace cognate::ui
