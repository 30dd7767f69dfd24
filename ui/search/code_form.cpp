#include "ui/search/code_form.h"

#include "ui/common/controls.h"

#include <QComboBox>
#include <QSpinBox>

namespace cognate::ui {

CodeForm::CodeForm()
    : m_code(headingLabel({}, 1.15)), m_tolerance(new QSpinBox),
      m_keep(newAction(this, "edit", tr("Keep for this part"),
                       [this] { Q_EMIT digitsKept(m_setDigits.overriddenBy(m_query.code)); })),
      m_derive(newAction(this, "undo", tr("Back to derived"), [this] { Q_EMIT digitsKept({}); })),
      m_leaveModel(newAction(this, "code", tr("Without the model"), [this] { leaveModel(); }))
{
    m_code->setWordWrap(false);
    m_tolerance->setObjectName("tolerance");
    m_tolerance->setAccessibleName(tr("Tolerance"));
    m_tolerance->setRange(0, 20);
    m_tolerance->setSpecialValueText(tr("Exact"));
    m_tolerance->setToolTip(tr("How far the digits may differ, all added up"));
    m_keep->setToolTip(tr("Make the changed digits this part's own, for every later search"));
    m_derive->setToolTip(tr("Forget the digits that were set for this part"));
    m_leaveModel->setToolTip(tr("Go on with this code alone, in which every digit can be \"Any\""));
    fillWithStack(this, {row({m_code, new QLabel(tr("Tolerance")), m_tolerance, nullptr, toolButton(m_keep),
                              toolButton(m_derive), toolButton(m_leaveModel)},
                             8),
                         newDigits()});
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);

    connect(m_tolerance, &QSpinBox::valueChanged, this, [this](int tolerance) {
        Query query = m_query;
        query.tolerance = tolerance;
        if (query != m_query)
            Q_EMIT edited(query);
    });
}

QWidget* CodeForm::newDigits()
{
    constexpr int columns = 3;
    auto* digits = new QWidget;
    auto* grid = new QGridLayout(digits);
    grid->setContentsMargins(8, 0, 8, 4);
    for (const int position : indicesOf(m_digits)) {
        const Digit& digit = m_digits.at(position) = {plainLabel(), new QComboBox};
        digit.title->setWordWrap(false);
        digit.values->setObjectName(QString("digit%1").arg(position + 1));
        digit.values->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        digit.title->setBuddy(digit.values);
        digit.values->setMaxVisibleItems(11);
        QWidget* cell = column({digit.title, digit.values});
        cell->layout()->setSpacing(2);
        grid->addWidget(cell, position / columns, position % columns);
        grid->setColumnStretch(position % columns, 1);
        // Queued, since the answer refills the very list that is reporting.
        connect(
            digit.values, &QComboBox::activated, this,
            [this, position](int item) { setDigit(position, m_digits.at(position).values->itemData(item).toInt()); },
            Qt::QueuedConnection);
    }
    return digits;
}

void CodeForm::showQuery(const Query& query)
{
    if (query.file != m_query.file)
        m_ofModel = m_setDigits = {};
    m_query = query;
    refresh();
}

void CodeForm::showSubject(const Answer& answer)
{
    const TechnologyCode ofModel = answer.subject ? answer.subject->descriptor.code : TechnologyCode();
    if (ofModel == m_ofModel && answer.setDigits == m_setDigits)
        return; // A list that the user has opened meanwhile stays as it is.
    m_ofModel = ofModel;
    m_setDigits = answer.setDigits;
    refresh();
}

void CodeForm::refresh()
{
    m_code->setText(tr("Code %1").arg(wanted().text()));
    m_tolerance->setValue(m_query.tolerance);
    for (const int position : indicesOf(m_digits))
        showDigit(position);
    for (QAction* action : {m_keep, m_derive, m_leaveModel})
        action->setVisible(!m_query.file.isEmpty());
    enableIf(m_keep, wanted() != m_ofModel, tr("No digit has been changed."));
    enableIf(m_derive, wanted() != m_ofModel || m_setDigits != TechnologyCode(),
             tr("All digits are the derived ones."));
}

void CodeForm::showDigit(int position)
{
    const TechnologyCode code = wanted();
    const std::int8_t chosen = code.digits.at(position);
    const auto [title, values] = m_digits.at(position);

    QString text = tr("%1. %2").arg(position + 1).arg(digitTitle(code, position));
    if (!m_query.file.isEmpty() && chosen != m_ofModel.digits.at(position))
        text = tr("%1 (changed)").arg(text);
    else if (m_setDigits.digits.at(position) != TechnologyCode::any)
        text = tr("%1 (set by you)").arg(text);
    title->setText(text);

    values->clear();
    if (m_ofModel.digits.at(position) == TechnologyCode::any)
        values->addItem(tr("Any"), TechnologyCode::any);
    for (int value = 0; value <= 9; ++value)
        if (const QString meaning = digitMeaning(code, position, value); !meaning.isEmpty() || value == chosen)
            values->addItem(QString("%1  %2").arg(value).arg(meaning), value);
    values->setCurrentIndex(values->findData(chosen));
    values->setAccessibleName(text);
    enableIf(values, values->count() > 1,
             code.digits[0] == TechnologyCode::any
                 ? tr("What this digit means depends on the part class. Choose that first.")
                 : tr("In this class of part, the digit has only one value."));
    if (values->isEnabled())
        values->setToolTip(plainToolTip(values->currentText()));
}

void CodeForm::setDigit(int position, int value)
{
    Query query = m_query;
    query.code.digits.at(position) =
        value == m_ofModel.digits.at(position) ? TechnologyCode::any : static_cast<std::int8_t>(value);
    Q_EMIT edited(query);
}

void CodeForm::leaveModel()
{
    Query query = m_query;
    query.code = wanted();
    query.file.clear();
    query.faces.clear();
    Q_EMIT edited(query);
}

} // namespace cognate::ui
