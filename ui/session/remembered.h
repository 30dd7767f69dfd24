#pragma once

#include "core/patterns/options.h"

#include <QVariant>

namespace cognate::ui {

/// How the user left the window on one library. It is stored at each change, so that a crash does not lose it either.
class Remembered {
public:
    explicit Remembered(const QString& library);

    [[nodiscard]] QVariant value(const QString& name) const;
    void setValue(const QString& name, const QVariant& value) const;

    /// Only what differs from the defaults is stored, so that better defaults reach everyone who has not changed them.
    [[nodiscard]] MiningOptions miningOptions() const;
    void setMiningOptions(MiningOptions options) const;

private:
    QString m_group;
};

} // namespace cognate::ui
