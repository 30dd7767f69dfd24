#include "ui/about.h"

#include "ui/common/look.h"

#include <QApplication>
#include <QMessageBox>

#include <Standard_Version.hxx>

namespace cognate::ui {
namespace {

struct AboutText {
    Q_DECLARE_TR_FUNCTIONS(About)
};

const QStringList papers{"J. Bai, H. Luo, F. Qin: <i>Design pattern modeling and extraction for CAD models</i>. "
                         "Advances in Engineering Software, 2016.",
                         "J. Bai: <i>Semantic-based automatic extraction of reusable regions in 3D CAD models</i>.",
                         "C. Wang, J. S. M. Vergeest, P. J. Stappers: <i>Design reuse in product shape modeling: "
                         "global and local shape reuse</i>.",
                         "W. Pan, X. Chen, S. Gao: <i>Automatic shape adaptation for parametric solid models</i>. "
                         "Computer-Aided Design, 2015.",
                         "K. Lupinetti: <i>Identification de caractéristiques de forme et de structure d'assemblages "
                         "de pièces CAO pour la recherche dans des bases de données</i>. Doctoral thesis, 2018."};

} // namespace

void showAbout(QWidget* parent)
{
    auto* box = new QMessageBox(parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setWindowTitle(AboutText::tr("About Cognate"));
    box->setIconPixmap(icon("cognate").pixmap(64));
    box->setTextFormat(Qt::RichText);
    box->setText(
        QString("<h3>Cognate %1</h3><p>%2</p><p>%3</p><p>%4</p><ul><li>%5</li></ul>")
            .arg(QApplication::applicationVersion(),
                 AboutText::tr("Reuse what your team has already designed. Free software under the MIT licence."),
                 AboutText::tr("It uses Qt %1 under the GNU LGPL 3, and Open CASCADE Technology %2 under the GNU LGPL "
                               "2.1 with its "
                               "exception; also Eigen, Boost, Assimp, SQLite, libzip, zlib, libpng and gperftools.")
                     .arg(qVersion(), OCC_VERSION_COMPLETE),
                 AboutText::tr("Its methods come from five papers:"), papers.join("</li><li>")));
    box->open();
}

} // namespace cognate::ui
