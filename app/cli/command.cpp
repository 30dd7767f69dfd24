#include "app/cli/command.h"

namespace cognate::cli {

Exit forEachFile(const Arguments& arguments, const Output& out,
                 const std::function<void(const QString&, Worker&)>& work)
{
    const QStringList files = arguments.operands(1);
    Worker worker;
    Exit exit = Exit::Done;
    for (const QString& file : files)
        try {
            work(file, worker);
        } catch (const Error& error) {
            out.refusal(error.message(), file);
            exit = Exit::Refused;
        }
    return exit;
}

} // namespace cognate::cli
