#include "ui/session/session.h"

namespace cognate::ui {

Session::Session(const QString& library)
    : m_library(library), m_thumbnails(library), m_patterns(library), m_indexing(library)
{
    // While a long run goes on, the patterns of what has been read so far are worth seeing.
    m_interimMining.setSingleShot(true);
    m_interimMining.setInterval(std::chrono::seconds(8));
    connect(&m_interimMining, &QTimer::timeout, &m_patterns, &PatternStore::mine);
    const auto planInterimMining = [this] {
        if (m_indexing.job().isRunning() && !m_patterns.job().isRunning())
            m_interimMining.start();
        else
            m_interimMining.stop();
    };
    connect(&m_patterns.job(), &Job::runningChanged, this, planInterimMining);
    connect(&m_indexing.job(), &Job::runningChanged, this, [this, planInterimMining](bool running) {
        if (!running)
            m_patterns.mine();
        planInterimMining();
    });
    connect(this, &Session::correctionsChanged, &m_patterns, &PatternStore::mine);
    connect(&m_indexing, &Indexing::contentsChanged, this,
            [this] { m_thumbnails.setUpAxes(m_indexing.contents().upAxes); });
    m_patterns.mine();
    m_indexing.update();
}

void Session::noteReplay(const QByteArray& geometry, const Corrections& corrections, Proof proof)
{
    m_proofs[geometry + correctionsToJson(corrections)] = proof;
    Q_EMIT replayed();
}

Proof Session::proofOf(const QByteArray& geometry, const Corrections& corrections) const
{
    return m_proofs.value(geometry + correctionsToJson(corrections), Proof::NotReplayed);
}

void Session::noteRereading(const QByteArray& geometry)
{
    Q_EMIT correctionsChanged();
    Q_EMIT reread(geometry);
}

} // namespace cognate::ui
