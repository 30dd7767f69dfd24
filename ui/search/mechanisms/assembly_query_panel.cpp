#include "ui/search/mechanisms/assembly_query_panel.h"

#include "ui/assembly/abstract_query_editor.h"
#include "ui/common/controls.h"
#include "ui/search/mechanisms/criteria_form.h"
#include "ui/session/place_picture.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QFileInfo>
#include <QRadioButton>
#include <QScrollBar>

namespace cognate::ui {
namespace {

constexpr QSize subjectPictureSize{280, 190};

} // namespace

AssemblyQueryPanel::AssemblyQueryPanel(const QList<QAction*>& fileActions)
    : m_picture(new QLabel), m_name(headingLabel({}, 1.15)), m_facts(plainLabel()),
      m_subject(column({m_picture, m_name, m_facts})), m_abstractQuery(new AbstractQueryEditor),
      m_presets(new QButtonGroup(this)), m_purpose(plainLabel()), m_choices(newPresets()),
      m_withoutFasteners(new QCheckBox(tr("Ignore screws, nuts and circlips"))), m_criteria(new CriteriaForm)
{
    m_picture->setObjectName("assemblyPicture");
    m_picture->setFixedHeight(subjectPictureSize.height() + 8);
    m_picture->setAlignment(Qt::AlignCenter);
    m_picture->setFrameShape(QFrame::StyledPanel);
    m_picture->setBackgroundRole(QPalette::Base);
    m_picture->setAutoFillBackground(true);
    for (QAction* action : fileActions)
        m_subject->layout()->addWidget(toolButton(action));
    QAction* advanced = newAction(this, "advanced", tr("Advanced"), [] {});
    advanced->setCheckable(true);
    m_criteria->hide();

    setWidget(column(
        {m_subject, m_abstractQuery, m_choices, m_withoutFasteners, toolButton(advanced), m_criteria, nullptr}, 12));
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedWidth(std::max(subjectPictureSize.width() + 8, m_criteria->minimumSizeHint().width()) + 24 +
                  verticalScrollBar()->sizeHint().width());

    connect(advanced, &QAction::toggled, m_criteria, &QWidget::setVisible);
    connect(m_criteria, &CriteriaForm::edited, this, &AssemblyQueryPanel::edited);
    connect(m_abstractQuery, &AbstractQueryEditor::edited, this, [this](const AbstractQuery& abstractQuery) {
        AssemblyQuery query = m_query;
        query.abstractQuery = abstractQuery;
        Q_EMIT edited(query);
    });
    connect(m_withoutFasteners, &QCheckBox::clicked, this, [this](bool on) {
        AssemblyQuery query = m_query;
        query.criteria.ignoreFasteners = on;
        Q_EMIT edited(query);
    });
}

QWidget* AssemblyQueryPanel::newPresets()
{
    QWidget* choices = column({headingLabel(tr("Search for"))});
    choices->layout()->setContentsMargins(0, 8, 0, 8);
    for (const AssemblyPreset preset : allAssemblyPresets) {
        auto* button = new QRadioButton(nameOf(preset));
        button->setAutoExclusive(false);
        button->setToolTip(purposeOf(preset));
        m_presets->addButton(button, static_cast<int>(preset));
        choices->layout()->addWidget(button);
    }
    m_presets->setExclusive(false); // With criteria of the user's own, none is chosen.
    m_purpose->setForegroundRole(QPalette::PlaceholderText);
    choices->layout()->addWidget(m_purpose);
    connect(m_presets, &QButtonGroup::idClicked, this, [this](int preset) {
        showQuery(withPreset(m_query, allAssemblyPresets.at(preset)));
        Q_EMIT edited(AssemblyQuery(m_query));
    });
    return choices;
}

QString AssemblyQueryPanel::purposeOf(std::optional<AssemblyPreset> preset)
{
    if (!preset)
        return tr("Your own criteria, under Advanced.");
    switch (*preset) {
    case AssemblyPreset::Similar: return tr("Assemblies with parts of like shapes that move in the same way.");
    case AssemblyPreset::SameProduct:
        return tr("Copies and versions, however they are grouped and whoever exported them.");
    case AssemblyPreset::ContainsThis: return tr("Assemblies that have most of these parts somewhere in them.");
    case AssemblyPreset::SameMechanism:
        return tr("Gears, shafts and bearings that work together in the same way, however they are drawn.");
    }
    return {};
}

void AssemblyQueryPanel::showQuery(const AssemblyQuery& query)
{
    if (query.file != m_query.file) {
        m_drawing.cancel();
        m_drawn = {};
        m_picture->clear();
        m_facts->clear();
    }
    m_query = query;
    const bool drawn = query.file.isEmpty();
    m_subject->setVisible(!drawn);
    m_choices->setVisible(!drawn);
    m_withoutFasteners->setVisible(!drawn);
    m_abstractQuery->setVisible(drawn);
    m_abstractQuery->showAbstractQuery(query.abstractQuery);
    m_name->setText(QFileInfo(query.file).fileName());
    m_name->setToolTip(plainToolTip(query.file));
    for (const AssemblyPreset preset : allAssemblyPresets)
        m_presets->button(static_cast<int>(preset))->setChecked(preset == presetOf(query));
    m_purpose->setText(purposeOf(presetOf(query)));
    m_withoutFasteners->setChecked(query.criteria.ignoreFasteners);
    m_criteria->showQuery(query);
}

void AssemblyQueryPanel::showSubject(const AssemblyAnswer& answer)
{
    if (!answer.subject)
        return;
    const Assembly& assembly = answer.subject->assembly;
    const Indices& picked = answer.query.components;
    m_facts->setText(picked.empty()
                         ? tr("Parts: %1, joints: %2").arg(assembly.components.size()).arg(assembly.joints.size())
                         : tr("%1 of its %2 parts").arg(picked.size()).arg(assembly.components.size()));
    if (const std::pair wanted(answer.subject->geometry, picked); std::exchange(m_drawn, wanted) != wanted)
        m_drawing.start(
            [subject = answer.subject, picked, up = answer.up, pixelRatio = devicePixelRatio()](const Progress&) {
                return pictureOfPlace(subject->mesh, subject->assembly, {.components = picked}, up, subjectPictureSize,
                                      pixelRatio);
            },
            [this](const QImage& picture) { m_picture->setPixmap(QPixmap::fromImage(picture)); });
}

} // namespace cognate::ui
