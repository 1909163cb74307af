#pragma once

#include "core/io/text/paths.h"

// The instances that are built in.
namespace gmst::ui {

inline QStringList builtInSamples()
{
    return filesIn(":/samples");
}

inline QString samplePath(const QString& name)
{
    return ":/samples/" + name + ".gmst";
}

} // namespace gmst::ui
