#pragma once

#include "ui/lessons/lesson.h"

// A lesson names a node or a cluster by its name. Where that would be misread, it gives "#" and the
// node's id, or the cluster's place from 1.
namespace gmst::ui {

QString referenceToNode(const Draft& draft, int node);
QString referenceToCluster(const Draft& draft, int cluster);

/// Both throw an Error if there is none.
int nodeReferredTo(const Draft& draft, const QString& reference);
int clusterReferredTo(const Draft& draft, const QString& reference);
/// Likewise.
std::vector<Pointer> pointersOf(const PageState& shown, const Draft& draft);

} // namespace gmst::ui
