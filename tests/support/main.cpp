#include "tests/support/suite.h"

#include <QTemporaryDir>

#include <clocale>
#include <cstdio>

std::map<QString, cognate::tests::TestRunner>& cognate::tests::testClasses()
{
    static std::map<QString, TestRunner> classes;
    return classes;
}

int main(int argc, char* argv[])
{
    // Neither the tests nor the programs that they start may come near the user's own library.
    const QTemporaryDir dataHome;
    qputenv("XDG_DATA_HOME", QFile::encodeName(dataHome.path()));
    qputenv("XDG_CACHE_HOME", QFile::encodeName(dataHome.filePath("cache")));
    const QCoreApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C");
    QLocale::setDefault(QLocale::c());

    const QStringList arguments = QCoreApplication::arguments().mid(1);
    for (const auto& [sourceFile, run] : cognate::tests::testClasses())
        if (sourceFile.endsWith('/' + arguments.value(0) + "_test.cpp"))
            return run(arguments);
    std::fputs("Usage: cognate-tests FOLDER/NAME [FUNCTION...], for the class in tests/FOLDER/NAME_test.cpp\n", stderr);
    return 1;
}
