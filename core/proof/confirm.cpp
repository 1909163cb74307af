#include "core/proof/confirm.h"

#include "core/checker/checker.h"
#include "core/io/text/archives.h"
#include "core/io/text/disk.h"
#include "core/model/numbers.h"
#include "core/model/rounding.h"
#include "core/model/settings.h"
#include "core/model/tolerance.h"

#include <utility>

namespace gmst {
namespace {

/// Advice for a proof whose first bytes show that it was packed, or copied as text. Otherwise
/// empty.
std::string adviceOnProof(const QByteArray& start)
{
    if (isGzip(start)) {
        return "it is packed with gzip; unpack it first, or pipe it from gunzip -c to --proof -";
    }
    if (start.startsWith("GMST proof 1\r") || start.startsWith("GMST proof 2\r")) {
        return "its line ends were changed, as if it were text; copy it again as a binary file";
    }
    return {};
}

} // namespace

double boundProvenBy(const QString& path, const Instance& instance)
{
    InputFile file(path);
    QByteArray piece = file.nextPiece();
    if (const std::string advice = adviceOnProof(piece); !advice.empty()) {
        throw Error(path.toStdString() + ": " + advice);
    }
    bool isFirst = true;
    try {
        return checker::provenBound(instance, [&] {
            if (!std::exchange(isFirst, false)) {
                piece = file.nextPiece();
            }
            return std::string_view(piece.constData(), piece.size());
        });
    } catch (const checker::Refusal& refusal) {
        throw Error(path.toStdString() + ": the proof does not hold: " + refusal.what());
    }
}

bool confirms(const Instance& instance, double proven, double claimed)
{
    if (proven >= claimed) {
        return true;
    }
    const bool isExact = instance.isIntegral() && claimed == std::floor(claimed);
    if (claimed == infinity || isExact) {
        return false;
    }
    // Saved proofs may leave room for rounding by the size of the value, prizes and all.
    const double roomOfSavedProofs = std::min(1.0, leastTolerance * std::abs(claimed));
    const double room = allowedGap(instance, claimed, 0, negligibleGapOf(instance));
    constexpr double lastBits = 4 * std::numeric_limits<double>::denorm_min();
    return claimed - proven <= std::max(room, roomOfSavedProofs) / 2 + lastBits;
}

std::string verdictOn(const Instance& instance, double value, double proven)
{
    if (value == infinity) {
        return proven == infinity ? "infeasible" : "gap inf";
    }
    // Among costs that are not whole, even the tree's value is rounded.
    const double gap = addUp(addUp(value, -proven), errorOfValue(instance, value));
    if (gap <= 0) {
        return "optimal";
    }
    const bool isClosed =
        !instance.isIntegral()
        && gap <= allowedGap(instance, value, Settings{}.tolerance, negligibleGapOf(instance));
    return (isClosed ? "optimal within " : "gap ") + toText(gap);
}

} // namespace gmst
