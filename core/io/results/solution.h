#pragma once

#include "core/io/reading/project.h"
#include "core/model/record.h"

// A tree in the user's terms: which sites are chosen, and what each is linked to.
namespace gmst {

/// The tree hangs from the first cluster's node, so each other chosen node has one link, toward it.
/// The links are the tree's edges, each once.
struct Site {
    bool chosen = false;
    int link = none;
    double cost = 0; ///< Of the link.
};

/// By node. None is chosen if the tree does not exist.
std::vector<Site> sitesOf(const Draft& draft, const Tree& tree);

/// As this system's spreadsheets write numbers.
DecimalMark localDecimalMark();

struct SolutionCell {
    std::string text;
    bool isNumber = false;
};
using SolutionRows = std::vector<std::vector<SolutionCell>>;

/// The headings, and then a row for each of these nodes.
SolutionRows solutionRows(const Draft& draft, const Tree& tree, const std::vector<int>& nodes,
                          DecimalMark mark);
/// Lines that end in CR LF, with no cell that a spreadsheet would run as a formula.
std::string separatedText(const SolutionRows& rows, char separator);

/// With the byte order mark by which Excel knows UTF-8. Where the decimal mark is a comma, Excel
/// expects semicolons between the cells.
Written solutionCsv(const Draft& draft, const Result& result, DecimalMark mark);
/// A point for each node and a line for each link. Throws an Error if the nodes have no positions.
Written solutionGeoJson(const Draft& draft, const Result& result);

/// A kind of file that `gmst solve --solution` writes. The option's help and its error are made
/// from the list of these.
struct SolutionFormat {
    std::string extension; ///< Without the dot.
    /// Throws an Error if the format cannot hold this instance's solution.
    Written (*write)(const Draft& draft, const Result& result, DecimalMark mark);
};

const std::vector<SolutionFormat>& allSolutionFormats();

} // namespace gmst
