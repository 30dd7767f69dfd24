// OpenCASCADE's STEP reader keeps the file's units in a global, so threads can share it only while they agree on them.
// The solids are therefore read in rounds, one for each pair of length and angle units, and no thread sets a unit.

#include "core/io/step/step_bodies.h"

#include "core/base/collections.h"
#include "core/base/logging.h"
#include "core/base/parallel.h"
#include "core/io/step/step_audit.h"
#include "core/io/step/step_parser.h"
#include "core/io/step/step_records.h"

#include <STEPControl_ActorRead.hxx>
#include <StepData_GlobalFactors.hxx>
#include <StepRepr_Representation.hxx>
#include <StepShape_ManifoldSolidBrep.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <mutex>
#include <set>

namespace cognate {
namespace {

/// It ends the attempt to read the solids on their own.
class UnusualBody : public std::exception {};

template <class Visit>
void forEachReference(QByteArrayView text, Visit visit)
{
    bool isInString = false;
    for (qsizetype at = 0; at < text.size(); ++at) {
        isInString ^= text[at] == '\'';
        if (isInString || text[at] != '#')
            continue;
        qint64 number = 0;
        for (; at + 1 < text.size() && text[at + 1] >= '0' && text[at + 1] <= '9'; ++at)
            if (number = 10 * number + text[at + 1] - '0'; number > std::numeric_limits<int>::max())
                throw UnusualBody();
        visit(static_cast<int>(number));
    }
}

class SolidReader {
public:
    SolidReader(const QByteArray& text, Handle(StepData_Protocol) protocol)
        : m_header(text.first(text.indexOf(dataStart) + dataStart.size())), m_records(text),
          m_protocol(std::move(protocol)), m_isInBody(m_records.all().size())
    {
    }

    std::optional<StepBodies> read(const Progress& progress) &&
    {
        findBodies();
        if (m_bodies.size() < 2)
            return std::nullopt;
        std::map<std::pair<double, double>, std::vector<Body>> rounds;
        for (const auto& [solid, body] : m_bodies)
            rounds[settingOf(body).units].push_back(body);
        qCDebug(logging::files) << m_bodies.size() << "solids are read on their own, in" << rounds.size() << "units";
        int done = 0;
        for (auto& [units, bodies] : rounds) {
            const Setting& setting = settingOf(bodies.front());
            STEPControl_ActorRead().PrepareUnits(setting.representation, new Transfer_TransientProcess);
            // Large solids go first, so that no thread is left alone with one at the end.
            sortBy(bodies, [](const Body& body) { return -body.faces; });
            forEachInParallel(sizeOf(bodies), [&, &bodies = bodies](int index) {
                transfer(bodies[index]);
                const std::scoped_lock lock(m_mutex);
                progress.report({++done, sizeOf(m_bodies)});
            });
        }
        m_result.frame = frame();
        return std::move(m_result);
    }

private:
    static constexpr QByteArrayView dataStart = "\nDATA;\n";

    struct Body {
        int solid = 0;
        int representation = 0;
        int context = 0;
        int faces = 0;
    };

    /// A representation context, as OpenCASCADE has understood it.
    struct Setting {
        Handle(StepRepr_Representation) representation;
        Handle(STEPControl_ActorRead) actor; ///< It has taken the context's precision.
        std::pair<double, double> units;
    };

    void findBodies()
    {
        for (const auto& [number, record] : m_records.all()) {
            const QByteArrayView type = record.type();
            if (type.startsWith("NON_MANIFOLD"))
                throw UnusualBody();
            if (!type.endsWith("SHAPE_REPRESENTATION"))
                continue;
            const int context = record[2].reference();
            for (const StepValue& item : record[1].items())
                if (const StepValue solid = m_records.at(item);
                    solid.type() == "MANIFOLD_SOLID_BREP" || solid.type() == "BREP_WITH_VOIDS")
                    m_bodies.try_emplace(item.reference(), Body{item.reference(), number, context,
                                                                sizeOf(m_records.at(solid[1])[1].items())});
        }
    }

    /// Returns the places in the records of an entity and of all that it needs, in order.
    [[nodiscard]] Indices closureOf(int number) const
    {
        std::vector<bool> isReached(m_records.all().size());
        Indices places;
        const auto reach = [&](int reference) {
            const int place = m_records.placeOf(reference);
            if (place < 0)
                throw UnusualBody();
            if (!isReached[place])
                places.push_back(place);
            isReached[place] = true;
        };
        reach(number);
        for (size_t next = 0; next < places.size(); ++next) // NOLINT(modernize-loop-convert): it grows meanwhile.
            forEachReference(m_records.all()[places[next]].second.text, reach);
        std::ranges::sort(places);
        return places;
    }

    static void addStatement(QByteArray& text, int number, QByteArrayView entity)
    {
        text.append('#').append(QByteArray::number(number)).append('=').append(entity).append(";\n");
    }

    static QByteArray ended(QByteArray text) { return std::move(text.append("ENDSEC;\nEND-ISO-10303-21;\n")); }

    [[nodiscard]] Handle(StepData_StepModel) entitiesAt(const Indices& places, QByteArray text) const
    {
        for (const int place : places)
            addStatement(text, m_records.all()[place].first, m_records.all()[place].second.text);
        Handle(StepData_StepModel) entities = parseRegularStep(ended(std::move(text)), m_protocol);
        if (!entities || entities->GlobalCheck()->HasFailed())
            throw UnusualBody();
        return entities;
    }

    const Setting& settingOf(const Body& body)
    {
        Setting& setting = m_settings[body.context];
        if (setting.actor)
            return setting;
        QByteArray text = m_header;
        const QByteArray context = '#' + QByteArray::number(body.context);
        addStatement(text, body.representation, "SHAPE_REPRESENTATION('',()," + context + ')');
        setting.representation =
            Handle(StepRepr_Representation)::DownCast(entitiesAt(closureOf(body.context), text)->Value(1));
        if (!setting.representation)
            throw UnusualBody();
        setting.actor = new STEPControl_ActorRead;
        setting.actor->PrepareUnits(setting.representation, new Transfer_TransientProcess);
        setting.units = {StepData_GlobalFactors::Intance().LengthFactor(),
                         StepData_GlobalFactors::Intance().PlaneAngleFactor()};
        return setting;
    }

    void transfer(const Body& body)
    {
        const Indices places = closureOf(body.solid);
        const Handle(StepData_StepModel) entities = entitiesAt(places, m_header);
        const Handle(Transfer_TransientProcess) process = new Transfer_TransientProcess(entities->NbEntities());
        process->SetModel(entities);
        const Handle(STEPControl_ActorRead) actor = new STEPControl_ActorRead(*m_settings.at(body.context).actor);
        for (int entity = 1; entity <= entities->NbEntities(); ++entity)
            if (entities->IdentLabel(entities->Value(entity)) == body.solid)
                actor->TransferShape(entities->Value(entity), process);

        const std::scoped_lock lock(m_mutex);
        for (int mapped = 1; mapped <= process->NbMapped(); ++mapped)
            if (const TopoDS_Shape shape = TransferBRep::ShapeResult(process->MapItem(mapped));
                !shape.IsNull() && shape.ShapeType() <= TopAbs_FACE)
                m_result.shapes.try_emplace(entities->IdentLabel(process->Mapped(mapped)), shape);
        if (!m_result.shapes.contains(body.solid))
            throw UnusualBody();
        m_result.droppedFaces += droppedFacesOf(process);
        for (const int place : places)
            m_isInBody[place] = true;
    }

    /// Returns all that is outside the solids, with stand-ins for the solids and for what only a style or a layer needs
    /// of them.
    [[nodiscard]] QByteArray frame() const
    {
        const auto& records = m_records.all();
        std::vector<bool> isKept = m_isInBody;
        isKept.flip();
        Indices open = filtered(indicesOf(records), [&](int place) { return isKept[place]; });
        std::set<int> styled;
        while (!open.empty()) {
            const StepValue& record = records[open.back()].second;
            open.pop_back();
            const bool isStyle = record.type().endsWith("STYLED_ITEM") || record.type().endsWith("LAYER_ASSIGNMENT");
            forEachReference(record.text, [&](int number) {
                const int place = m_records.placeOf(number);
                if (place < 0 || isKept[place] || m_bodies.contains(number))
                    return;
                if (isStyle) {
                    styled.insert(place);
                } else {
                    isKept[place] = true;
                    open.push_back(place);
                }
            });
        }
        QByteArray text = m_header;
        for (const int place : indicesOf(records))
            if (const auto& [number, record] = records[place]; m_bodies.contains(number))
                addStatement(text, number, "MANIFOLD_SOLID_BREP(" + record[0].text.toByteArray() + ",$)");
            else if (isKept[place])
                addStatement(text, number, record.text);
            else if (styled.contains(place))
                addStatement(text, number, "TOPOLOGICAL_REPRESENTATION_ITEM('')");
        return ended(std::move(text));
    }

    QByteArray m_header;
    StepRecords m_records;
    Handle(StepData_Protocol) m_protocol;
    std::map<int, Body> m_bodies;      ///< By the number of the solid.
    std::map<int, Setting> m_settings; ///< By the number of the context.

    std::mutex m_mutex; ///< It guards what follows.
    std::vector<bool> m_isInBody;
    StepBodies m_result;
};

} // namespace

void StepBodies::handTo(const XSControl_WorkSession& session) const
{
    const auto entities = Handle(StepData_StepModel)::DownCast(session.Model());
    for (int number = 1; number <= entities->NbEntities(); ++number)
        if (const auto found = shapes.find(entities->IdentLabel(entities->Value(number))); found != shapes.end())
            TransferBRep::SetShapeResult(session.TransferReader()->TransientProcess(), entities->Value(number),
                                         found->second);
}

std::optional<StepBodies> readBodies(const QByteArray& plainText, const Handle(StepData_Protocol) & protocol,
                                     const Progress& progress)
{
    try {
        return SolidReader(plainText, protocol).read(progress);
    } catch (const UnusualBody&) {
        qCDebug(logging::files) << "A solid is unusual, so the file is read as a whole";
    } catch (const Standard_Failure& failure) {
        qCDebug(logging::files) << "A solid has failed, so the file is read as a whole:" << failure.GetMessageString();
    }
    return std::nullopt;
}

} // namespace cognate
