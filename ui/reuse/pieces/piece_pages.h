#pragma once

namespace cognate::ui {

class ReuseWorkspace;
class Session;

/// Adds the pages that place a region or a freeform feature, and lets them answer the session's requests.
void addPiecePages(ReuseWorkspace& workspace, Session& session);

} // namespace cognate::ui
