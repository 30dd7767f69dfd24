#pragma once

#include "core/reuse/history/document/linear.h"
#include "core/reuse/history/named_size.h"

#include <QJsonArray>

#include <vector>

namespace cognate::history {

/// The spreadsheet of a document, as it is filled step by step.
class SizeSheet {
public:
    /// The sizes that follow belong to this step. Their aliases begin with its `keyword`, which the base has none of.
    void beginStep(const QString& label, const QString& keyword);
    /// Adds a row, and returns the expression that stands for it.
    Linear name(NamedSize::Kind kind, double value, const Vec3& direction);

    /// A plain number, or else an object with the `value` and FreeCAD's `expression` for it.
    [[nodiscard]] QJsonValue quantityOf(const Linear& expression) const;
    [[nodiscard]] QJsonArray rows() const;
    [[nodiscard]] const std::vector<NamedSize>& sizes() const { return m_sizes; }

private:
    std::vector<NamedSize> m_sizes;
    std::map<QString, int> m_stepsOfKind;
    QString m_label;
    QString m_prefix;
};

} // namespace cognate::history
