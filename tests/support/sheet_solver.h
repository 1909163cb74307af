#pragma once

#include <QString>

#include <map>

namespace gmst::test {

/// By question, as in key.csv.
using SheetAnswers = std::map<QString, QString>;

/// Works an exercise sheet from its printed text alone, by code that shares nothing with the
/// program. Throws if the text lacks something, or if a Lagrangian tree is tied or should have a
/// break and has none.
SheetAnswers solveSheet(const QString& text);

} // namespace gmst::test
