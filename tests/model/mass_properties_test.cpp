#include "core/model/mass_properties.h"
#include "core/model/model.h"
#include "core/model/reading_notes.h"
#include "tests/support/parts.h"
#include "tests/support/suite.h"

#include <BRepBuilderAPI_MakeSolid.hxx>
#include <BRepBuilderAPI_NurbsConvert.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>
#include <BRep_Builder.hxx>
#include <TopoDS_Shell.hxx>

namespace cognate::tests {

class MassPropertiesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void analyticAndSplineFormsHaveTheTrueVolumeAndArea()
    {
        struct Body {
            Shape shape;
            double volume;
            double area;
        };
        for (const auto& [shape, volume, area] :
             {Body{cylinder({0, 0, -15}, 20, 30), pi * 100 * 30, 2 * pi * (100 + 300)},
              Body{BRepPrimAPI_MakeSphere(6).Shape(), pi * 288, pi * 144},
              Body{BRepPrimAPI_MakeTorus(10, 2).Shape(), 2 * pi * pi * 40, 4 * pi * pi * 20}})
            for (const Shape& form : {shape, BRepBuilderAPI_NurbsConvert(shape, true).Shape()}) {
                const Vec3 centre{400, -50, 30};
                const MassProperties found = massPropertiesOf(moved(form, centre, unit({1, 2, 3}), 1));
                COMPARE_NEAR(found.volume, volume, volume * 1e-6);
                COMPARE_NEAR(found.area, area, area * 1e-6);
                COMPARE_NEAR(found.centroid, centre, 1e-4);
                COMPARE_NEAR(found.volumeDoubt, 0, volume * 1e-5);
            }
    }

    void aSolidWithAMissingOrReversedFaceIsReported()
    {
        const Shape plate = motorPlate(80);
        QCOMPARE(notesOn(summarise({plate})), QStringList());
        const TopTools_IndexedMapOfShape faces = fileFacesOf(plate);
        for (int damaged = 1; damaged <= faces.Extent(); ++damaged)
            for (const bool isMissing : {true, false}) {
                if (massPropertiesOf(faces(damaged)).area < 400)
                    continue; // The wall of a small hole changes the volume by less than a hundredth.
                const BRep_Builder builder;
                TopoDS_Shell shell;
                builder.MakeShell(shell);
                for (int face = 1; face <= faces.Extent(); ++face)
                    if (face != damaged || !isMissing)
                        builder.Add(shell, face == damaged ? faces(face).Reversed() : faces(face));
                const ModelInfo info = summarise({BRepBuilderAPI_MakeSolid(shell).Shape()});
                QCOMPARE(info.invalidSolids, 1);
                VERIFY_MENTIONS(notesOn(info).join(' '), "The volume may be far off");
            }
    }
};

COGNATE_TEST(MassPropertiesTest)

} // namespace cognate::tests

#include "mass_properties_test.moc"
