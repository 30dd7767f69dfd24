#include "app/cli/terminal_progress.h"

#include "app/cli/output.h"

#include <csignal>
#include <cstdio>
#include <unistd.h>

namespace cognate::cli {
namespace {

std::atomic<const Progress*> interruptible = nullptr;

void redraw(const QString& text)
{
    if (isatty(STDERR_FILENO) != 0)
        std::fputs(("\r\033[K" + printable(text).toLocal8Bit()).constData(), stderr);
}

void drawBar(const Progress::Step& step)
{
    constexpr int width = 24;
    const qsizetype filled = width * step.done / std::max<qint64>(step.total, 1);
    const QString bar = QString(filled, '#').leftJustified(width, '.');
    redraw(
        QString("[%1] %2/%3 %4").arg(bar).arg(step.done).arg(step.total).arg(step.current.section('/', -1)).left(79));
}

} // namespace

TerminalProgress::TerminalProgress() : Progress(drawBar)
{
    interruptible = this;
    std::signal(SIGINT, [](int) { interruptible.load()->cancel(); });
}

TerminalProgress::~TerminalProgress()
{
    std::signal(SIGINT, SIG_DFL);
    redraw({});
}

} // namespace cognate::cli
