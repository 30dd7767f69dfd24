#pragma once

#include "ui/common/card.h"
#include "ui/session/session.h"

#include <QWidget>

class QLabel;

namespace cognate::ui {

class CardView;
class EmptyState;
class InstanceGrid;
class PatternHeader;

/// One pattern with its variants and instances, or the instances of one kind of region.
class PatternDetails : public QWidget {
    Q_OBJECT

public:
    explicit PatternDetails(Session& session);

    /// These show an entry of the current catalogue, or a hint if it has no such entry.
    void showPattern(const QString& id);
    void showKind(const QByteArray& key);

private:
    [[nodiscard]] Cards partCards(const Pattern& pattern) const;
    void showChosenPart();
    void showSubject(const QString& key, const Indices& instances);
    void showNothing();

    Session& m_session;
    QString m_patternId;
    QString m_subject; ///< Identifies the pattern or the kind of region whose instances the grid shows.
    PatternHeader* m_header;
    QLabel* m_partsHeading;
    CardView* m_parts;
    QWidget* m_partsPane;
    InstanceGrid* m_instances;
    EmptyState* m_state;
};

} // namespace cognate::ui
