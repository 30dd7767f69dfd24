#include "core/io/model_reader.h"
#include "core/reuse/intent/members.h"
#include "core/reuse/verification.h"
#include "resources/samples/sample_library.h"
#include "tests/adapt/adapt_parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QRegularExpression>

#include <random>

namespace cognate::tests {

/// What the review says, and that it leaves nothing unsaid.
class ReviewTest : public QObject {
    Q_OBJECT

    static QStringList labelsOf(const Shape& shape)
    {
        const auto labels = mapped(dimensioned({shape}).dimensions, &Dimension::label);
        return {labels.begin(), labels.end()};
    }

    /// One edit of a random feature or one random size, sometimes with a new overall size as well.
    static AdaptationRequest randomRequest(const DimensionedPart& part, std::mt19937& random)
    {
        const auto below = [&](size_t count) { return static_cast<int>(random() % count); };
        const auto between = [&](double low, double high) { return std::lerp(low, high, below(1000) / 1000.0); };
        const PartLayout& layout = part.layout;
        const Member& member = layout.members[below(layout.members.size())];
        const Feature& feature = layout.tree.features[member.feature];
        FeatureEdit edit{.fileFaces = layout.fileFacesOf({member.faces.front()})};
        AdaptationRequest request;
        const Dimension& dimension = part.dimensions[below(3) == 0 ? below(3) : below(part.dimensions.size())];
        const int choice = feature.parent == noFeature ? 0 : below(5);
        if ((choice == 0 || below(4) == 0) && dimension.type != DimensionType::Count)
            request.settings.push_back({dimension.id, dimension.value * between(0.9, 1.2)});
        if (choice == 2) {
            edit.kind = FeatureEdit::Kind::Move;
            edit.by = layout.triadOn(axisOf(layout, member).direction).at(1 + below(2)) * between(-3, 3);
        } else if (choice == 3 && feature.form == Form::Array) {
            edit.kind = FeatureEdit::Kind::Repeat;
            edit.count = feature.count + (below(2) == 0 ? 2 : -1);
        } else if (choice > 2 && feature.type == FeatureType::Hole) {
            edit.kind = FeatureEdit::Kind::Hole;
            edit.screw = std::array{"M3", "M4", "M6"}.at(below(3));
            edit.holeKind = static_cast<HoleKind>(below(5));
        }
        if (choice > 0)
            request.edits.push_back(edit);
        return request;
    }

    /// A random request may contradict itself, as when it sizes the feature that it removes.
    static AdaptedPart adaptedIfPossible(const DimensionedPart& part, const AdaptationRequest& request)
    {
        try {
            return adapt(nullptr, part, request);
        } catch (const Error&) {
            return {};
        }
    }

    /// A plain reference, which knows nothing of the faces' origins: the result must have faces on the same surface
    /// that reach as far as this one did. Their area may differ only beside a feature that is listed.
    static bool isStillThere(const PartLayout& before, int face, const FaceGraph& after, bool liesBesideAChange)
    {
        const Face& own = before.graph.faces[face];
        const Indices alike = filtered(indicesOf(after.faces), [&](int other) {
            return own.surface.kind == SurfaceKind::Freeform
                       ? distance(own.centroid, after.faces[other].centroid) < 0.01
                       : sameSurface(own.surface, after.faces[other].surface);
        });
        return anyOf(alike, [&](int other) {
            return liesBesideAChange || (sameSize(own.area, after.faces[other].area) &&
                                         distance(own.centroid, after.faces[other].centroid) < 0.01);
        });
    }

    static QString unlistedChangeIn(const PartLayout& before, const AdaptedPart& adapted)
    {
        Indices listed;
        Indices shown;
        for (const FeatureChange& change : adapted.report.features) {
            append(listed, before.tree.features[change.feature].faces);
            append(shown, change.resultFaces);
        }
        const PartLayout& after = adapted.result->layout;
        for (const int face : indicesOf(before.graph.faces)) {
            if (contains(listed, face))
                continue;
            const bool beside = anyOf(before.neighbours[face], [&](int next) { return contains(listed, next); }) ||
                                anyOf(after.facesOf(shown), [&](int changed) {
                                    return anyOf(after.neighbours[changed], [&](int next) {
                                        return sameSurface(before.surfaceAt(face), after.surfaceAt(next));
                                    });
                                });
            if (!isStillThere(before, face, after.graph, beside))
                return QString("face %1 has changed").arg(before.tree.piecesOfFace[face].front() + 1);
        }
        for (const int face : indicesOf(after.graph.fileFaces)) {
            const Surface& surface = surfaceOf(after.graph, face);
            if (surface.kind != SurfaceKind::Freeform && !contains(shown, face) &&
                !anyOf(before.graph.faces, [&](const Face& old) { return sameSurface(old.surface, surface); }))
                return QString("face %1 of the result is new, and not coloured").arg(face + 1);
        }
        return {};
    }

private Q_SLOTS:
    void dimensionsSpeakOfFeatures()
    {
        const QStringList labels = labelsOf(motorBracket(90, 50, 5));
        QCOMPARE(labels.first(3), (QStringList{"Overall size along X", "Overall size along Y", "Plate thickness"}));
        for (const char* label : {"Ø of 4 × M3 clearance hole", "Ø of 2 × M5 clearance hole", "Hole pitch along Y",
                                  "Count", "2 × M5 clearance hole from the +X side"})
            QVERIFY2(labels.contains(label), qPrintable(labels.join('\n')));
        QVERIFY(labelsOf(drilledPlate(100, 60, 10)).contains("Depth of rectangular pocket"));
        QVERIFY(labelsOf(bentAngle(2, 3)).contains("Sheet thickness"));
        QVERIFY(labelsOf(boltedFlange(100, 40, 20)).contains("Bolt circle Ø"));
        for (const Shape& shape : {drilledPlate(100, 60, 10), bentAngle(2, 3), boltedFlange(100, 40, 20)})
            QCOMPARE(labelsOf(shape).filter(QRegularExpression("(face|axis) \\d")), QStringList());
    }

    void whatWasNotAskedForIsSetApart()
    {
        const AdaptedPart result = resizedTo(drilledPlate(100, 60, 10), {{"size.x", 120}});
        QCOMPARE(result.report.features.at(0).text, "100 → 120 along X");
        QCOMPARE(changeOf(result, "through hole"), "pitch 80 → 100");
        QCOMPARE(changeOf(result, "pocket"), "moved by 10 along X");
        for (const FeatureChange& change : result.report.features)
            QCOMPARE(change.asked, change.feature == 0);

        const AdaptedPart thicker = resizedTo(motorBracket(90, 50, 5), {{"size.z", 7}});
        QCOMPARE(changeOf(thicker, "Ø22.5"), "depth 5 → 7");
        QCOMPARE(countOf(thicker.report.features, std::mem_fn(&FeatureChange::onlyItsRun)), 3);
    }

    void aRemovedMemberDoesNotHideThatTheOthersHaveMoved()
    {
        const Shape plate = drilledPlate(100, 60, 10);
        const AdaptedPart result =
            resizedTo(plate, {{"size.x", 120}}, {.edits = {{FeatureEdit::Kind::Remove, {faceAt(plate, {10, 10, 5})}}}});
        VERIFY_MENTIONS(changeOf(result, "through hole"), "count 4 → 3; ");
        VERIFY_MENTIONS(changeOf(result, "through hole"), "2 of 4: moved by 20 along X");
    }

    void aBrokenInterfaceAndALostSymmetryAreWarnings()
    {
        const Shape bracket = motorBracket(90, 50, 5);
        const Indices hole{faceAt(bracket, {9.5, 9.5, 2.5})};
        QCOMPARE(editedBy(bracket, {{FeatureEdit::Kind::Remove, hole}}).report.warnings,
                 (std::vector<QString>{"The interface \"NEMA 17 motor mount\" is broken: it has lost 1 of its 4 holes.",
                                       "The part is no longer symmetric along Y."}));
        VERIFY_MENTIONS(editedBy(bracket, {{.kind = FeatureEdit::Kind::Hole, .fileFaces = hole, .screw = "M5"}})
                            .report.warnings.at(0),
                        "are for other screws");
        QVERIFY(resizedTo(bracket, {{QString("diameter.%1").arg(hole[0] + 1), 3.2}}).report.warnings.empty());
    }

    void aWrittenFileKeepsItsNameAndColours()
    {
        const Scratch scratch;
        const Shape plate = drilledPlate(100, 60, 10);
        Model model{.shape = plate,
                    .name = "Träger 7",
                    .faceColours = std::vector(fileFacesOf(plate).Extent(), Colour::fromHex(0x336699))};
        const int hole = faceAt(plate, {10, 10, 5});
        model.faceColours[hole] = Colour::fromHex(0xCC2200);
        const AdaptedPart result =
            adapt(nullptr, dimensioned(model),
                  {.edits = {{.kind = FeatureEdit::Kind::Repeat, .fileFaces = {hole}, .count = 6, .pitch = 40}}});
        writeVerifiedStep(result.result.value().model, scratch / "more.step");
        const Model again = readModel(scratch / "more.step");
        QCOMPARE(again.name, "Träger 7");
        QCOMPARE(again.faceColours[faceAt(again.shape, {10, 10, 5})], Colour::fromHex(0xCC2200));
        QCOMPARE(again.faceColours[faceAt(again.shape, {50, 30, 6})], Colour::fromHex(0x336699));
    }

    void aFileThatDoesNotReadBackAsOneSolidIsNotWritten()
    {
        const Scratch scratch;
        const QString path = putFile(scratch / "out.step", "as it was");
        const Shape twoPieces = minus(box({}, {10, 10, 10}), {box({4, 0, 0}, {2, 10, 10})});
        VERIFY_MENTIONS(refusalOf([&] { writeVerifiedStep({twoPieces}, path); }), "out.step was not written");
        QCOMPARE(contentOf(path), "as it was");
    }

    void whateverTheReportDoesNotListIsUnchanged()
    {
        const Scratch scratch;
        writeSampleLibrary(scratch / "samples");
        QStringList files;
        for (QDirIterator found(scratch / "samples", {"*.step"}, QDir::Files, QDirIterator::Subdirectories);
             found.hasNext();)
            files << found.next();
        files.sort();
        std::mt19937 random(16);
        int tried = 0;
        int made = 0;
        for (const QString& file : files) {
            const Model model = readModel(file);
            if (model.kind != ModelKind::Part)
                continue;
            const DimensionedPart part = dimensioned(model);
            for (int trial = 0; trial < 3; ++trial, ++tried)
                if (const AdaptedPart adapted = adaptedIfPossible(part, randomRequest(part, random)); adapted.result) {
                    ++made;
                    const QString fault =
                        invalidityOf(adapted.result->model.shape) + unlistedChangeIn(part.layout, adapted);
                    QVERIFY2(fault.isEmpty(), qPrintable(QString("%1, trial %2: %3").arg(file).arg(trial).arg(fault)));
                }
        }
        QVERIFY2(2 * made > tried && made > 50,
                 qPrintable(QString("Only %1 of %2 edits were made.").arg(made).arg(tried)));
    }
};

COGNATE_TEST(ReviewTest)

} // namespace cognate::tests

#include "review_test.moc"
