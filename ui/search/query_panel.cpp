#include "ui/search/query_panel.h"

#include "ui/common/controls.h"
#include "ui/common/model_title.h"
#include "ui/search/result_cards.h"
#include "ui/session/place_picture.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QFileInfo>
#include <QRadioButton>

namespace cognate::ui {
namespace {

constexpr QSize queryPictureSize{240, 190};

} // namespace

QueryPanel::QueryPanel(QAction* openInModel)
    : m_picture(new QLabel), m_name(headingLabel({}, 1.15)), m_facts(plainLabel()), m_presets(new QButtonGroup(this)),
      m_byFaces(new QRadioButton(tr("The picked faces"))), m_sameSizes(new QCheckBox(tr("In the same sizes"))),
      m_byCode(new QRadioButton(tr("Group-technology code"))), m_purpose(plainLabel()),
      m_inside(new QCheckBox(tr("Look inside assemblies")))
{
    m_picture->setObjectName("queryPicture");
    m_picture->setFixedSize(queryPictureSize + QSize(8, 8));
    m_picture->setAlignment(Qt::AlignCenter);
    m_picture->setFrameShape(QFrame::StyledPanel);
    m_picture->setBackgroundRole(QPalette::Base);
    m_picture->setAutoFillBackground(true);
    m_purpose->setForegroundRole(QPalette::PlaceholderText);
    fillWithStack(this, {column({m_picture, m_name, m_facts, row({toolButton(openInModel), nullptr})}, 12),
                         newChoices(), nullptr});
    setFixedWidth(m_picture->width() + 24);
}

QWidget* QueryPanel::newChoices()
{
    m_sameSizes->setToolTip(tr("For an interface that must fit, such as a set of mounting holes"));
    QWidget* indented = column({m_sameSizes});
    indented->setContentsMargins(20, 0, 0, 0);
    QWidget* choices = column({headingLabel(tr("Search for")), m_byFaces, indented}, 12);
    for (const Preset preset : allPresets) {
        auto* button = new QRadioButton(presetName(preset));
        button->setToolTip(purposeOf(preset));
        m_presets->addButton(button, static_cast<int>(preset));
        choices->layout()->addWidget(button);
    }
    choices->layout()->addWidget(m_byCode);
    choices->layout()->addWidget(m_purpose);
    choices->layout()->addWidget(m_inside);
    connect(m_inside, &QCheckBox::clicked, this, [this] { Q_EMIT edited(chosenQuery()); });
    m_presets->addButton(m_byFaces);
    m_presets->addButton(m_byCode);
    const auto passOn = [this] { Q_EMIT edited(chosenQuery()); };
    connect(m_presets, &QButtonGroup::buttonClicked, this, passOn);
    connect(m_sameSizes, &QCheckBox::clicked, this, passOn);
    return choices;
}

QString QueryPanel::purposeOf(Preset preset)
{
    switch (preset) {
    case Preset::Shape: return tr("Parts that look like this one, however large they are and however they lie.");
    case Preset::ShapeAndSize: return tr("Parts that could take this one's place.");
    case Preset::SameFeatures: return tr("Parts with the same holes, pockets and bosses, whatever their outline.");
    case Preset::Rough: return tr("Details are ignored, so a plain block-out finds the parts that it could become.");
    }
    return {};
}

void QueryPanel::showQuery(const Query& query)
{
    if (query.file != m_query.file) {
        m_drawing.cancel();
        m_drawn = {};
        m_picture->clear();
        m_facts->clear();
    }
    m_query = query;
    m_name->setText(titleOfModelAt(query.file));
    m_name->setToolTip(plainToolTip(query.file));
    m_byFaces->setVisible(!query.faces.empty());
    m_sameSizes->parentWidget()->setVisible(!query.faces.empty());
    enableIf(m_sameSizes, query.by == Query::By::Faces, tr("It applies only to a search for the picked faces."));
    m_sameSizes->setChecked(query.sameSizes);
    m_inside->setChecked(query.insideAssemblies);
    switch (query.by) {
    case Query::By::Part:
        m_presets->button(static_cast<int>(query.preset))->setChecked(true);
        m_purpose->setText(purposeOf(query.preset));
        break;
    case Query::By::Faces:
        m_byFaces->setChecked(true);
        m_purpose->setText(query.sameSizes ? tr("Parts that have the coloured faces in the same sizes. Holes must lie "
                                                "alike and take the same screws.")
                                           : tr("Parts that contain something like the %n coloured face(s).", nullptr,
                                                sizeOf(query.faces)));
        break;
    case Query::By::Code:
        m_byCode->setChecked(true);
        m_purpose->setText(tr("Parts of the same family, which are made in the same way."));
        break;
    case Query::By::Description: break; // It has no model, so the panel is hidden.
    }
}

void QueryPanel::showSubject(const Answer& answer)
{
    if (!answer.subject)
        return;
    const ShapeDescriptor& descriptor = answer.subject->descriptor;
    if (answer.query.component >= 0)
        m_name->setText(tr("%1 in %2").arg(answer.subject->info.name, QFileInfo(answer.query.file).fileName()));
    m_facts->setText(sizeText(descriptor.size) + '\n' +
                     (descriptor.hasFaces ? tr("Code %1").arg(descriptor.code.text())
                                          : tr("A mesh: it has a shape, but no faces or features.")));
    enableIf(m_presets->button(static_cast<int>(Preset::SameFeatures)), descriptor.hasFaces,
             tr("A mesh has no features."));
    draw(answer.subject, answer.query.by == Query::By::Faces ? answer.query.faces : Indices(), answer.up);
}

void QueryPanel::draw(const SharedAnalysis& subject, const Indices& faces, const Vec3& up)
{
    if (const std::pair wanted(subject->geometry, faces); std::exchange(m_drawn, wanted) != wanted)
        m_drawing.start(
            [subject, faces, up, pixelRatio = devicePixelRatio()](const Progress&) {
                return pictureOfPlace(subject->mesh, {}, {.fileFaces = sortedUnique(faces)}, up, queryPictureSize,
                                      pixelRatio);
            },
            [this](const QImage& picture) { m_picture->setPixmap(QPixmap::fromImage(picture)); });
}

Query QueryPanel::chosenQuery() const
{
    Query query = m_query;
    query.sameSizes = m_sameSizes->isChecked();
    query.insideAssemblies = m_inside->isChecked();
    if (m_byFaces->isChecked()) {
        query.by = Query::By::Faces;
    } else if (m_byCode->isChecked()) {
        query.by = Query::By::Code;
    } else {
        query.by = Query::By::Part;
        query.preset = static_cast<Preset>(m_presets->checkedId());
    }
    return query;
}

} // namespace cognate::ui
