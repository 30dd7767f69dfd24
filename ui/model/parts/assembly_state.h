#pragma once

#include "core/analysis/analysis.h"
#include "core/assembly/assembly_graph.h"
#include "ui/session/job.h"

namespace cognate::ui {

/// The open assembly with the users' classes, what is selected in it, and how its parts are shown.
class AssemblyState : public QObject {
    Q_OBJECT

public:
    enum class Look : std::uint8_t { Solid, Transparent, Hidden };
    enum class Colouring : std::uint8_t { Own, ByClass, ByPattern };

    explicit AssemblyState(QString library);

    /// `classed` is the model's assembly with the users' classes.
    void open(std::shared_ptr<const Analysis> model, Assembly classed);

    [[nodiscard]] Job& job() { return m_job; }
    [[nodiscard]] const std::shared_ptr<const Analysis>& model() const { return m_model; }
    [[nodiscard]] const Assembly& assembly() const { return m_assembly; }
    [[nodiscard]] const AssemblyGraph& graph() const { return m_graph; }

    /// The selected components, in rising order.
    [[nodiscard]] const Indices& selection() const { return m_selection; }
    [[nodiscard]] bool isSelected(int component) const;
    [[nodiscard]] bool areSelected(const Indices& components) const;
    /// Whether the selection is one or more instances of a single part.
    [[nodiscard]] bool isOnePartSelected() const;
    /// The joint that is singled out, or else those of the one selected part.
    [[nodiscard]] Indices shownJoints() const;
    [[nodiscard]] std::optional<int> joint() const { return m_joint; }
    void select(Indices components);
    /// Selects components. With `adding` it toggles them and keeps the rest of the selection.
    void pick(const Indices& components, bool adding);
    /// Selects a joint, and one of its parts with it.
    void selectJoint(int joint);

    [[nodiscard]] Look lookOf(int component) const { return m_looks[component]; }
    [[nodiscard]] Colouring colouring() const { return m_colouring; }
    /// The colour of each component. It is empty while the parts show their own colours.
    [[nodiscard]] std::vector<Colour> componentColours() const;
    void setLook(const Indices& components, Look look);
    void isolateSelection();
    void setColouring(Colouring colouring);

    /// Sets the class of the selected parts, wherever they are used. Without a class they go back to automatic.
    void correctClass(std::optional<ComponentClass> kind);

Q_SIGNALS:
    void opened();
    void classesChanged();
    void selectionChanged();
    void looksChanged();

private:
    QString m_library;
    std::shared_ptr<const Analysis> m_model;
    Assembly m_assembly;
    AssemblyGraph m_graph;
    Indices m_selection;
    std::optional<int> m_joint;
    std::vector<Look> m_looks;
    Colouring m_colouring = Colouring::ByClass;
    Job m_job;
};

/// The colour of the arrangement with this index.
Colour colourOfArrangement(int arrangement);

} // namespace cognate::ui
