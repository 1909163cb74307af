#include "core/model/rounding.h"

#include <numeric>

namespace gmst {

void ExactSum::add(double term)
{
    std::size_t kept = 0;
    for (const double part : parts_) {
        const double error = errorOfSum(term, part);
        term += part;
        if (error != 0) {
            parts_[kept] = error;
            ++kept;
        }
    }
    parts_.resize(kept);
    parts_.push_back(term);
}

double ExactSum::value() const
{
    return std::accumulate(parts_.begin(), parts_.end(), 0.0);
}

double ExactSum::roundedDown() const
{
    return std::accumulate(parts_.begin(), parts_.end(), 0.0, addDown);
}

} // namespace gmst
