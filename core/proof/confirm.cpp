#include "core/proof/confirm.h"

#include "core/checker/checker.h"
#include "core/io/disk.h"
#include "core/model/tolerance.h"

namespace gmst {

double boundProvenBy(const QString& path, const Instance& instance)
{
    InputFile file(path);
    QByteArray piece;
    try {
        return checker::provenBound(instance, [&] {
            piece = file.nextPiece();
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
    constexpr double lastBits = 4 * std::numeric_limits<double>::denorm_min();
    return claimed < infinity && !isExact
           && claimed - proven <= allowedGap(claimed, 0, negligibleGapOf(instance)) / 2 + lastBits;
}

} // namespace gmst
