#include "ui/common/mark_actions.h"

#include "ui/common/controls.h"
#include "ui/session/session.h"

#include <QCoreApplication>

namespace cognate::ui {
namespace {

struct MarkActionText {
    Q_DECLARE_TR_FUNCTIONS(Marks)
};

} // namespace

QColor colourOf(Mark mark)
{
    return mark == Mark::Preferred ? QColor(0x007A59) : QColor(0xA84A00);
}

QList<QAction*> newMarkActions(QWidget* owner, Session& session, const std::function<QStringList()>& selected)
{
    const auto marking = [&](const QString& iconName, const QString& text, Mark mark) {
        return newAction(owner, iconName, text,
                         [&session, selected, mark] { session.indexing().mark(selected(), mark); });
    };
    return {marking("preferred", MarkActionText::tr("Mark as preferred"), Mark::Preferred),
            marking("obsolete", MarkActionText::tr("Mark as obsolete"), Mark::Obsolete),
            marking("undo", MarkActionText::tr("Remove mark"), Mark::None)};
}

} // namespace cognate::ui
