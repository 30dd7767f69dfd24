#include "ui/reuse/pieces/piece_pages.h"

namespace cognate::ui {

void addPiecePages(ReuseWorkspace& /*workspace*/, Session& /*session*/) {}

} // namespace cognate::ui
