#include "app/cli/pieces/piece_arguments.h"
#include "app/cli/terminal_progress.h"

namespace cognate::cli {
namespace {

Exit runTransplant(const Arguments& arguments, const Output& out)
{
    const QStringList files = arguments.operands(2, 2);
    const pieces::RegionSource region{files[0], arguments.faces("faces"), arguments.has("flip"),
                                      featureSizesOf(arguments)};
    pieces::Destination destination{files[1], siteOf(arguments, "on"), arguments.requiredText("output")};
    std::ranges::copy(sideDistancesOf(arguments), destination.site.fromSides.begin());
    printReview(pieces::PieceWorker().transplant(region, destination, TerminalProgress()), destination.output, out);
    return Exit::Done;
}

} // namespace

Command transplantCommand()
{
    return {"transplant",
            "SOURCE TARGET",
            "Place a region or a feature of one part on another.",
            QList<QCommandLineOption>{{"faces", "The region's faces in the source. Its fillets come along.", "IDS"},
                                      {"at", "The point on the target for the middle of its footprint.", "X,Y,Z"},
                                      {"on", "The target's face: its centre, or with --at the nearest point.", "ID"},
                                      {"turn", "Anticlockwise, seen from outside (0).", "DEGREES"},
                                      {"scale", "Its size, as a factor (1).", "S"},
                                      {"flip", "Seat a region that goes through a wall by its other end."},
                                      {"output", "The STEP file to write.", "OUT"}} +
                featureSizeOptions() + limitOptions(),
            {"transplant bracket.step plate.step --faces 7-12 --at 40,25,8 --output new.step",
             "transplant bracket.step plate.step --faces 7-12 --on 3 --turn 45 --output new.step",
             "transplant flange.step plate.step --faces 4-10 --on 3 --from 1:40 --from 2:30 --count 8 --screw M5 "
             "--output new.step"},
            runTransplant};
}

} // namespace cognate::cli
