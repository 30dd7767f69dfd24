#pragma once

#include "core/library/freeform_feature_store.h"
#include "ui/session/job.h"

#include <QImage>
#include <QWidget>

class QLineEdit;
class QListWidget;

namespace cognate::ui {

class EmptyState;
class Notice;
class Session;

/// The freeform features of the library with their pictures, by name or by likeness to one.
class FeatureBrowser : public QWidget {
    Q_OBJECT

public:
    explicit FeatureBrowser(Session& session);

    void reload();
    /// Lists and selects a feature that is not stored in the library. It replaces any earlier feature of that kind.
    void showLoose(const pieces::FreeformFeature& feature, const QString& file = {});
    void rankBy(const pieces::FreeformFeature& query);
    /// Selects a feature without emitting a signal.
    void select(const QString& key);

Q_SIGNALS:
    void chosen(const QString& key, const cognate::pieces::FreeformFeature& feature);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Entry {
        QString key;
        pieces::KeptFeature kept;
        QImage picture;
        bool loose = false;
    };

    static Entry entryOf(const pieces::KeptFeature& kept, double pixelRatio);
    void list();
    void enableActions();
    [[nodiscard]] const Entry* current() const;
    void followSelection();
    void openFile();
    void saveCurrent();
    void removeCurrent();

    Session& m_session;
    std::vector<Entry> m_entries;
    std::optional<pieces::Signature> m_query;
    QString m_selected;
    int m_looseCount = 0;
    QLineEdit* m_filter;
    QListWidget* m_list;
    EmptyState* m_state;
    Notice* m_ranking;
    Notice* m_notice;
    QAction* m_similar;
    QAction* m_save;
    QAction* m_remove;
    Job m_job;
};

} // namespace cognate::ui
