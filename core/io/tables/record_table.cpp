#include "core/io/tables/record_table.h"

#include "core/io/tables/headings.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"

namespace gmst {
namespace {

/// A list of two numbers is kept, since it may be a position. Any other list is left out.
std::string cellText(const JsonValue& value)
{
    if (value.isBoolean()) {
        return value.boolean() ? "true" : "false";
    }
    if (value.isNumber()) {
        return toText(value.number());
    }
    if (value.listSize() == 2 && std::ranges::all_of(value.items(), &JsonValue::isNumber)) {
        return '[' + joined(textsOf(value.numbers(), toText), ", ") + ']';
    }
    return value.isText() ? std::string(trimmed(value.text())) : "";
}

std::string lastKeyOf(const std::string& path)
{
    return path.substr(path.rfind('.') + 1);
}

} // namespace

Row RecordTable::rowOf(const JsonValue& record, int line)
{
    Row row{std::vector<std::string>(axes_), line};
    for (const std::string& key : record.keys()) {
        put(row, key, record[key]);
    }
    return row;
}

void RecordTable::put(Row& row, const std::string& path, const JsonValue& value)
{
    constexpr int mostColumns = 2000;
    if (value.isObject()) {
        for (const std::string& key : value.keys()) {
            put(row, (path + '.').append(key), value[key]);
        }
        return;
    }
    const int column = columnOf_.try_emplace(path, axes_ + sizeOf(columnOf_)).first->second;
    if (column > mostColumns) {
        throw ParseError(row.line, "the records are beyond the limit of "
                                       + std::to_string(mostColumns)
                                       + " different keys; export fewer fields");
    }
    if (std::string text = cellText(value); !text.empty()) {
        row.cells.resize(std::max(sizeOf(row.cells), column + 1));
        row.cells[column] = std::move(text);
    }
}

/// A MultiPoint repeats its properties for each of its points, so the table can outgrow the file.
void RecordTable::keep(const Row& row)
{
    for (const std::string& cell : row.cells) {
        bytes_ += std::ssize(cell) + std::int64_t{sizeof(std::string)};
    }
    if (bytes_ > limits::fileBytes) {
        throw ParseError(row.line, "the points' properties are beyond the limit of "
                                       + std::to_string(limits::fileBytes >> 20)
                                       + " MB; export fewer fields");
    }
    atLine(row.line, [&] { limits::checkNodeCount(std::ssize(rows_), false); });
    rows_.push_back(row);
}

std::vector<Row> RecordTable::takeRows()
{
    std::map<std::string, int> uses;
    for (const auto& [path, column] : columnOf_) {
        ++uses[lastKeyOf(path)];
    }
    std::vector<std::string>& headings = rows_.front().cells;
    headings.resize(axes_ + columnOf_.size());
    for (const auto& [path, column] : columnOf_) {
        const std::string key = lastKeyOf(path);
        const bool isKnown =
            roleOfHeading(key) != Role::Ignore && roleOfHeading(path) == Role::Ignore;
        const std::string& heading = isKnown && uses[key] == 1 ? key : path;
        const Role role = roleOfHeading(heading);
        const bool passesForAxis = axes_ > 0 && (role == Role::X || role == Role::Y);
        headings[column] = passesForAxis ? "the property called " + heading : heading;
    }
    return std::move(rows_);
}

} // namespace gmst
