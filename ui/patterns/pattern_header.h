#pragma once

#include "ui/session/pattern_store.h"

#include <QWidget>

class QLabel;

namespace cognate::ui {

/// The name, figures and notes of a pattern or of a kind of region, and what a user can do with it.
class PatternHeader : public QWidget {
    Q_OBJECT

public:
    explicit PatternHeader(PatternStore& patterns);

    void showPattern(const Pattern& pattern);
    void showKind(const RegionKind& kind);

Q_SIGNALS:
    void useRequested();

private:
    void showText(const QString& name, const QStringList& figures, const QStringList& notes);
    void describe();
    void setPatternHidden(bool hidden);
    void remove();

    PatternStore& m_patterns;
    Pattern m_pattern; ///< For a kind of region, only the anchor of the pattern that it would make.
    QLabel* m_name;
    QLabel* m_figures;
    QLabel* m_notes;
    QAction* m_use;
    QAction* m_describe;
    QAction* m_hide;
    QAction* m_unhide;
    QAction* m_delete;
    QAction* m_make;
};

} // namespace cognate::ui
