#pragma once

#include <QString>

#include <map>
#include <set>

namespace gmst::test {

/// By question, as in key.csv.
using SheetAnswers = std::map<QString, QString>;

/// Each slip that a student can make in a question, by a few words of its hint, with the answer
/// that it leads to. A slip may be listed that leads to the right answer.
using SheetSlips = std::map<QString, std::set<std::pair<QString, QString>>>;

struct WorkedSheet {
    SheetAnswers answers; ///< Also for the cells that the sheet fills in itself.
    SheetSlips slips;
};

/// Works an exercise sheet from its printed text alone, by code that shares nothing with the
/// program. Throws if the text lacks something, or if a Lagrangian tree is tied or should have a
/// break and has none.
WorkedSheet solveSheet(const QString& text);

} // namespace gmst::test
