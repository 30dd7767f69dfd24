#include "tests/io/saved_forms.h"

#include "core/io/step/step_reader.h"
#include "tests/support/scratch.h"

#include <QtEndian>

#include <BRepTools.hxx>
#include <IGESControl_Controller.hxx>
#include <IGESControl_Writer.hxx>
#include <Interface_Static.hxx>
#include <STEPControl_Writer.hxx>

#include <iconv.h>
#include <sstream>
#include <zlib.h>

namespace cognate::tests {

QByteArray gzipped(const QByteArray& content)
{
    // Qt puts a size and zlib's header before the deflated bytes, and a checksum after them.
    const QByteArray deflated = qCompress(content).sliced(6).chopped(4);
    const std::array ending{
        qToLittleEndian<quint32>(crc32(0, reinterpret_cast<const Bytef*>(content.constData()), content.size())),
        qToLittleEndian<quint32>(content.size())};
    return QByteArray::fromHex("1f8b0800000000000003") + deflated +
           QByteArray(reinterpret_cast<const char*>(ending.data()), sizeof ending);
}

QByteArray encoded(const QString& text, const char* encoding)
{
    QByteArray source = text.toUtf8();
    QByteArray target(4 * source.size() + 4, 0);
    char* from = source.data();
    char* to = target.data();
    size_t left = source.size();
    size_t room = target.size();
    iconv_t converter = iconv_open(encoding, "UTF-8");
    iconv(converter, &from, &left, &to, &room);
    iconv_close(converter);
    return target.first(to - target.data());
}

QByteArray foreignStep(const TopoDS_Shape& shape, const char* schema, const char* unit)
{
    silenceOpenCascade();
    const Scratch scratch;
    STEPControl_Writer writer;
    Interface_Static::SetCVal("write.step.schema", schema);
    Interface_Static::SetCVal("write.step.unit", unit);
    writer.Model(true);
    writer.Transfer(shape, STEPControl_AsIs);
    writer.Write(qPrintable(scratch / "foreign.step"));
    // The writer's settings are global.
    Interface_Static::SetCVal("write.step.schema", "AP214IS");
    Interface_Static::SetCVal("write.step.unit", "MM");
    return contentOf(scratch / "foreign.step");
}

QByteArray igesOf(const TopoDS_Shape& shape)
{
    silenceOpenCascade();
    IGESControl_Controller::Init();
    IGESControl_Writer writer("MM", 0);
    writer.AddShape(shape);
    writer.ComputeModel();
    std::ostringstream text;
    writer.Write(text);
    return QByteArray::fromStdString(text.str());
}

QByteArray brepOf(const TopoDS_Shape& shape)
{
    std::ostringstream text;
    BRepTools::Write(shape, text);
    return QByteArray::fromStdString(text.str());
}

QByteArray stepWith(const QByteArray& entities)
{
    return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
           "FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;\n" +
           entities + "\nENDSEC;\nEND-ISO-10303-21;\n";
}

QByteArray productAt(int id)
{
    return QString("#%1=PRODUCT('p','p','',());#%2=PRODUCT_DEFINITION_FORMATION('','',#%1);"
                   "#%3=PRODUCT_DEFINITION('','',#%2,$);")
        .arg(id - 2)
        .arg(id - 1)
        .arg(id)
        .toUtf8();
}

QByteArray referenceTo(const QByteArray& file)
{
    return stepWith(productAt(100) + R"(#1=PRODUCT_DEFINITION_SHAPE('','',#100);
#2=(GEOMETRIC_REPRESENTATION_CONTEXT(3)REPRESENTATION_CONTEXT('',''));#3=CARTESIAN_POINT('',(0.,0.,0.));
#4=AXIS2_PLACEMENT_3D('',#3,$,$);#5=SHAPE_REPRESENTATION('',(#4),#2);#6=SHAPE_DEFINITION_REPRESENTATION(#1,#5);
#7=DOCUMENT_TYPE('');#8=DOCUMENT_FILE(')" +
                    file + R"(','',$,#7,'',$);#9=APPLIED_DOCUMENT_REFERENCE(#8,'',(#100));)");
}

QByteArray stepOfTriangles()
{
    return stepWith(R"(
#1 = ( LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.) );
#2 = LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#1);
#3 = ( CONVERSION_BASED_UNIT('INCH',#2) LENGTH_UNIT() NAMED_UNIT(*) );
#4 = ( GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNIT_ASSIGNED_CONTEXT((#3)) REPRESENTATION_CONTEXT('','') );
#5 = COORDINATES_LIST('',4,((0.,0.,0.),(1.,0.,0.),(0.,1.,0.),(0.,0.,1.)));
#6 = TRIANGULATED_FACE('',#5,3,(),$,(2,3,4),((1,2,3)));
#7 = COMPLEX_TRIANGULATED_FACE('',#5,4,(),$,(),((1,3,2)),((1,2,4,3)));
#8 = TESSELLATED_SOLID('',(#6,#7),$);
#9 = TESSELLATED_SHAPE_REPRESENTATION('',(#8),#4);
#10 = CARTESIAN_POINT('',(0.,0.,0.));
#11 = CARTESIAN_POINT('',(10.,0.,0.));
#12 = AXIS2_PLACEMENT_3D('',#10,$,$);
#13 = AXIS2_PLACEMENT_3D('',#11,$,$);
#14 = SHAPE_REPRESENTATION('part',(#12),#4);
#15 = SHAPE_REPRESENTATION_RELATIONSHIP('','',#14,#9);
#16 = SHAPE_REPRESENTATION('whole',(#12,#13),#4);
#17 = ITEM_DEFINED_TRANSFORMATION('','',#12,#12);
#18 = ITEM_DEFINED_TRANSFORMATION('','',#12,#13);
#19 = ( REPRESENTATION_RELATIONSHIP('','',#14,#16) REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#17)
  SHAPE_REPRESENTATION_RELATIONSHIP() );
#20 = ( REPRESENTATION_RELATIONSHIP('','',#14,#16) REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#18)
  SHAPE_REPRESENTATION_RELATIONSHIP() );)");
}

} // namespace cognate::tests
