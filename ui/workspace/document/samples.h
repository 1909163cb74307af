#pragma once

#include "core/io/text/paths.h"

// The instances that are built in.
namespace gmst::ui {

/// Whether the path is of a sample or a lesson inside the program, and not of a file on disk.
inline bool isBuiltIn(const QString& path)
{
    return path.startsWith(":/");
}

inline QStringList builtInSamples()
{
    return filesIn(":/samples");
}

inline QString samplePath(const QString& name)
{
    return ":/samples/" + name + ".gmst";
}

} // namespace gmst::ui
