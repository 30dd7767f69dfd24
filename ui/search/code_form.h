#pragma once

#include "ui/search/answer.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QSpinBox;

namespace cognate::ui {

/// The nine digits of a group-technology code, each a list of what it can mean. With a model they start as the model's.
/// Changing one changes only the search, until the user keeps it.
class CodeForm : public QWidget {
    Q_OBJECT

public:
    CodeForm();

    void showQuery(const Query& query);
    /// Adds the digits of the query's model.
    void showSubject(const Answer& answer);

Q_SIGNALS:
    void edited(const cognate::Query& query);
    /// The user wants these stored as all the digits that users have set for the model.
    void digitsKept(const cognate::TechnologyCode& digits);

private:
    struct Digit {
        QLabel* title = nullptr;
        QComboBox* values = nullptr;
    };

    QWidget* newDigits();
    [[nodiscard]] TechnologyCode wanted() const { return m_ofModel.overriddenBy(m_query.code); }
    void refresh();
    void showDigit(int position);
    void setDigit(int position, int value);
    void leaveModel();

    Query m_query;
    TechnologyCode m_ofModel;
    TechnologyCode m_setDigits;
    std::array<Digit, TechnologyCode::length> m_digits;
    QLabel* m_code;
    QSpinBox* m_tolerance;
    QAction* m_keep;
    QAction* m_derive;
    QAction* m_leaveModel;
};

} // namespace cognate::ui
