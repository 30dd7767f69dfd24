#pragma once

#include "core/features/corrections.h"

#include <QAction>

namespace cognate::ui {

class ModelDocument;
class Notice;
class Selection;

/// What a user can do to the feature tree, each action enabled while it suits the selection.
class CorrectionActions : public QObject {
    Q_OBJECT

public:
    /// The actions belong to `owner`. `prompt` asks for the second click that some of them need.
    CorrectionActions(QWidget& owner, ModelDocument& document, Selection& selection, Notice& prompt);

    [[nodiscard]] const QList<QAction*>& menu() const { return m_menu; }
    [[nodiscard]] QAction* undo() const { return m_undo; }
    [[nodiscard]] QAction* redo() const { return m_redo; }

private:
    struct Test {
        std::function<bool()> holds;
        QString whyNot;
    };

    QAction* add(QAction* action, Test suits);
    void addSeparator();
    QAction* newTypeMenu(const QString& text, Correction::Action action);
    void updateEnabled();

    void correct(Correction::Action action, FeatureType type = FeatureType::Other, Style style = Style::Plain);
    void askForName();
    void askForParent();
    void finishMove();
    void abandonMove();

    QWidget& m_owner;
    ModelDocument& m_document;
    Selection& m_selection;
    Notice& m_prompt;
    QList<QAction*> m_menu;
    QAction* m_undo = nullptr;
    QAction* m_redo = nullptr;
    std::vector<std::pair<QAction*, Test>> m_tests;
    Indices m_moving; ///< The faces of the features that wait for their new parent.
};

} // namespace cognate::ui
