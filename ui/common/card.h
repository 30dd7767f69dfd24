#pragma once

#include "core/library/marks.h"
#include "ui/session/model_place.h"

#include <QStringList>

class QPainter;
class QPalette;
class QRect;

namespace cognate::ui {

/// A picture with a few words, or a heading over the cards that follow it.
struct Card {
    QString key; ///< Identifies the card, so that it stays selected when the cards are replaced.
    QString title;
    QStringList details; ///< Each is shown on a line of its own.
    QString toolTip;     ///< Plain text.
    QString badge;       ///< A word in the corner of the picture.
    ModelPlace place;
    bool faded = false;
    Mark mark = Mark::None;
    int item = 0; ///< The caller's own index.
    /// If this is set, it paints the picture into a rectangle, in place of a thumbnail.
    std::function<void(QPainter&, const QRect&, const QPalette&)> drawing;

    static Card heading(const QString& text) { return {.title = text}; }
    [[nodiscard]] bool isHeading() const { return key.isEmpty(); }
};

using Cards = std::vector<Card>;

/// How much room each card of a view has.
struct CardShape {
    double pictureScale = 1;
    int titleLines = 1;
    int detailLines = 1;
};

} // namespace cognate::ui
