#include "resources/samples/showpieces.h"

#include "core/base/collections.h"
#include "core/io/zip_archive.h"
#include "resources/samples/mechanisms.h"

#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepTools.hxx>
#include <GeomAPI_PointsToBSplineSurface.hxx>
#include <Geom_BSplineSurface.hxx>
#include <TColgp_Array2OfPnt.hxx>

#include <sstream>

namespace cognate::samples {
namespace {

Model assemblyOf(const QString& name, const Shapes& parts, const std::vector<std::pair<QString, int>>& partNames)
{
    Model model{.shape = together(parts), .kind = ModelKind::Assembly, .name = name, .products = {{name, -1, true}}};
    for (const auto& [partName, count] : partNames)
        model.products.insert(model.products.end(), count, {partName, 0});
    for (const int part : indicesOf(parts))
        model.productOfFace.insert(model.productOfFace.end(), fileFacesOf(parts[part]).Extent(), part + 1);
    return model;
}

Model spindleWith(const QString& name, bool withSleeve)
{
    Shapes parts = spindle();
    std::vector<std::pair<QString, int>> names{{"Shaft", 1}, {"Key", 1}, {"Gear", 1}};
    for (int bearing = 0; bearing < 2; ++bearing)
        names.insert(names.end(), {{"Inner ring", 1}, {"Outer ring", 1}, {"Ball", 7}});
    if (withSleeve) {
        parts.push_back(tube(44, 56, -5, 65));
        names.emplace_back("Sleeve", 1);
    }
    return assemblyOf(name, parts, names);
}

Model couplingWith(int screws, double diameter)
{
    return assemblyOf(QString("Coupling %1").arg(diameter), boltedFlange(screws, diameter),
                      {{"Hub flange", 1}, {"Ring flange", 1}, {"Screw M6", screws}, {"Nut M6", screws}});
}

QByteArray brepText(const Shape& shape)
{
    std::ostringstream text;
    BRepTools::Write(shape, text, false, false, TopTools_FormatVersion_VERSION_1); // Which every FreeCAD reads.
    return QByteArray::fromStdString(text.str());
}

QString property(const char* name, const char* type, const QString& value)
{
    return QString("<Property name=\"%1\" type=\"%2\">\n%3\n</Property>\n").arg(name, type, value);
}

QString lengthProperty(const char* name, double value)
{
    return property(name, "App::PropertyLength", QString(R"(<Float value="%1"/>)").arg(value));
}

QString objectData(const QString& name, bool visible, QStringList properties)
{
    properties << property("Shape", "Part::PropertyPartShape", QString(R"(<Part file="%1.brp"/>)").arg(name))
               << property("Visibility", "App::PropertyBool",
                           QString(R"(<Bool value="%1"/>)").arg(visible ? "true" : "false"));
    return QString("<Object name=\"%1\">\n<Properties Count=\"%2\">\n%3</Properties>\n</Object>\n")
        .arg(name, QString::number(properties.size()), properties.join(""));
}

QString viewData(const QString& name, bool visible)
{
    return QString("<ViewProvider name=\"%1\" expanded=\"0\">\n<Properties "
                   "Count=\"1\">\n%2</Properties>\n</ViewProvider>\n")
        .arg(name, property("Visibility", "App::PropertyBool",
                            QString(R"(<Bool value="%1"/>)").arg(visible ? "true" : "false")));
}

} // namespace

std::vector<Model> sampleAssemblies()
{
    return {spindleWith("Gear spindle", false), spindleWith("Cartridge spindle", true), couplingWith(6, 80),
            couplingWith(4, 90),
            assemblyOf("Planetary set", planetarySet(true),
                       {{"Sun", 1}, {"Ring gear", 1}, {"Planet", 3}, {"Sun shaft", 1}})};
}

Model sculptedLid()
{
    constexpr int steps = 24;
    TColgp_Array2OfPnt points(1, steps + 1, 1, steps + 1);
    for (int i = 0; i <= steps; ++i)
        for (int j = 0; j <= steps; ++j) {
            const double x = 60.0 * i / steps - 30;
            const double y = 44.0 * j / steps - 22;
            points(i + 1, j + 1) = {x, y, 10 - x * x / 500 - 2.5 * std::exp(-x * x / 90 - y * y / 40)};
        }
    const Shape top =
        BRepBuilderAPI_MakeFace(GeomAPI_PointsToBSplineSurface(points, 3, 3, GeomAbs_C2, 1e-3).Surface(), 1e-6);
    return {.shape = minus(BRepPrimAPI_MakePrism(top, gp_Vec(0, 0, -20)), {box({-40, -40, -30}, {80, 80, 30})}),
            .name = "Sculpted lid"};
}

QByteArray spacerDocument()
{
    const Shape block = box({}, {120, 70, 18});
    gp_Trsf toBore;
    toBore.SetTranslation(gp_Vec(90, 35, 0));
    const Shape bore = cylinder({}, 22, 18).Moved(toBore);
    const auto link = [](const char* name, const char* to) {
        return property(name, "App::PropertyLink", QString(R"(<Link value="%1"/>)").arg(to));
    };
    const QString start = "<?xml version='1.0' encoding='utf-8'?>\n";
    const QString document =
        start + "<Document SchemaVersion=\"4\" FileVersion=\"1\">\n<Properties Count=\"1\">\n" +
        property("Label", "App::PropertyString", R"(<String value="Spacer block"/>)") +
        "</Properties>\n<Objects Count=\"3\">\n"
        R"(<Object type="Part::Box" name="Block" id="1"/>
<Object type="Part::Cylinder" name="Bore" id="2"/>
<Object type="Part::Cut" name="Spacer" id="3"/>)"
        "\n</Objects>\n<ObjectData Count=\"3\">\n" +
        objectData("Block", false,
                   {lengthProperty("Length", 120), lengthProperty("Width", 70), lengthProperty("Height", 18)}) +
        objectData("Bore", false,
                   {lengthProperty("Radius", 11), lengthProperty("Height", 18),
                    property("Placement", "App::PropertyPlacement",
                             R"(<PropertyPlacement Px="90" Py="35" Pz="0" Q0="0" Q1="0" Q2="0" Q3="1"/>)")}) +
        objectData("Spacer", true, {link("Base", "Block"), link("Tool", "Bore")}) + "</ObjectData>\n</Document>\n";
    const QString views = start + "<Document SchemaVersion=\"1\">\n<ViewProviderData Count=\"3\">\n" +
                          viewData("Block", false) + viewData("Bore", false) + viewData("Spacer", true) +
                          "</ViewProviderData>\n<Camera settings=\"\"/>\n</Document>\n";
    return zipped({{"Document.xml", document.toUtf8()},
                   {"Block.brp", brepText(block)},
                   {"Bore.brp", brepText(bore)},
                   {"Spacer.brp", brepText(minus(block, {bore}))},
                   {"GuiDocument.xml", views.toUtf8()}});
}

} // namespace cognate::samples
