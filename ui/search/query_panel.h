#pragma once

#include "ui/search/answer.h"
#include "ui/session/job.h"

#include <QWidget>

class QButtonGroup;
class QCheckBox;
class QLabel;
class QRadioButton;

namespace cognate::ui {

/// What is searched with, and what "similar" is to mean.
class QueryPanel : public QWidget {
    Q_OBJECT

public:
    explicit QueryPanel(QAction* openInModel);

    void showQuery(const Query& query);
    /// Adds what is known only once the model has been read.
    void showSubject(const Answer& answer);

Q_SIGNALS:
    void edited(const cognate::Query& query);

private:
    QWidget* newChoices();
    static QString purposeOf(Preset preset);
    [[nodiscard]] Query chosenQuery() const;
    void draw(const SharedAnalysis& subject, const Indices& faces, const Vec3& up);

    Query m_query;
    std::pair<QByteArray, Indices> m_drawn; ///< The geometry and the faces in the picture.
    QLabel* m_picture;
    QLabel* m_name;
    QLabel* m_facts;
    QButtonGroup* m_presets;
    QRadioButton* m_byFaces;
    QCheckBox* m_sameSizes;
    QRadioButton* m_byCode;
    QLabel* m_purpose;
    QCheckBox* m_inside;
    Job m_drawing;
};

} // namespace cognate::ui
