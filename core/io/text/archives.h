#pragma once

#include "core/model/stop.h"

#include <QByteArray>

#include <map>
#include <string_view>

// Packed files. Unpacking stops at the limit for a file, whatever size the file claims to have.
// Faults are ParseErrors.
namespace gmst {

bool isGzip(const QByteArray& bytes);
QByteArray gunzipped(QByteArray bytes, const Monitor& monitor);

bool isZip(std::string_view bytes);
/// The members by their paths in upper case. The limit holds for all of them together.
std::map<std::string, QByteArray> unzipped(std::string_view bytes, const Monitor& monitor);

} // namespace gmst
