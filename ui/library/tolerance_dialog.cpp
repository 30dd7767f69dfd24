#include "ui/library/tolerance_dialog.h"

#include "ui/common/controls.h"

#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>

namespace cognate::ui {

ToleranceDialog::ToleranceDialog(const Tolerances& stored, QWidget* parent) : QDialog(parent)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Tolerances of joints"));
    auto* form = new QFormLayout(this);
    const std::array labels{tr("Parts touch within"), tr("A shaft fits its bore with a play of up to"),
                            tr("A pin or a gear works across a gap of up to")};
    for (const int index : indicesOf(toleranceFields)) {
        QDoubleSpinBox* field = m_fields.emplace_back(new QDoubleSpinBox);
        field->setObjectName(toleranceFields.at(index).keyword);
        field->setDecimals(4);
        field->setSingleStep(0.01);
        field->setSuffix(tr(" mm"));
        field->setRange(toleranceFields.at(index).range.low, toleranceFields.at(index).range.high);
        form->addRow(labels.at(index), field);
    }
    form->addRow(plainLabel(tr("After a change, the library reads its assemblies again.")));
    auto* buttons =
        new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel | QDialogButtonBox::RestoreDefaults);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this,
            [this] { showOptions({}); });
    showOptions(contactOptionsFor(stored));
}

void ToleranceDialog::showOptions(const ContactOptions& options)
{
    for (const int index : indicesOf(toleranceFields))
        m_fields[index]->setValue(options.*toleranceFields.at(index).value);
}

Tolerances ToleranceDialog::tolerances() const
{
    Tolerances chosen;
    for (const int index : indicesOf(toleranceFields))
        chosen[toleranceFields.at(index).keyword] = m_fields[index]->value();
    return chosen;
}

} // namespace cognate::ui
