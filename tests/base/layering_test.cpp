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

QStringList filesUnder(const QString& folder, const QStringList& patterns)
{
    QStringList files;
    for (QDirIterator walk(folder, patterns, QDir::Files, QDirIterator::Subdirectories); walk.hasNext();)
        files << walk.next();
    return files;
}

QStringList sourcesOfCore()
{
    return filesUnder(coreFolder, {"*.h", "*.cpp"});
}

/// The qualified names of the types that a file defines, except those in anonymous namespaces.
QStringList linkedTypesIn(const QString& path)
{
    const QRegularExpression opening(R"(^namespace ?([\w:]*) \{)");
    const QRegularExpression definition(R"(^(?:struct|class|enum class) (\w+)(?: final)?(?: :.*| \{.*)?$)");
    QStringList scopes;
    QStringList types;
    for (const QString& line : QString::fromUtf8(contentOf(path)).split('\n'))
        if (const auto scope = opening.match(line); scope.hasMatch())
            scopes << scope.captured(1);
        else if (line.startsWith("} // namespace") && !scopes.isEmpty())
            scopes.removeLast();
        else if (const auto type = definition.match(line); type.hasMatch() && !scopes.contains(""))
            types << scopes.join("::") + "::" + type.captured(1);
    return types;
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
        for (const QString& folder : QStringList{"app", "core", "resources", "ui"})
            for (const QString& file : filesUnder(COGNATE_SOURCE_DIR "/" + folder, {"*.h", "*.cpp"}))
                for (const QString& name : linkedTypesIn(file)) {
                    QVERIFY2(!names.contains(name), qPrintable(name + " again in " + file));
                    names << name;
                }
        for (const char* known : {"cognate::FaceGraph", "cognate::pieces::HeightField", "cognate::ui::Viewer"})
            QVERIFY2(names.contains(known), known);
    }

    /// A test that drops out of its folder's list would otherwise never fail again.
    void everyTestIsInTheBuild()
    {
        const QStringList files = filesUnder(COGNATE_SOURCE_DIR "/tests", {"*_test.cpp"});
        QVERIFY(files.contains(COGNATE_SOURCE_DIR "/tests/base/layering_test.cpp"));
        for (const QString& file : files) {
            const QString name = file.section('/', -1).remove("_test.cpp");
            const QString pattern =
                R"(cognate_(?:test|test_classes|window_test)\([^)]*\b()" + name + R"()(?:_test)?\b)";
            QVERIFY2(!capturedIn(file.section('/', 0, -2) + "/CMakeLists.txt", pattern).isEmpty(), qPrintable(file));
        }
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
