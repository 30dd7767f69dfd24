#pragma once

#include "ui/common/card.h"

#include <QStyleOption>

namespace cognate::ui {

/// The smallest size of a card, including the gap around it.
QSize cardSize(const CardShape& shape, const QFontMetrics& metrics);

/// `picture` may be null.
void paintCard(QPainter& painter, const QStyleOption& option, const Card& card, const CardShape& shape,
               const QPixmap& picture);

/// Where a card has its button.
QRect cardButtonRect(const QRect& card, int place = 0);
void paintCardButton(QPainter& painter, const QStyleOption& option, int place, const QIcon& symbol);

void paintHeading(QPainter& painter, const QStyleOption& option, const QString& text);

} // namespace cognate::ui
