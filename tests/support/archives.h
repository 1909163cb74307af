#pragma once

#include <QByteArray>

#include <vector>

// Packed files and workbooks, made for tests, fuzzers and benchmarks.
namespace gmst::test {

/// Paths or sheets' names, each with its content.
using Members = std::vector<std::pair<QByteArray, QByteArray>>;

QByteArray gzipped(const QByteArray& bytes);
QByteArray zipped(const Members& members);

/// Each sheet's content is the XML of its rows. `sharedTexts` is a run of <si> elements. A sheet
/// whose name starts with "hidden" is so.
QByteArray workbookOf(const Members& sheets, const QByteArray& sharedTexts = {});
/// The XML of the rows for a text whose cells have commas between them.
QByteArray sheetRows(const QByteArray& csv);

} // namespace gmst::test
