#pragma once

#include "ui/export/export_formats.h"

// A frame for each of a request's records.
namespace gmst::ui {

std::string gifContent(const Snapshot& snapshot, const ExportRequest& request,
                       const Monitor& monitor);
/// As numbered PNG files. All frames are made before any takes its name.
void writeFrames(const Snapshot& snapshot, const ExportRequest& request, const Monitor& monitor);

QStringList framePaths(const ExportRequest& request);
/// A page for each record, or one for a format of one record.
std::vector<Illustration> layOutPages(const Snapshot& snapshot, const ExportRequest& request,
                                      const Monitor& monitor);

/// At most `count` records from the first to the last, denser at the start, where most happens.
std::vector<int> spreadIndices(int first, int last, int count);

} // namespace gmst::ui
