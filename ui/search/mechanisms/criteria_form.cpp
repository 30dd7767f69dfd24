#include "ui/search/mechanisms/criteria_form.h"

#include "core/assembly/vocabulary.h"
#include "ui/common/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QEvent>
#include <QFormLayout>
#include <QSlider>
#include <QSpinBox>

namespace cognate::ui {
namespace {

auto criterion(double MatchCriteria::*field)
{
    return [field](AssemblyQuery& query) -> double& { return query.criteria.*field; };
}

} // namespace

CriteriaForm::CriteriaForm() : m_form(new QFormLayout(this))
{
    m_form->setContentsMargins({});
    m_form->addRow(headingLabel(tr("Weights")));
    for (const Measure measure : allMeasures)
        m_form->addRow(nameOf(measure), newWeight(measure));
    addParts();
    addLimits();
    for (QWidget* field : findChildren<QWidget*>()) {
        if (field->window() != window()) // The list of a combo box.
            continue;
        field->installEventFilter(this);
        if (field->focusPolicy() == Qt::WheelFocus)
            field->setFocusPolicy(Qt::StrongFocus);
    }
}

/// The wheel scrolls the form. It must not change the fields that pass under the mouse.
bool CriteriaForm::eventFilter(QObject* field, QEvent* event)
{
    if (event->type() != QEvent::Wheel || qobject_cast<QWidget*>(field)->hasFocus())
        return false;
    event->ignore();
    return true;
}

void CriteriaForm::addParts()
{
    m_form->addRow(headingLabel(tr("Parts must be alike in")));
    const int first = m_form->rowCount();
    m_form->addRow(newSwitch(tr("Shape, within"), &MatchCriteria::byShape),
                   newPercentage(tr("Shape within"), criterion(&MatchCriteria::shapeWithin)));
    m_form->addRow(newSwitch(tr("Volume, within"), &MatchCriteria::bySize),
                   newPercentage(tr("Volume within"), criterion(&MatchCriteria::volumeWithin)));
    auto* area = new QLabel(tr("and area, within"));
    area->setIndent(22);
    m_form->addRow(area, newPercentage(tr("Area within"), criterion(&MatchCriteria::areaWithin)));
    m_form->addRow(newSwitch(tr("Class"), &MatchCriteria::byClass),
                   newSwitch(tr("Arrangement"), &MatchCriteria::byPattern));

    auto* joints = new QComboBox;
    joints->setAccessibleName(tr("Joints must"));
    for (const JointCriterion each : allJointCriteria)
        joints->addItem(nameOf(each));
    connect(joints, &QComboBox::activated, this, [this](int entry) {
        change([&](AssemblyQuery& query) { query.criteria.joints = allJointCriteria.at(entry); });
    });
    m_form->addRow(headingLabel(tr("Joined parts must")));
    m_form->addRow(joints);
    m_refreshers.emplace_back([this, joints, first, end = m_form->rowCount()] {
        joints->setCurrentIndex(static_cast<int>(m_query.criteria.joints));
        for (int row = first - 1; row < end; ++row) // An abstract query states these itself.
            m_form->setRowVisible(row, !m_query.file.isEmpty());
    });
}

void CriteriaForm::addLimits()
{
    QWidget* disconnected = newSwitch(tr("Also parts without their neighbours"), &MatchCriteria::disconnected);
    disconnected->setToolTip(tr("Such as the planets of a gear set, or the balls of a bearing, in another housing."));
    m_form->addRow(disconnected);
    m_form->addRow(headingLabel(tr("Match at least")));
    m_form->addRow(tr("Of the query"), newPercentage(tr("Query coverage"), criterion(&MatchCriteria::queryCoverage)));
    m_form->addRow(tr("Of a result"), newPercentage(tr("Result coverage"), criterion(&MatchCriteria::targetCoverage)));

    m_form->addRow(headingLabel(tr("Number of arrangements in a result")));
    for (const ArrangementType type : allArrangementTypes()) {
        const auto limit = [type](ArrangementCounts AssemblyFilters::*counts) {
            return [=](AssemblyQuery& query) -> int& { return (query.filters.*counts).at(static_cast<size_t>(type)); };
        };
        m_form->addRow(nameOf(type), row({newCount(tr("Fewest: %1").arg(nameOf(type)), AssemblyFilters::many,
                                                   limit(&AssemblyFilters::fewestPatterns)),
                                          new QLabel(tr("to")),
                                          newCount(tr("Most: %1").arg(nameOf(type)), AssemblyFilters::many,
                                                   limit(&AssemblyFilters::mostPatterns))}));
    }
    QWidget* effort = newCount(tr("Steps of search"), 100'000'000,
                               [](AssemblyQuery& query) -> int& { return query.criteria.budget; });
    effort->setToolTip(tr("For each assembly. With more, fewer matches are left unproven."));
    m_form->addRow(tr("Steps of search"), effort);
}

QWidget* CriteriaForm::newSwitch(const QString& text, bool MatchCriteria::*field)
{
    auto* box = new QCheckBox(text);
    connect(box, &QCheckBox::clicked, this,
            [this, field](bool on) { change([&](AssemblyQuery& query) { query.criteria.*field = on; }); });
    m_refreshers.emplace_back([this, box, field] { box->setChecked(m_query.criteria.*field); });
    return box;
}

QWidget* CriteriaForm::newPercentage(const QString& name, const Field<double>& field)
{
    auto* box = new QSpinBox;
    box->setAccessibleName(name);
    box->setRange(0, 100);
    box->setSingleStep(5);
    box->setSuffix(tr("%"));
    box->setKeyboardTracking(false);
    connect(box, &QSpinBox::valueChanged, this,
            [this, field](int value) { change([&](AssemblyQuery& query) { field(query) = value / 100.0; }); });
    m_refreshers.emplace_back([this, box, field] {
        const QSignalBlocker quiet(box);
        box->setValue(qRound(100 * field(m_query)));
    });
    return box;
}

QWidget* CriteriaForm::newCount(const QString& name, int most, const Field<int>& field)
{
    auto* box = new QSpinBox;
    box->setAccessibleName(name);
    box->setRange(0, most);
    box->setStepType(QSpinBox::AdaptiveDecimalStepType);
    box->setKeyboardTracking(false);
    connect(box, &QSpinBox::valueChanged, this,
            [this, field](int value) { change([&](AssemblyQuery& query) { field(query) = value; }); });
    m_refreshers.emplace_back([this, box, field] {
        const QSignalBlocker quiet(box);
        box->setValue(field(m_query));
    });
    return box;
}

QWidget* CriteriaForm::newWeight(Measure measure)
{
    constexpr double notches = 10;
    const auto index = static_cast<size_t>(measure);
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName(QString("weight-") + keyword(measure));
    slider->setRange(0, static_cast<int>(notches));
    connect(slider, &QSlider::valueChanged, this, [this, index](int value) {
        change([&](AssemblyQuery& query) { query.weights.at(index) = value / notches; });
    });
    m_refreshers.emplace_back([this, slider, index] {
        const QSignalBlocker quiet(slider);
        slider->setValue(qRound(m_query.weights.at(index) * notches));
    });
    return slider;
}

void CriteriaForm::change(const std::function<void(AssemblyQuery&)>& edit)
{
    AssemblyQuery query = m_query;
    edit(query);
    Q_EMIT edited(query);
}

void CriteriaForm::showQuery(const AssemblyQuery& query)
{
    m_query = query;
    for (const auto& refresh : m_refreshers)
        refresh();
}

} // namespace cognate::ui
