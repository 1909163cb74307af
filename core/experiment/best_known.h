#pragma once

#include "core/model/basics.h"

#include <QString>

#include <map>

namespace gmst {

/// The value of the best tree that has been published for an instance.
struct BestKnown {
    double value = infinity; ///< `infinity` if there is none.
    double rounding = 0;     ///< Half of its last decimal, if it has any.

    /// "equal", "better" or "worse" for a run's tree, "below-bound" if the run proves that no tree
    /// is so cheap, or nothing.
    std::string verdictOn(double lowerBound, double upperBound) const;
};

/// A table with the columns "instance" and "best_known".
class BestKnownTable {
public:
    BestKnownTable() = default;
    /// Throws an Error that names the file, the line and the cause.
    explicit BestKnownTable(const QString& path);

    /// The table may name the file without its folders, and without its extension.
    BestKnown of(const QString& file) const;
    const QString& path() const { return path_; }

private:
    QString path_;
    std::map<QString, BestKnown> byName_;
};

} // namespace gmst
