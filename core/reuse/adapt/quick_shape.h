#pragma once

#include <QStringList>

#include <vector>

class TopoDS_Shape;

namespace cognate {

/// A plain shape that can be typed in place of a query file.
struct QuickShapeKind {
    QString keyword;
    QString name;
    QStringList sizeNames;
    std::vector<double> example;
};

std::vector<QuickShapeKind> quickShapeKinds();

/// A stepped shaft takes any number of diameters and lengths. Throws an Error that names the size that cannot be.
TopoDS_Shape quickShape(const QString& keyword, const std::vector<double>& sizes);

} // namespace cognate
