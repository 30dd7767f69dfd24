#include "ui/reuse/warning_list.h"

#include "ui/common/controls.h"
#include "ui/common/look.h"

#include <QGridLayout>

namespace cognate::ui {

WarningList::WarningList()
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setColumnStretch(1, 1);
    hide();
}

void WarningList::setWarnings(const std::vector<QString>& warnings)
{
    constexpr int mostShown = 5;
    qDeleteAll(findChildren<QLabel*>());
    auto* grid = findChild<QGridLayout*>();
    const int count = static_cast<int>(warnings.size());
    for (int line = 0; line < std::min(count, mostShown); ++line) {
        auto* sign = new QLabel;
        sign->setPixmap(icon("warning").pixmap(fontMetrics().height()));
        const bool sumsUp = line == mostShown - 1 && count > mostShown;
        grid->addWidget(sign, line, 0, Qt::AlignTop);
        grid->addWidget(plainLabel(sumsUp ? tr("Further warnings: %1").arg(count - line) : warnings[line]), line, 1);
    }
    setVisible(count > 0);
}

} // namespace cognate::ui
