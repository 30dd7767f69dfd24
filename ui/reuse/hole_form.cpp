#include "ui/reuse/hole_form.h"

#include "core/reuse/edit/screw_sizes.h"

#include <QComboBox>
#include <QFormLayout>

namespace cognate::ui {

HoleForm::HoleForm() : m_screw(new QComboBox), m_kind(new QComboBox)
{
    m_screw->addItem({});
    for (const Screw& screw : allScrews())
        m_screw->addItem(screw.size);
    m_kind->addItems({tr("As it is"), tr("Plain"), tr("Counterbored"), tr("Countersunk"), tr("With a nut trap")});
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    for (const auto& [box, name, label] :
         {std::tuple{m_screw, "screw", tr("Screw")}, {m_kind, "holeKind", tr("Kind")}}) {
        box->setObjectName(name);
        box->setAccessibleName(label);
        form->addRow(label, box);
        connect(box, &QComboBox::activated, this, &HoleForm::chosen);
    }
}

void HoleForm::showHoles(const QString& own, const QString& screw, HoleKind kind)
{
    m_screw->setItemText(0, own.isEmpty() ? tr("As it is") : tr("As it is (%1)").arg(own));
    m_screw->setCurrentIndex(screw.isEmpty() ? 0 : m_screw->findText(screw));
    m_kind->setCurrentIndex(static_cast<int>(kind));
}

QString HoleForm::screw() const
{
    return m_screw->currentIndex() == 0 ? QString() : m_screw->currentText();
}

HoleKind HoleForm::kind() const
{
    return static_cast<HoleKind>(m_kind->currentIndex());
}

} // namespace cognate::ui
