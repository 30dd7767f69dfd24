#include "ui/reuse/adapt/feature_panel.h"

#include "core/features/description.h"
#include "core/reuse/edit/hole_shape.h"
#include "core/reuse/intent/members.h"
#include "ui/common/controls.h"
#include "ui/common/length_field.h"
#include "ui/reuse/edge_fields.h"
#include "ui/reuse/hole_form.h"

#include <QCheckBox>
#include <QFormLayout>

namespace cognate::ui {
namespace {

using EditKind = FeatureEdit::Kind;

constexpr std::array stepParts{&Vec3::x, &Vec3::y, &Vec3::z};

bool sharesAFace(const Indices& a, const Indices& b)
{
    return anyOf(a, [&](int face) { return contains(b, face); });
}

/// The file faces of the holes that some file faces stand for, and of their nut traps.
Indices holeFacesAt(const PartLayout& part, const Indices& fileFaces)
{
    Indices faces;
    for (const HoleShape& hole : holesAt(part, part.facesOf(fileFaces)))
        append(faces, part.fileFacesOf(hole.faces()));
    return faces;
}

} // namespace

FeaturePanel::FeaturePanel(Review& review)
    : m_review(review), m_title(headingLabel()),
      m_advice(plainLabel(
          tr("Click a hole, a boss or another feature to remove, move or lock it, or to give it another screw."))),
      m_wholeArray(new QCheckBox(tr("Remove or move all %1").arg(1))),
      m_remove(newAction(
          this, "delete", tr("Remove"),
          [this] {
              put({EditKind::Remove, EditKind::Move},
                  {EditKind::Remove, m_remove->isChecked() ? chosenFaces() : Indices()});
          },
          QKeySequence::Delete)),
      m_lock(newAction(this, "lock", tr("Lock"), [this] { toggleLock(); })), m_copies(new QSpinBox),
      m_edges(new EdgeFields), m_holes(new HoleForm), m_otherEnd(new QCheckBox(tr("At the other end")))
{
    m_remove->setCheckable(true);
    m_lock->setCheckable(true);
    m_lock->setToolTip(tr("The feature keeps its shape, size and place, whatever else changes"));
    auto* steps = new QWidget;
    auto* form = new QFormLayout(steps);
    form->setContentsMargins({});
    for (const int axis : indicesOf(m_steps)) {
        QDoubleSpinBox* field = m_steps.at(axis) = new LengthField;
        field->setObjectName(QString("by") + QChar('X' + axis));
        field->setAccessibleName(tr("By %1").arg(QChar('X' + axis)));
        field->setRange(-9999, 9999);
        field->setKeyboardTracking(false);
        form->addRow(field->accessibleName(), field);
        connect(field, &QDoubleSpinBox::valueChanged, this, &FeaturePanel::takeMove);
    }
    m_copies->setObjectName("copies");
    m_copies->setAccessibleName(tr("Copies"));
    m_copies->setToolTip(tr("The feature stays, and this many copies follow it in steps of the move"));
    m_copies->setKeyboardTracking(false);
    form->addRow(m_copies->accessibleName(), m_copies);
    m_holeSection = column({headingLabel(tr("Hole")), m_holes, m_otherEnd});
    m_moveSection = column({headingLabel(tr("Move")), m_edges, steps});
    m_tools =
        column({row({toolButton(m_remove), toolButton(m_lock), nullptr}), m_wholeArray, m_holeSection, m_moveSection});
    setWidget(column({m_title, m_advice, m_tools, nullptr}, 8));
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedWidth(43 * fontMetrics().averageCharWidth());

    connect(m_copies, &QSpinBox::valueChanged, this, &FeaturePanel::takeMove);
    connect(m_edges, &EdgeFields::typed, this, &FeaturePanel::takeDistance);
    connect(m_holes, &HoleForm::chosen, this, &FeaturePanel::takeHoles);
    connect(m_otherEnd, &QCheckBox::clicked, this, &FeaturePanel::takeHoles);
    connect(m_wholeArray, &QCheckBox::clicked, this, [this] {
        for (const EditKind kind : {EditKind::Remove, EditKind::Move})
            if (const FeatureEdit* known = editOf(kind)) {
                FeatureEdit edit = *known;
                edit.fileFaces = chosenFaces();
                return put({kind}, edit);
            }
    });
}

Indices FeaturePanel::facesOfFeature() const
{
    const Feature& feature = part().tree.features[m_member->feature];
    return part().fileFacesOf(feature.parent == noFeature ? m_member->faces : feature.faces);
}

Indices FeaturePanel::chosenFaces() const
{
    if (!m_member)
        return {};
    // The picked member comes first, because distances from edges are given for it.
    Indices faces = part().fileFacesOf(m_member->faces);
    if (m_wholeArray->isChecked())
        append(faces, filtered(facesOfFeature(), [&](int face) { return !contains(faces, face); }));
    return faces;
}

const FeatureEdit* FeaturePanel::editOf(EditKind kind) const
{
    const Indices own = part().fileFacesOf(m_member->faces);
    const Indices faces = kind == EditKind::Hole ? holeFacesAt(part(), own) : own;
    const FeatureEdits& edits = m_review.request().edits;
    const auto found = std::ranges::find_if(
        edits, [&](const FeatureEdit& edit) { return edit.kind == kind && sharesAFace(edit.fileFaces, faces); });
    return found != edits.end() ? &*found : nullptr;
}

void FeaturePanel::put(std::initializer_list<EditKind> kinds, const FeatureEdit& edit)
{
    m_review.edit([&](AdaptationRequest& request) {
        std::erase_if(request.edits, [&](const FeatureEdit& known) {
            return contains(kinds, known.kind) && sharesAFace(known.fileFaces, chosenFaces());
        });
        if (!edit.fileFaces.empty())
            request.edits.push_back(edit);
    });
}

void FeaturePanel::showFeature(std::optional<int> fileFace)
{
    const std::optional<Member> before = std::exchange(m_member, std::nullopt);
    m_handle.reset();
    if (fileFace) {
        const int face = part().graph.fileFaces[*fileFace].merged;
        if (part().featureAt(face).parent != noFeature || isBore(part(), face))
            m_member = membersHolding(part(), {face}).front();
    }
    setVisible(m_member || m_review.request().query.isEmpty());
    m_advice->setVisible(!m_member);
    m_tools->setVisible(m_member.has_value());
    enableIf(m_remove, m_member.has_value(), tr("Click a feature on the part first."));
    if (!m_member) {
        m_title->setText(tr("Feature"));
        return;
    }
    const Feature& feature = part().tree.features[m_member->feature];
    const int members = sizeOf(part().membersOf(m_member->feature));
    m_title->setText(feature.parent == noFeature ? tr("Bore") : describe(feature));
    m_wholeArray->setText(tr("Remove or move all %1").arg(members));
    m_wholeArray->setVisible(members > 1);
    if (!before || before->faces != m_member->faces)
        m_wholeArray->setChecked(false);
    for (const EditKind kind : {EditKind::Remove, EditKind::Move})
        if (const FeatureEdit* edit = editOf(kind))
            m_wholeArray->setChecked(part().facesOf(edit->fileFaces).size() > m_member->faces.size());

    const bool locked = contains(m_review.request().lockedFaces, *fileFace);
    const bool removed = editOf(EditKind::Remove) != nullptr;
    m_lock->setChecked(locked);
    m_remove->setChecked(removed);
    enableIf(m_remove, !locked || removed, tr("The feature is locked."));
    const std::vector<HoleShape> holes = holesAt(part(), m_member->faces);
    m_holeSection->setVisible(!holes.empty());
    m_moveSection->setVisible(!feature.isBlend());
    for (QWidget* section : {m_holeSection, m_moveSection})
        enableIf(section, !locked && !removed, locked ? tr("The feature is locked.") : tr("The feature is removed."));
    const FeatureEdit hole = editOf(EditKind::Hole) != nullptr ? *editOf(EditKind::Hole) : FeatureEdit();
    m_holes->showHoles(holes.empty() || !holes.front().screw ? "" : holes.front().screw->size, hole.screw,
                       hole.holeKind);
    m_otherEnd->setChecked(hole.otherEnd);
    m_otherEnd->setVisible(hole.holeKind > HoleKind::Plain);
    showMove();
    if (feature.isBlend() || locked || removed)
        m_handle.reset();
}

void FeaturePanel::showMove()
{
    const FeatureEdit* known = editOf(EditKind::Move) != nullptr ? editOf(EditKind::Move) : editOf(EditKind::Repeat);
    const FeatureEdit move = known != nullptr ? *known : FeatureEdit();
    Axis axis = axisOf(part(), *m_member);
    std::vector<EdgeDistanceTarget> distances;
    if (const std::optional<int> host = hostOf(part(), *m_member); host && part().surfaceAt(*host).isPlane()) {
        const Surface& face = part().surfaceAt(*host);
        axis = {axis.origin - face.axis.direction * face.heightOf(axis.origin), face.axis.direction};
        distances = edgeDistancesOf(part().graph, *host, axis.origin);
    }
    m_handle = axis;
    for (EdgeDistanceTarget& one : distances) {
        one.distance += dot(move.by, one.edge.line.direction);
        for (const pieces::SideDistance& typed : move.fromSides)
            one.distance = part().graph.fileFaces[typed.side].merged == one.edge.side ? typed.distance : one.distance;
    }
    m_edges->showDistances(distances);
    const Vec3 step = move.fromSides.empty() ? move.by : moveToDistances(axis.origin, distances);
    for (const int index : indicesOf(m_steps))
        if (const QSignalBlocker quiet(m_steps.at(index));
            !sameLength(m_steps.at(index)->value(), step.*stepParts.at(index)))
            m_steps.at(index)->setValue(step.*stepParts.at(index));
    const QSignalBlocker quiet(m_copies);
    m_copies->setValue(std::max(move.count - 1, 0));
    qobject_cast<QFormLayout*>(m_copies->parentWidget()->layout())
        ->setRowVisible(m_copies, part().membersOf(m_member->feature).size() == 1);
}

void FeaturePanel::moveBy(const Vec3& step)
{
    const Indices faces = norm(step) > tolerance::length ? chosenFaces() : Indices();
    put({EditKind::Move, EditKind::Repeat}, {.kind = m_copies->value() > 0 ? EditKind::Repeat : EditKind::Move,
                                             .fileFaces = faces,
                                             .by = step,
                                             .count = m_copies->value() > 0 ? m_copies->value() + 1 : 0});
}

void FeaturePanel::takeMove()
{
    const Vec3 step{m_steps[0]->value(), m_steps[1]->value(), m_steps[2]->value()};
    // Copies that are typed before their step wait for it.
    if (norm(step) > 0 || editOf(EditKind::Move) != nullptr || editOf(EditKind::Repeat) != nullptr)
        moveBy(step);
}

void FeaturePanel::takeDistance(int index)
{
    FeatureEdit edit{EditKind::Move, chosenFaces()};
    const FeatureEdit* known = editOf(EditKind::Move);
    for (const int at : indicesOf(m_edges->distances())) {
        const auto& [edge, length] = m_edges->distances()[at];
        const int side = part().tree.piecesOfFace[edge.side].front();
        // The other distance is left to a resize, unless an earlier move has changed it.
        if (at == index || (known != nullptr && !sameLength(length, edge.distanceOf(m_handle->origin))))
            edit.fromSides.push_back({side, length});
    }
    put({EditKind::Move, EditKind::Repeat}, edit);
}

void FeaturePanel::takeHoles()
{
    m_review.edit([this](AdaptationRequest& request) {
        const Indices faces = holeFacesAt(part(), part().fileFacesOf(m_member->faces));
        std::erase_if(request.edits, [&](const FeatureEdit& known) {
            return known.kind == EditKind::Hole && sharesAFace(known.fileFaces, faces);
        });
        if (m_holes->screw().isEmpty() && m_holes->kind() == HoleKind::Unchanged)
            return;
        request.edits.push_back({.kind = EditKind::Hole,
                                 .fileFaces = faces,
                                 .holeKind = m_holes->kind(),
                                 .otherEnd = m_otherEnd->isChecked()});
        if (!m_holes->screw().isEmpty())
            requestScrew(request, *m_review.subjects(), faces, m_holes->screw());
    });
}

void FeaturePanel::toggleLock()
{
    m_review.edit([lock = m_lock->isChecked(), faces = facesOfFeature()](AdaptationRequest& request) {
        std::erase_if(request.lockedFaces, [&](int face) { return contains(faces, face); });
        if (lock)
            append(request.lockedFaces, faces);
    });
}

void FeaturePanel::mark(Overlay& overlay) const
{
    if (!m_handle)
        return;
    const Vec3 place = m_handle->origin + Vec3{m_steps[0]->value(), m_steps[1]->value(), m_steps[2]->value()};
    markEdgeDistances(overlay, place, m_edges->distances());
    if (distance(place, m_handle->origin) > tolerance::length)
        overlay.lines.push_back({{m_handle->origin, place}, palette::accents[4], Overlay::Arrows::AtEnd, 2.5});
}

void requestScrew(AdaptationRequest& request, const Review::Subjects& subjects, const Indices& fileFaces,
                  const QString& screw)
{
    const Indices faces = holeFacesAt(subjects.candidate.layout, fileFaces);
    for (const Dimension& dimension : screw.isEmpty() ? Dimensions() : subjects.dimensions)
        if (dimension.isDiameter && sharesAFace(dimension.from.fileFaces, faces))
            std::erase_if(request.settings, [&](const Setting& setting) { return setting.id == dimension.id; });
    const auto isOwn = [&](const FeatureEdit& edit) {
        return edit.kind == EditKind::Hole && sharesAFace(edit.fileFaces, faces);
    };
    if (const auto known = std::ranges::find_if(request.edits, isOwn); known != request.edits.end())
        known->screw = screw;
    else if (!faces.empty())
        request.edits.push_back({.kind = EditKind::Hole, .fileFaces = faces, .screw = screw});
    std::erase_if(request.edits, [&](const FeatureEdit& edit) {
        return isOwn(edit) && edit.screw.isEmpty() && edit.holeKind == HoleKind::Unchanged;
    });
}

} // namespace cognate::ui
