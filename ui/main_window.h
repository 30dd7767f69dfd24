#pragma once

#include "core/library/library.h"

#include <QMainWindow>

#include <memory>

namespace cognate::ui {

class Session;

/// Shows one library at a time.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Creates the library if there is no such file. If it cannot be used, the window says why and offers another.
    explicit MainWindow(const QString& library);
    /// Cancels all work, and waits for it.
    ~MainWindow() override;

    /// Adds a folder to the library, or opens a file in Model.
    void open(const QString& fileOrFolder);

    /// Null while no library is open.
    [[nodiscard]] Session* session() const { return m_session.get(); }

    /// The library that the user last opened from the menu if it is still there, and else their own.
    static QString lastLibrary();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addMenus();
    void newLibrary();
    void chooseLibrary();
    /// Asks first if that would lose work.
    void switchLibrary(const QString& path, Library::IfMissing ifMissing);
    void openLibrary(const QString& path, Library::IfMissing ifMissing);
    void showWorkspaces();
    void showSettings();
    void offerToReword();
    /// What closing the library would lose or stop, in sentences.
    [[nodiscard]] QStringList losses() const;
    void refuseLibrary(const QString& reason);

    QAction* m_newLibrary = nullptr;
    QAction* m_openLibrary = nullptr;
    QMenu* m_fileMenu = nullptr;
    QAction* m_endOfLibraryActions = nullptr;
    QMenu* m_goMenu = nullptr;
    bool m_mayClose = false;
    std::unique_ptr<Session> m_session;
};

} // namespace cognate::ui
