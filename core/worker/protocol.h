#pragma once

#include "core/base/language.h"
#include "core/base/progress.h"
#include "core/base/units.h"
#include "core/io/limits.h"
#include "core/io/text_encoding.h"

#include <QByteArray>
#include <QLocale>
#include <QString>

#include <tuple>

/// What passes between a Worker and its process. Each message is its size as a qint64, and then its bytes. A request is
/// one message. A reply is two: the packed struct, and then its result, which may be too large to copy.
namespace cognate::protocol {

struct Request {
    QByteArray name; ///< The name under which the task is in the TaskTable.
    QByteArray task;
    int threads = 1;
    ReadingLimits limits = readingLimits();
    std::vector<FolderEncoding> encodings = folderEncodings();
    // The worker needs the parent's unit, language and locale to word its messages.
    LengthUnit unit = lengthUnit();
    QString language = cognate::language();
    QString locale = QLocale().name();

    static auto fields(auto& self)
    {
        return std::tie(self.name, self.task, self.threads, self.limits, self.encodings, self.unit, self.language,
                        self.locale);
    }
};

struct Reply {
    QString error;
    QByteArray result;      ///< It is sent on its own.
    bool isInterim = false; ///< It only tells how far the task is, and more will follow.
    Progress::Step step;

    static auto fields(auto& self)
    {
        return std::tie(self.error, self.isInterim, self.step.done, self.step.total, self.step.current,
                        self.step.preview);
    }
};

/// The argument that makes cognate-cli a worker.
constexpr const char* workerArgument = "--serve-as-worker";

} // namespace cognate::protocol
