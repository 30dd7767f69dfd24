#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace cognate::tests {
namespace {

const QString coreFolder = COGNATE_SOURCE_DIR "/core/";

/// The first group of each match in a file.
QStringList capturedIn(const QString& path, const QString& pattern)
{
    QStringList captured;
    for (const auto& match : QRegularExpression(pattern).globalMatch(QString::fromUtf8(contentOf(path))))
        captured << match.captured(1);
    return captured;
}

QStringList sourcesOfCore()
{
    QStringList files;
    for (QDirIterator walk(coreFolder, {"*.h", "*.cpp"}, QDir::Files, QDirIterator::Subdirectories); walk.hasNext();)
        files << walk.next();
    return files;
}

} // namespace

class LayeringTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { QVERIFY(sourcesOfCore().contains(coreFolder + "base/vec3.h")); }

    void foldersIncludeOnlyThoseListedAboveThem()
    {
        const QStringList layers = capturedIn(coreFolder + "CMakeLists.txt", R"(add_subdirectory\((\w+)\))");
        for (const QString& file : sourcesOfCore()) {
            const QString folder = file.sliced(coreFolder.size()).section('/', 0, 0);
            QVERIFY2(layers.contains(folder), qPrintable(file + " is in no layer"));
            const QStringList allowed = layers.first(layers.indexOf(folder) + 1);
            for (const QString& header : capturedIn(file, "#include \"(.*)\""))
                QVERIFY2(header.startsWith("core/") && allowed.contains(header.section('/', 1, 1)),
                         qPrintable(file + " includes " + header));
        }
    }

    /// The linker would silently take the templates of one for the other.
    void noTwoTypesShareAName()
    {
        QStringList names;
        for (const QString& file : sourcesOfCore().filter(QRegularExpression(R"(\.h$)")))
            if (capturedIn(file, "namespace (cognate::\\w+)").isEmpty())
                for (const QString& name : capturedIn(file, R"(\n(?:struct|class|enum class) (\w+)(?: :[^;{]*)? \{)")) {
                    QVERIFY2(!names.contains(name), qPrintable(name + " again in " + file));
                    names << name;
                }
        QVERIFY(names.contains("FaceGraph"));
    }

    void headersKeepEigenAndBoostOutOfOtherUnits()
    {
        for (const QString& file : sourcesOfCore().filter(QRegularExpression(R"(\.h$)")))
            QVERIFY2(capturedIn(file, "#include <(Eigen|boost)/").isEmpty(), qPrintable(file));
    }
};

COGNATE_TEST(LayeringTest)

} // namespace cognate::tests

#include "layering_test.moc"
