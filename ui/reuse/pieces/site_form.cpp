#include "ui/reuse/pieces/site_form.h"

#include "ui/common/controls.h"
#include "ui/common/length_field.h"
#include "ui/reuse/edge_fields.h"

#include <QDoubleSpinBox>
#include <QFormLayout>

namespace cognate::ui {
namespace {

constexpr std::array coordinates{&Vec3::x, &Vec3::y, &Vec3::z};

void setQuietly(QDoubleSpinBox* field, double value)
{
    const QSignalBlocker quiet(field);
    field->setValue(value);
}

} // namespace

SiteForm::SiteForm(PieceKind kind)
    : m_kind(kind), m_turn(setUp(new QDoubleSpinBox, "turn", tr("Turn"), {-180, 180},
                                 [](Placing& placing, double value) { placing.site.turn = degrees(value); })),
      m_size(setUp(kind == PieceKind::Region ? new QDoubleSpinBox : new LengthField, "size",
                   kind == PieceKind::Region ? tr("Scale") : tr("Size"), {0.5, 10'000},
                   [this](Placing& placing, double value) { placing.site.scale = value / fullSize(); })),
      m_place(new QWidget), m_edges(new EdgeFields)
{
    auto* place = new QFormLayout(m_place);
    place->setContentsMargins({});
    const std::array labels{tr("X"), tr("Y"), tr("Z")};
    for (const int axis : indicesOf(labels)) {
        m_coordinates.at(axis) = setUp(new LengthField, QString(QChar('x' + axis)), labels.at(axis), {-1e6, 1e6},
                                       [this, axis](Placing& placing, double value) {
                                           placing.site.point = m_position;
                                           placing.site.point.*coordinates.at(axis) = value;
                                           placing.site.centred = false;
                                       });
        place->addRow(labels.at(axis), m_coordinates.at(axis));
    }
    place->addRow(m_edges);
    connect(m_edges, &EdgeFields::typed, this, [this] {
        Placing placing = m_placing;
        placing.site.point = m_position + moveToDistances(m_position, m_edges->distances());
        placing.site.centred = false;
        Q_EMIT edited(placing);
    });
    place->addRow(pushButton(newAction(this, {}, tr("Centre on the face"), [this] {
        Placing placing = m_placing;
        placing.site.centred = true;
        Q_EMIT edited(placing);
    })));

    m_turn->setSuffix(tr("°"));
    m_turn->setDecimals(1);
    m_turn->setSingleStep(15);
    m_turn->setWrapping(true);
    if (kind == PieceKind::Region) {
        m_size->setSuffix(tr(" %"));
        m_size->setDecimals(1);
        m_size->setSingleStep(10);
    }
    auto* shape = new QWidget;
    auto* form = new QFormLayout(shape);
    form->setContentsMargins({});
    form->addRow(m_turn->accessibleName(), m_turn);
    form->addRow(m_size->accessibleName(), m_size);
    if (kind == PieceKind::Freeform) {
        m_gain = setUp(new QDoubleSpinBox, "gain", tr("Gain"), {-100, 100},
                       [](Placing& placing, double value) { placing.gain = value; });
        m_gain->setSingleStep(0.25);
        m_gain->setToolTip(tr("A factor on the height. Below 0, the embossing is engraved."));
        form->addRow(m_gain->accessibleName(), m_gain);
    }
    fillWithStack(this, {column({headingLabel(tr("Position")), m_place, headingLabel(tr("Shape")), shape})});
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    showPlacing({});
}

QDoubleSpinBox* SiteForm::setUp(QDoubleSpinBox* field, const QString& name, const QString& label, const Interval& range,
                                const std::function<void(Placing&, double)>& change)
{
    field->setObjectName(name);
    field->setAccessibleName(label);
    field->setRange(range.low, range.high);
    field->setKeyboardTracking(false);
    connect(field, &QDoubleSpinBox::valueChanged, this, [this, change](double value) {
        Placing placing = m_placing;
        change(placing, value);
        Q_EMIT edited(placing);
    });
    return field;
}

double SiteForm::fullSize() const
{
    return m_kind == PieceKind::Freeform && m_placing.piece ? m_placing.piece->size : 100;
}

void SiteForm::showPlacing(const Placing& placing)
{
    m_placing = placing;
    enableIf(this, placing.piece != nullptr, tr("Choose what to place first."));
    enableIf(m_place, placing.hasSite(), tr("Click a face of the part to put it there."));
    if (!placing.site.centred)
        showPosition(placing.site.point);
    setQuietly(m_turn, placing.site.turn / degrees(1));
    setQuietly(m_size, placing.site.scale * fullSize());
    if (m_gain != nullptr)
        setQuietly(m_gain, placing.gain);
}

void SiteForm::showEdges(const std::vector<EdgeDistanceTarget>& distances)
{
    m_edges->showDistances(distances);
}

void SiteForm::showPosition(const Vec3& point)
{
    for (const int axis : indicesOf(coordinates))
        if (const double value = point.*coordinates.at(axis); !sameLength(value, m_position.*coordinates.at(axis)))
            setQuietly(m_coordinates.at(axis), value); // The others may be half typed.
    m_position = point;
}

} // namespace cognate::ui
