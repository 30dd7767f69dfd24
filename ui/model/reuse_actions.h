#pragma once

#include <QAction>

namespace cognate::ui {

class ModelDocument;
class Selection;
class Session;

/// The actions that take the open model, or its selected faces, to the Reuse workspace.
QList<QAction*> newReuseActions(QWidget& owner, Session& session, const ModelDocument& document,
                                const Selection& selection);

} // namespace cognate::ui
