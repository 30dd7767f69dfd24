#include "ui/reuse/pieces/region_size_form.h"

#include "ui/common/length_field.h"
#include "ui/reuse/hole_form.h"

#include <QFormLayout>

namespace cognate::ui {
namespace {

/// A field shows hundredths of a millimetre, so a size that it has only rounded has not been changed.
constexpr double fieldRounding = 0.0051;

} // namespace

RegionSizeForm::RegionSizeForm()
    : m_form(new QFormLayout(this)), m_count(new QSpinBox), m_pitch(new LengthField), m_circle(new LengthField),
      m_holes(new HoleForm)
{
    m_count->setRange(1, 999);
    for (QDoubleSpinBox* field : {m_pitch, m_circle}) {
        field->setRange(0.01, 1e5);
        connect(field, &QDoubleSpinBox::valueChanged, this, &RegionSizeForm::edited);
    }
    const auto add = [this](QAbstractSpinBox* field, const char* name, const QString& label) {
        field->setObjectName(name);
        field->setAccessibleName(label);
        field->setKeyboardTracking(false);
        m_form->addRow(label, field);
    };
    add(m_count, "count", tr("Count"));
    add(m_pitch, "pitch", tr("Pitch"));
    add(m_circle, "circle", tr("Circle Ø"));
    m_form->addRow(m_holes);
    connect(m_count, &QSpinBox::valueChanged, this, &RegionSizeForm::edited);
    connect(m_holes, &HoleForm::chosen, this, &RegionSizeForm::edited);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    showSizes({}, {});
}

void RegionSizeForm::showSizes(const pieces::RegionSizes& own, const pieces::RegionSizes& asked)
{
    const QSignalBlocker quiet(this);
    m_own = own;
    m_count->setValue(asked.count > 0 ? asked.count : own.count);
    m_pitch->setValue(asked.pitch > 0 ? asked.pitch : own.pitch);
    m_circle->setValue(asked.circle > 0 ? asked.circle : own.circle);
    m_holes->showHoles(own.screw, asked.screw, asked.holeKind);
    m_form->setRowVisible(m_count, own.count > 0);
    m_form->setRowVisible(m_pitch, own.pitch > 0);
    m_form->setRowVisible(m_circle, own.circle > 0);
    m_form->setRowVisible(m_holes, !own.screw.isEmpty());
}

pieces::RegionSizes RegionSizeForm::asked() const
{
    const auto typedIn = [](const QDoubleSpinBox* field, double own) {
        return own > 0 && std::abs(field->value() - own) > fieldRounding ? field->value() : 0;
    };
    return {m_own.count > 0 && m_count->value() != m_own.count ? m_count->value() : 0, typedIn(m_pitch, m_own.pitch),
            typedIn(m_circle, m_own.circle), m_holes->screw(), m_holes->kind()};
}

} // namespace cognate::ui
