#pragma once

#include <QFile>

namespace gmst::test {

/// This process's "VmRSS", its memory now, or "VmHWM", its peak. Zero where the system does not
/// say.
inline double megabytesOf(const QString& field)
{
    QFile status("/proc/self/status");
    const QString text = status.open(QIODevice::ReadOnly) ? status.readAll() : QByteArray();
    return text.section(field + ':', 1).simplified().section(' ', 0, 0).toDouble() / 1024;
}

} // namespace gmst::test
