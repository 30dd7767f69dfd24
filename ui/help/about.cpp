#include "ui/help/about.h"

#include "ui/common/look.h"

#include <QApplication>
#include <QMessageBox>

#include <Standard_Version.hxx>

#include <array>

namespace cognate::ui {
namespace {

struct AboutText {
    Q_DECLARE_TR_FUNCTIONS(About)
};

struct Paper {
    const char* authors; ///< Null where the text that was used does not name them.
    const char* title;
};

constexpr std::array<Paper, 5> papers{{
    {nullptr, "Design pattern modeling and extraction for CAD models"},
    {"J. Bai", "Semantic-based automatic extraction of reusable regions in 3D CAD models"},
    {"C. Wang, J. S. M. Vergeest, P. J. Stappers",
     "Design reuse in product shape modeling: global and local shape reuse"},
    {"W. Pan, X. Chen, S. Gao", "Automatic shape adaptation for parametric solid models"},
    {"K. Lupinetti", "Identification de caractéristiques de forme et de structure d'assemblages de pièces CAO pour la "
                     "recherche dans des bases de données"},
}};

QString citations()
{
    QString items;
    for (const Paper& paper : papers)
        items += paper.authors ? QString("<li>%1: <i>%2</i></li>").arg(paper.authors, paper.title)
                               : QString("<li><i>%1</i></li>").arg(paper.title);
    return items;
}

} // namespace

void showAbout(QWidget* parent)
{
    auto* box = new QMessageBox(parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setWindowTitle(AboutText::tr("About Cognate"));
    box->setIconPixmap(icon("cognate").pixmap(64));
    box->setTextFormat(Qt::RichText);
    box->setText(
        QString("<h3>Cognate %1</h3><p>%2</p><p>%3</p><p>%4</p><ul>%5</ul>")
            .arg(QApplication::applicationVersion(),
                 AboutText::tr("Reuse what your team has already designed. Free software under the MIT licence."),
                 AboutText::tr("It uses Qt %1 under the GNU LGPL 3, and Open CASCADE Technology %2 under the GNU LGPL "
                               "2.1 with its "
                               "exception; also Eigen, Boost, Assimp, SQLite, libzip, zlib, libpng and gperftools.")
                     .arg(qVersion(), OCC_VERSION_COMPLETE),
                 AboutText::tr("Its methods come from five papers:"), citations()));
    box->open();
}

} // namespace cognate::ui
