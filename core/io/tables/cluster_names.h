#pragma once

#include "core/io/reading/project.h"

#include <unordered_map>

namespace gmst {

/// The cell's text in Unicode's composed form, so that an accented letter is the same however it
/// was typed.
std::string nameIn(std::string_view cell);

/// Between the parts of a name that is from several columns.
inline constexpr std::string_view clusterJoint = " / ";

/// Makes a draft's clusters from the cells that name them. "North", "north" and "North " are one
/// cluster, as are "1" and "1.0", and "ditto" is the cluster above.
class ClusterNames {
public:
    /// If `isLiteral`, every spelling is a cluster of its own.
    ClusterNames(Loaded& loaded, bool isLiteral) : loaded_(loaded), isLiteral_(isLiteral) {}

    /// `none` for an empty cell.
    int clusterIn(std::string_view cell);
    /// By cluster: whether its name stands for a missing one, as "NA" and "-1" do.
    std::vector<bool> placeholders() const;
    /// Notes the spellings that were joined, and doubts those that nearly agree. The draft may have
    /// lost nodes and clusters since they were read.
    void report() const;

private:
    Loaded& loaded_;
    bool isLiteral_;
    std::unordered_map<std::string, int> clusterOfCell_;
    std::unordered_map<std::string, int> clusterOfKey_;
    std::vector<std::string> joined_;
    int last_ = none;
};

} // namespace gmst
