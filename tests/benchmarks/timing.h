#pragma once

#include <QStringList>

#include <functional>

namespace benchmark {
class State;
} // namespace benchmark

namespace cognate::tests {

/// By the wall clock.
double secondsOf(const std::function<void()>& work);

double processorSecondsOf(const std::function<void()>& work);

struct Cost {
    double seconds = 0;
    double peakMegabytes = 0; ///< Of its largest process.
};

/// Runs cognate-cli and drops its output. Throws unless it succeeds.
Cost costOfCommand(const QStringList& words);

double medianOf(std::vector<double> values);

/// The STEP files below a folder, by path.
QStringList stepFilesIn(const QString& folder);

/// The main() of a benchmark that runs once, on the STEP files of the folder that it is given or on the sample parts.
int runOnParts(int argc, char** argv, const char* name, void (*measure)(benchmark::State&, const QStringList& files));

} // namespace cognate::tests
