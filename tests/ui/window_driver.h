#pragma once

#include "ui/common/card_view.h"
#include "ui/main_window.h"

#include <QTemporaryDir>
#include <QTest>
#include <QTreeWidget>

#include <functional>

#define EVENTUALLY(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, patienceInMilliseconds)
#define EVENTUALLY_EQUAL(actual, expected) QTRY_COMPARE_WITH_TIMEOUT(actual, expected, patienceInMilliseconds)

#define WINDOW_TEST_MAIN(Test)                                                                                         \
    int main(int argc, char** argv)                                                                                    \
    {                                                                                                                  \
        return cognate::test::runWindowTest(argc, argv, [] { return std::make_unique<Test>(); });                      \
    }

namespace cognate::test {

/// Jobs take as long as the machine's load makes them. The limit only ends a test that has failed.
extern const int patienceInMilliseconds;

/// Starts the application as the program does, but in a home folder of its own.
int runWindowTest(int argc, char** argv, const std::function<std::unique_ptr<QObject>()>& newTest);

/// The real window on a library of its own, used as a user would. What cannot be found or clicked throws.
class WindowDriver {
public:
    /// With `folder`, waits until its patterns have been found.
    explicit WindowDriver(const QString& folder = {});

    [[nodiscard]] ui::MainWindow& window() const { return *m_window; }
    /// In a folder that lasts as long as the driver.
    [[nodiscard]] QString path(const QString& name) const { return m_scratch.filePath(name); }
    void restart(const QString& library = {});
    void waitUntilIdle() const;

    template <class Widget>
    [[nodiscard]] Widget& find(const QString& name = {}) const
    {
        Widget* found = nullptr;
        waitFor(Widget::staticMetaObject.className() + (' ' + name), [&] {
            for (Widget* widget : m_window->findChildren<Widget*>(name))
                found = widget->isVisible() ? widget : found;
            return found != nullptr;
        });
        return *found;
    }

    /// Whether a visible label holds the text, as plain text.
    [[nodiscard]] bool says(const QString& text) const;
    [[nodiscard]] bool offers(const QString& buttonText) const;
    [[nodiscard]] QStringList titles(const QString& cardView) const;
    /// The cells of each row, joined by '|'.
    [[nodiscard]] QStringList rows(const QString& tree) const;
    [[nodiscard]] QStringList selectedRows(const QString& tree) const;

    void press(const QString& buttonText) const;
    /// An entry of a menu, or of the submenu with that title.
    void choose(const QString& entry, const QString& submenu = {}) const;
    void type(const QString& field, const QString& text) const;
    /// The first card or row whose text has `text` in it.
    void click(const QString& view, const QString& text, Qt::KeyboardModifiers modifiers = {},
               Qt::MouseButton button = Qt::LeftButton) const;
    /// One of those that show on a card under the mouse.
    void clickButtonOnCard(const QString& view, const QString& title, int button) const;
    void clickTab(const QString& text) const;
    void answerFileDialog(const QString& path) const;

private:
    static void waitFor(const QString& what, const std::function<bool()>& happened);

    QTemporaryDir m_scratch;
    std::unique_ptr<ui::MainWindow> m_window;
};

} // namespace cognate::test
