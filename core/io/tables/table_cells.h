#pragma once

#include "core/io/reading/question.h"
#include "core/io/tables/column_kinds.h"
#include "core/io/text/number_style.h"

#include <map>

// From a table's cells to names, ids, clusters and numbers, for points and for matrices alike.
namespace gmst {

/// The cell's text in Unicode's composed form, so that an accented letter is the same however it
/// was typed.
std::string nameIn(std::string_view cell);

/// Takes a cell for each node. Ids that are not all distinct whole numbers are names.
void assignIds(Loaded& loaded, const Column& cells);

/// Whether it is how some program writes a value that is missing.
bool meansMissing(std::string_view cell);

/// Makes a draft's clusters from the cells that name them.
class ClusterNames {
public:
    explicit ClusterNames(Loaded& loaded) : loaded_(loaded) {}

    /// The cluster of that name, or `none` for an empty cell.
    int clusterIn(std::string_view cell, int line);
    /// Warns of names that may be slips: those that stand for nothing, and those that nearly agree.
    void warnOfDoubtfulNames() const;

private:
    Loaded& loaded_;
    std::map<std::string, int> clusterOf_;
};

/// What a number in a table stands for. Those of one kind are alike in size and in spelling.
enum class Amount : std::uint8_t {
    Length, ///< A coordinate or a cost.
    Prize,
    Small ///< It never runs to thousands: degrees, or a matrix's diagonal.
};

/// `mark` is like: comma in "1,234".
Question questionOfMark(const std::string& mark, int line, const ReadOptions& options);

/// Learns a table's decimal mark from its numbers.
class DecimalFinder {
public:
    DecimalFinder(const ReadOptions& options, char separator);

    void see(std::string_view cell, int line, Amount amount);
    /// What must be asked before the numbers can be read, if anything.
    std::optional<Question> question() const;
    /// Throws that question. Warns if a reading in thousands is possible, but too unlikely to ask.
    NumberStyle style(Loaded& loaded) const;

private:
    const ThousandsDoubt* doubtOfPoints() const;

    const ReadOptions& options_;
    char separator_;
    NumberStyle style_;
    ThousandsDoubt lengths_;
    ThousandsDoubt prizes_;
    std::string doubtfulComma_;
    int commaLine_ = 0;
};

} // namespace gmst
