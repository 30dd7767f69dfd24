#include "core/base/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <atomic>

namespace cognate {
namespace {

std::atomic<qsizetype> currentLanguage = 0;

QString systemLanguage()
{
    for (const QString& name : QLocale::system().uiLanguages())
        for (const QString& code : languages)
            if (QLocale(name).language() == QLocale(code).language() &&
                QLocale(name).script() == QLocale(code).script())
                return code;
    return languages.front();
}

} // namespace

void setLanguage(const QString& code)
{
    const QString chosen = languages.contains(code) ? code : systemLanguage();
    currentLanguage = languages.indexOf(chosen);
    QCoreApplication* application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>("language"));
    const QString qtFolder = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    for (const QString& catalogue : {qtFolder + "/qtbase_" + chosen, QString(":/translations/cognate_" + chosen)}) {
        auto* translator = new QTranslator(application);
        translator->setObjectName("language");
        if (translator->load(catalogue))
            QCoreApplication::installTranslator(translator);
    }
}

QString language()
{
    return languages[currentLanguage];
}

QString listOfAll(const QStringList& items)
{
    return items.size() < 2 ? items.value(0)
                            : QCoreApplication::translate("List", "%1 and %2", "ends a list")
                                  .arg(commaList(items.first(items.size() - 1)), items.back());
}

QString commaList(const QStringList& items)
{
    return items.join(QCoreApplication::translate("List", ", ", "stands between the items of a list"));
}

} // namespace cognate
