#pragma once

#include "core/library/marks.h"
#include "core/search/listing.h"

#include <QTreeView>

namespace cognate::ui {

/// Some of the library's models, in the order in which they are shown.
struct ShownModels {
    std::shared_ptr<const std::vector<ListedModel>> all;
    Indices chosen;
    Marks marks;

    [[nodiscard]] int count() const { return sizeOf(chosen); }
    [[nodiscard]] const ListedModel& at(int place) const { return (*all)[chosen[place]]; }
};

/// Models as rows, with their sizes and dates. Its actions form its context menu.
class ModelTable : public QTreeView {
    Q_OBJECT

public:
    ModelTable();

    /// Keeps the selection and the scroll position.
    void showModels(ShownModels models, const Listing& listing);
    [[nodiscard]] QStringList selectedFiles() const;

Q_SIGNALS:
    void opened(const QString& file);
    /// The user has clicked the heading of a column that the models can be sorted by.
    void orderChosen(cognate::Listing::Order order);

private:
    class Rows;

    Rows* m_rows;
};

} // namespace cognate::ui
