#pragma once

#include "core/model/names.h"

#include <cstdint>
#include <memory>

namespace gmst::ui {

class Diagram;

/// The interactive pictures that the second chart can show in place of a measure.
enum class DiagramKind : std::uint8_t { Dual, Step, Contours, Ledger, Branches };

struct DiagramInfo {
    DiagramKind kind;
    const char* word; ///< In lessons and for --view.
    const char* title;
    const char* shortcut; ///< Alt+1 to Alt+4 are taken: they answer a lesson's question.
    const char* hint;     ///< One line on how to work it.
    std::unique_ptr<Diagram> (*make)();
    bool showsPrices;                 ///< If so, the iteration is replayed to get its prices.
    int taggedPrices = 0;             ///< How many of the chosen prices the canvas marks beside it.
    const char* buttonText = nullptr; ///< If set, a button with this text stands over the chart.
};

// Each is defined beside its class.
std::unique_ptr<Diagram> makePriceDiagram();
std::unique_ptr<Diagram> makeStepDiagram();
std::unique_ptr<Diagram> makeContourDiagram();
std::unique_ptr<Diagram> makeLedgerDiagram();
std::unique_ptr<Diagram> makeBranchDiagram();

inline constexpr std::array allDiagrams{
    DiagramInfo{
        DiagramKind::Dual, "dual", "Bound against one price", "Alt+5",
        "Drag the ring, or press ← → (Shift: kink to kink). Click a node, or press ↑ ↓, for "
        "another price.",
        makePriceDiagram, true, 1, "Dual function"},
    DiagramInfo{DiagramKind::Step, "step", "Bound along the step", "Alt+6",
                "Paper rule: drag the ring, or press ← →, to change α. Point, or press ↑ ↓, for "
                "trees.",
                makeStepDiagram, true},
    DiagramInfo{DiagramKind::Contours, "contours", "Bound over two prices", "Alt+7",
                "Drag the ring, or press the arrow keys, to move the start. Click nodes for other "
                "prices.",
                makeContourDiagram, true, 2},
    DiagramInfo{DiagramKind::Ledger, "ledger", "Ledger of one parcel", "Alt+8",
                "Press ↑ ↓ for another parcel. A line joins two payments that cancel.",
                makeLedgerDiagram, true, 1, "Ledger"},
    DiagramInfo{DiagramKind::Branches, "branches", "Branch tree", "Alt+9",
                "Click a branch to see it. Up: with the node. Shift+Up: without it. Down: back. "
                "Scroll, + and − zoom.",
                makeBranchDiagram, false, 0, "Branch tree"},
};

inline const DiagramInfo& describe(DiagramKind kind)
{
    return allDiagrams.at(static_cast<std::size_t>(kind));
}

} // namespace gmst::ui

template <> struct gmst::Names<gmst::ui::DiagramKind> {
    static constexpr std::array words = wordsOf(ui::allDiagrams);
};
