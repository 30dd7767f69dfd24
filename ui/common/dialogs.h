#pragma once

#include <QWidget>

#include <functional>

/// Each returns at once, and calls back only if the user goes ahead. No event loop is nested, so a job that ends
/// meanwhile cannot pull data from under the caller.
namespace cognate::ui {

using PathChosen = std::function<void(const QString&)>;

/// What to do when the name of a new file is taken.
enum class IfPresent : std::uint8_t { AskToReplace, PassOn };

void chooseFolder(QWidget* parent, const QString& title, const PathChosen& chosen);
void chooseFile(QWidget* parent, const QString& title, const QString& filter, const PathChosen& chosen);
/// Asks for a file in one of the formats that Cognate can read.
void chooseModel(QWidget* parent, const QString& title, const PathChosen& chosen);
void chooseNewFile(QWidget* parent, const QString& title, const QString& filter, const QString& suggestedName,
                   IfPresent ifPresent, const PathChosen& chosen);

/// The button that declines reads "Cancel", unless it is given another text.
void confirm(QWidget* parent, const QString& question, const QString& verb, const std::function<void()>& confirmed,
             const QString& declining = {});
/// Goes on at once if there are no `losses`, and otherwise lists them and asks.
void askBeforeLosing(QWidget* parent, const QStringList& losses, const QString& verb,
                     const std::function<void()>& goOn);
void showProblem(QWidget* parent, const QString& message);
void showNews(QWidget* parent, const QString& message);

} // namespace cognate::ui
