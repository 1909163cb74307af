#include "core/experiment/best_known.h"

#include "core/io/tables/table.h"
#include "core/io/text/disk.h"
#include "core/io/text/encoding.h"
#include "core/io/text/number_style.h"
#include "core/io/text/text.h"
#include "core/model/settings.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <span>

namespace gmst {
namespace {

QString textIn(const Row& row, int column)
{
    return QString::fromStdString(std::string(row.text(column)));
}

int columnHeaded(const Row& header, const QString& heading)
{
    for (int column = 0; column < header.width(); ++column) {
        if (textIn(header, column).toLower().replace(' ', '_').replace('-', '_') == heading) {
            return column;
        }
    }
    return none;
}

std::map<QString, BestKnown> bestKnownIn(const Row& header, std::span<const Row> rows)
{
    const int names = columnHeaded(header, "instance");
    const int values = columnHeaded(header, "best_known");
    NumberStyle style;
    for (const Row& row : rows) {
        style.learnFrom(row.text(values));
    }
    std::map<QString, BestKnown> byName;
    for (const Row& row : rows) {
        if (row.isComment
            || QStringList{"", "-", "NA", "n/a"}.contains(textIn(row, values),
                                                          Qt::CaseInsensitive)) {
            continue;
        }
        if (row.width() > header.width()) {
            throw ParseError(row.line, "the row has more cells than the header");
        }
        static const QRegularExpression lastDecimals(R"([.,](\d+)$)");
        const double value = style.read(row.text(values), row.line, "a best known value");
        const auto decimals = lastDecimals.match(textIn(row, values)).capturedLength(1);
        const bool isWhole = value == std::floor(value);
        const BestKnown known{value, isWhole ? 0 : 0.5 * std::pow(0.1, decimals)};
        if (byName.emplace(textIn(row, names), known).first->second.value != value) {
            throw ParseError(row.line,
                             quote(row.text(names)) + " has another value on an earlier line");
        }
    }
    return byName;
}

} // namespace

std::string BestKnown::verdictOn(double lowerBound, double upperBound) const
{
    if (value == infinity) {
        return {};
    }
    const bool areWhole = value == std::floor(value) && upperBound == std::floor(upperBound);
    const double slack = areWhole ? 0 : std::max(rounding, Settings{}.tolerance * std::abs(value));
    if (std::abs(upperBound - value) <= slack) {
        return "equal";
    }
    if (value + slack < lowerBound) {
        return "below-bound";
    }
    return upperBound < value ? "better" : "worse";
}

BestKnownTable::BestKnownTable(const QString& path) : path_(path)
{
    try {
        const QByteArray text = decodeText(readBytes(path));
        for (const char* separator : {",", ";", "\t", " "}) {
            Table table(text, separator);
            const std::vector<Row>& rows = table.rows();
            const auto header = std::ranges::find_if(rows, [](const Row& row) {
                return columnHeaded(row, "instance") != none
                       && columnHeaded(row, "best_known") != none;
            });
            if (header != rows.end()) {
                byName_ = bestKnownIn(*header, {header + 1, rows.end()});
                return;
            }
        }
        throw ParseError(1, R"(no header has the columns "instance" and "best_known")");
    } catch (const ParseError& error) {
        throw Error(error.inFile(path.toStdString()));
    }
}

BestKnown BestKnownTable::of(const QString& file) const
{
    const QString name = QFileInfo(file).fileName();
    const QString plain = name.endsWith(".gz") ? name.chopped(3) : name;
    for (const QString& key : {file, name, plain, QFileInfo(plain).completeBaseName()}) {
        if (byName_.contains(key)) {
            return byName_.at(key);
        }
    }
    return {};
}

} // namespace gmst
