#include "ui/settings.h"

#include "core/base/collections.h"
#include "core/base/units.h"
#include "core/io/limits.h"
#include "ui/common/controls.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QSettings>
#include <QSpinBox>

namespace cognate::ui {
namespace {

constexpr const char* unitSetting = "units/length";

struct LimitSetting {
    int ReadingLimits::*value;
    QString key;
    QString label;
    QString suffix;
};

std::vector<LimitSetting> limitSettings()
{
    const QString megabytes = SettingsDialog::tr(" MB");
    return {{&ReadingLimits::seconds, "limits/seconds", SettingsDialog::tr("Time"), SettingsDialog::tr(" s")},
            {&ReadingLimits::memoryMegabytes, "limits/memory", SettingsDialog::tr("Memory"), megabytes},
            {&ReadingLimits::fileMegabytes, "limits/size", SettingsDialog::tr("File size"), megabytes},
            {&ReadingLimits::unpackedMegabytes, "limits/unpacked", SettingsDialog::tr("Unpacked size"), megabytes},
            {&ReadingLimits::nesting, "limits/nesting", SettingsDialog::tr("Levels of nesting")},
            {&ReadingLimits::components, "limits/components", SettingsDialog::tr("Components")}};
}

} // namespace

void applyStoredSettings()
{
    const QSettings settings;
    setLengthUnit(settings.value(unitSetting) == "in" ? LengthUnit::Inch : LengthUnit::Millimetre);
    ReadingLimits limits;
    for (const LimitSetting& limit : limitSettings())
        if (const int stored = settings.value(limit.key).toInt(); stored > 0)
            limits.*limit.value = stored;
    setReadingLimits(limits);
}

SettingsDialog::SettingsDialog(QWidget* parent) : QDialog(parent), m_unit(new QComboBox)
{
    setWindowTitle(tr("Settings"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* form = new QFormLayout(this);
    m_unit->setObjectName("unit");
    m_unit->addItem(tr("Millimetres"), "mm");
    m_unit->addItem(tr("Inches"), "in");
    m_unit->setCurrentIndex(m_unit->findData(unitSymbol()));
    form->addRow(tr("Show sizes in"), m_unit);

    form->addItem(new QSpacerItem(0, 10));
    form->addRow(headingLabel(tr("Limits for one file")));
    m_limits = mapped(limitSettings(), [&](const LimitSetting& limit) {
        auto* field = new QSpinBox;
        field->setObjectName(limit.key);
        field->setRange(1, 1'000'000'000);
        field->setSuffix(limit.suffix);
        field->setValue(readingLimits().*limit.value);
        form->addRow(limit.label, field);
        return field;
    });
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &SettingsDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    form->addRow(buttons);
}

void SettingsDialog::accept()
{
    const ReadingLimits limitsBefore = readingLimits();
    const LengthUnit unitBefore = lengthUnit();
    QSettings settings;
    settings.setValue(unitSetting, m_unit->currentData());
    for (int field = 0; const LimitSetting& limit : limitSettings())
        if (const int value = m_limits[field++]->value(); value != limitsBefore.*limit.value)
            settings.setValue(limit.key, value);
    applyStoredSettings();
    QDialog::accept();
    if (lengthUnit() != unitBefore)
        Q_EMIT lookChanged();
    if (readingLimits() != limitsBefore)
        Q_EMIT limitsChanged();
}

} // namespace cognate::ui
