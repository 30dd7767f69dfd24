#pragma once

#include "core/base/error.h"

#include <QStringList>

#include <optional>
#include <vector>

/// Slurm's commands. Each function throws an Error with Slurm's own words if its command fails.
namespace cognate::cli::slurm {

struct Job {
    QString id;
    QString cluster; ///< It is empty for the local cluster.

    /// Writes the job as "sbatch --parsable" does: the id, and after a semicolon any cluster.
    [[nodiscard]] QString text() const;
    static std::optional<Job> fromText(const QString& line);
};

using Jobs = std::vector<Job>;

/// The site does not allow an array of so many tasks, or of so high an index.
class ArrayTooLarge : public Error {
public:
    using Error::Error;
};

Job submit(const QStringList& arguments);

/// Whether any of some jobs on one cluster is still waiting or running, in whichever partition.
bool isAnyQueued(const Jobs& jobs);

void cancel(const Jobs& jobs);

} // namespace cognate::cli::slurm
