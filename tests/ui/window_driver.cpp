#include "tests/ui/window_driver.h"

#include "ui/common/card_painting.h"
#include "ui/session/session.h"
#include "ui/startup.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QSettings>
#include <QStandardPaths>

#include <clocale>

namespace cognate::test {
namespace {

QAbstractButton* usableButton(const QWidget& window, const QString& text)
{
    for (QAbstractButton* button : window.findChildren<QAbstractButton*>())
        if (button->isVisible() && button->isEnabled() && button->text().remove('&') == text)
            return button;
    return nullptr;
}

QStringList rowTexts(QTreeWidget& tree, QTreeWidgetItemIterator::IteratorFlags which)
{
    QStringList texts;
    for (QTreeWidgetItemIterator item(&tree, which); *item != nullptr; ++item) {
        QStringList cells;
        for (int column = 0; column < tree.columnCount(); ++column)
            cells << (*item)->text(column).trimmed();
        texts << cells.join('|');
    }
    return texts;
}

} // namespace

const int patienceInMilliseconds = qEnvironmentVariableIsSet("COGNATE_IMPATIENT") ? 15'000 : 120'000;

int runWindowTest(int argc, char** argv, const std::function<std::unique_ptr<QObject>()>& newTest)
{
    const QTemporaryDir home;
    qputenv("HOME", home.path().toLocal8Bit());
    qputenv("XDG_RUNTIME_DIR", home.path().toLocal8Bit());
    QStandardPaths::setTestModeEnabled(true);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    ui::chooseDisplay();
    const QApplication application(argc, argv);
    std::setlocale(LC_NUMERIC, "C");
    QLocale::setDefault(QLocale::English);
    QApplication::setOrganizationName("cognate");
    QSettings().setValue("look/language", "en");
    return QTest::qExec(newTest().get(), argc, argv);
}

WindowDriver::WindowDriver(const QString& folder)
{
    restart();
    if (!folder.isEmpty())
        m_window->open(folder);
    waitUntilIdle();
}

void WindowDriver::restart(const QString& library)
{
    m_window.reset();
    m_window = std::make_unique<ui::MainWindow>(library.isEmpty() ? path("library.db") : library);
    m_window->show();
    waitFor("the window", [&] { return QTest::qWaitForWindowExposed(m_window.get()); });
}

void WindowDriver::waitUntilIdle() const
{
    ui::Session& session = *m_window->session();
    waitFor("the end of all work",
            [&] { return session.indexing().isIdle() && !session.patterns().job().isRunning(); });
}

void WindowDriver::waitFor(const QString& what, const std::function<bool()>& happened)
{
    if (!QTest::qWaitFor(happened, patienceInMilliseconds))
        throw std::runtime_error("Waited in vain for " + what.toStdString());
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest); // What has just appeared needs its place.
}

bool WindowDriver::says(const QString& text) const
{
    return anyOf(m_window->findChildren<QLabel*>(), [&](const QLabel* label) {
        return label->isVisible() && label->textFormat() == Qt::PlainText && label->text().contains(text);
    });
}

bool WindowDriver::offers(const QString& buttonText) const
{
    return usableButton(*m_window, buttonText) != nullptr;
}

QStringList WindowDriver::titles(const QString& cardView) const
{
    QStringList found;
    for (const ui::Card& card : m_window->findChild<ui::CardView*>(cardView)->cards())
        found << card.title;
    return found;
}

QStringList WindowDriver::rows(const QString& tree) const
{
    return rowTexts(find<QTreeWidget>(tree), QTreeWidgetItemIterator::All);
}

QStringList WindowDriver::selectedRows(const QString& tree) const
{
    return rowTexts(find<QTreeWidget>(tree), QTreeWidgetItemIterator::Selected);
}

void WindowDriver::press(const QString& buttonText) const
{
    waitFor("the button " + buttonText, [&] { return offers(buttonText); });
    // A radio button takes clicks only on its text, which may end before its middle.
    QWidget* button = usableButton(*m_window, buttonText);
    QTest::mouseClick(button, Qt::LeftButton, {}, {12, button->height() / 2});
}

void WindowDriver::choose(const QString& entry, const QString& submenu) const
{
    QAction* found = nullptr;
    const auto lookIn = [&](const QList<QAction*>& actions) {
        for (QAction* action : actions)
            if (const auto* owner = qobject_cast<QWidget*>(action->parent());
                action->isEnabled() && action->text() == entry &&
                (found == nullptr || owner == nullptr || owner->isVisible()))
                found = action; // Of namesakes, the one whose owner is in sight.
    };
    waitFor("the menu entry " + entry, [&] {
        if (submenu.isEmpty())
            lookIn(m_window->findChildren<QAction*>());
        for (const QMenu* menu : m_window->findChildren<QMenu*>())
            if (menu->title() == submenu && menu->menuAction()->isEnabled())
                lookIn(menu->actions());
        return found != nullptr;
    });
    found->trigger();
}

void WindowDriver::type(const QString& field, const QString& text) const
{
    auto& edit = find<QLineEdit>(field);
    edit.clear();
    QTest::keyClicks(&edit, text);
}

void WindowDriver::click(const QString& view, const QString& text, Qt::KeyboardModifiers modifiers,
                         Qt::MouseButton button) const
{
    auto& list = find<QAbstractItemView>(view);
    const auto matches = [&] {
        return list.model()->match(list.model()->index(0, 0), Qt::DisplayRole, text, 1,
                                   Qt::MatchContains | Qt::MatchRecursive);
    };
    waitFor(text + " in " + view, [&] { return !matches().empty(); });
    list.scrollTo(matches().front());
    QTest::mouseClick(list.viewport(), button, modifiers, list.visualRect(matches().front()).center());
}

void WindowDriver::clickButtonOnCard(const QString& view, const QString& title, int button) const
{
    waitFor(title, [&] { return titles(view).contains(title); });
    auto& cards = find<ui::CardView>(view);
    const QModelIndex card = cards.model()->index(static_cast<int>(titles(view).indexOf(title)), 0);
    cards.scrollTo(card);
    QTest::mouseClick(cards.viewport(), Qt::LeftButton, {},
                      ui::cardButtonRect(cards.visualRect(card), button).center());
}

void WindowDriver::clickTab(const QString& text) const
{
    QTabBar* owner = nullptr;
    int found = 0;
    waitFor("the tab " + text, [&] {
        for (QTabBar* bar : m_window->findChildren<QTabBar*>())
            for (int tab = 0; tab < bar->count(); ++tab)
                if (bar->isVisible() && bar->tabText(tab) == text) {
                    owner = bar;
                    found = tab;
                }
        return owner != nullptr;
    });
    QTest::mouseClick(owner, Qt::LeftButton, {}, owner->tabRect(found).center());
}

void WindowDriver::answerFileDialog(const QString& path) const
{
    QDialog& dialog = find<QFileDialog>();
    find<QLineEdit>("fileNameEdit").setText(path);
    dialog.accept();
}

} // namespace cognate::test
