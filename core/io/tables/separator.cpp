#include "core/io/tables/separator.h"

#include "core/io/tables/cells.h"
#include "core/io/tables/headings.h"
#include "core/io/text/number_style.h"
#include "core/io/text/text.h"

namespace gmst {
namespace {

/// Makes the comma lose a tie as the separator. "100,5 200,5" is two numbers, though cutting it at
/// its commas gives "5 200", which looks like a number too.
double penaltyForCutDecimals(const Row& row)
{
    const auto isGroupedByBlanks = [](const std::string& cell) {
        return cell.find(' ') != std::string::npos && looksNumeric(cell);
    };
    return std::ranges::any_of(row.cells, isGroupedByBlanks) ? 0.5 : 0;
}

} // namespace

char separatorOf(std::string_view text, std::optional<char> known)
{
    if (known) {
        return *known;
    }
    if (upperCase(text.substr(0, 4)) == "SEP=" && text.find('\n') == 5) {
        return text[4];
    }
    constexpr int rowsSampled = 200;
    constexpr std::size_t bytesSampled = 1 << 20;
    char best = ',';
    std::pair bestScore(0, -infinity);
    bool isBestHeaded = false;
    for (const char separator : {'\t', ';', '|', ',', ' ', ':'}) {
        // First the rows that could be points, then the fewest cells that are no numbers.
        std::pair score(0, 0.0);
        bool isHeaded = false;
        for (const Row& row : firstRows(text.substr(0, bytesSampled), separator, rowsSampled)) {
            if (score.first == 0 && headsEdges(row)) {
                return separator; // Its rows may have only one number each.
            }
            isHeaded = isHeaded
                       || (score.first == 0 && row.cells.size() > 1 && !row.isComment()
                           && std::ranges::any_of(row.cells, mentionsLatitudes));
            if (const int numbers = row.numberCount(); numbers >= 2) {
                const double penalty = separator == ',' ? penaltyForCutDecimals(row) : 0;
                score = {score.first + 1, score.second + numbers - sizeOf(row.cells) - penalty};
            }
        }
        // Tabs, semicolons and bars seldom stand in a cell, so they win a tie. So does any
        // separator that cuts out a header with a latitude, since angles hold blanks and colons.
        const bool sure = (best != ',' && best != ' ') || isBestHeaded;
        if (score.first > bestScore.first || (!sure && score.first > 0 && score > bestScore)) {
            best = separator;
            bestScore = score;
            isBestHeaded = isHeaded;
        }
    }
    return best;
}

} // namespace gmst
