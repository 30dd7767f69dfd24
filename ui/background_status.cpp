#include "ui/background_status.h"

#include "ui/common/controls.h"
#include "ui/common/notice.h"
#include "ui/common/progress_strip.h"

namespace cognate::ui {

BackgroundStatus::BackgroundStatus(Session& session)
{
    Indexing& indexing = session.indexing();
    PatternStore& patterns = session.patterns();
    fillWithStack(this,
                  {newStatusOf({indexing.job(), tr("Indexing"), tr("Indexing has stopped. What was read is kept."),
                                [&indexing] { return indexing.isInterrupted(); }, [&indexing] { indexing.resume(); }}),
                   newStatusOf({patterns.job(), tr("Finding patterns"), tr("The patterns are not up to date."),
                                [&patterns] { return patterns.isInterrupted(); }, [&patterns] { patterns.mine(); }})});
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
}

QWidget* BackgroundStatus::newStatusOf(const Work& work)
{
    auto* failure = new Notice;
    auto* stopped = new Notice;
    connect(&work.job, &Job::failed, failure, &Notice::tell);
    connect(&work.job, &Job::runningChanged, this, [=](bool running) {
        if (running) {
            failure->hide();
            stopped->hide();
        } else if (work.isInterrupted()) {
            stopped->offer(work.stopped, tr("Resume"), work.resume);
        }
    });
    return stack({failure, stopped, new ProgressStrip(work.job, work.activity)});
}

} // namespace cognate::ui
