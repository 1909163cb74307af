#include "core/io/text/json.h"

#include "core/io/text/text.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <utility>

namespace gmst {
namespace {

int lineAt(std::string_view text, std::size_t offset)
{
    return 1 + static_cast<int>(std::ranges::count(text.substr(0, offset), '\n'));
}

/// Calls visit(offset, depth) for each opening quote and each sign outside strings.
/// Qt's parser keeps no positions, so lines are found by this second look.
template <class Visit> void walk(std::string_view text, Visit visit)
{
    int depth = 0;
    for (std::size_t offset = 0; offset < text.size(); ++offset) {
        const char sign = text[offset];
        depth += sign == '{' || sign == '[' ? 1 : 0;
        if (sign > ' ') {
            visit(offset, depth);
        }
        depth -= sign == '}' || sign == ']' ? 1 : 0;
        if (sign == '"') {
            for (++offset; offset < text.size() && text[offset] != '"'; ++offset) {
                offset += text[offset] == '\\' ? 1 : 0;
            }
        }
    }
}

struct MemberPlace {
    std::size_t keyOffset = 0;  ///< Zero if there is no such member.
    std::vector<int> itemLines; ///< If it is a list.
};

/// For a member of the outermost object.
MemberPlace placeOfMember(std::string_view text, const std::string& member)
{
    const std::string key = '"' + member + '"';
    MemberPlace place;
    bool isWithin = false;
    char previous = 0;
    int previousDepth = 0;
    int line = 1;
    std::size_t countedTo = 0;
    walk(text, [&](std::size_t offset, int depth) {
        if (depth == 1 && previous != ':' && text[offset] == '"') {
            isWithin = text.substr(offset).starts_with(key);
            place.keyOffset = isWithin && place.keyOffset == 0 ? offset : place.keyOffset;
        }
        if (isWithin && previousDepth == 2 && (previous == '[' || previous == ',')) {
            line += lineAt(text.substr(countedTo), offset - countedTo) - 1;
            countedTo = offset;
            place.itemLines.push_back(line);
        }
        previous = text[offset];
        previousDepth = depth;
    });
    return place;
}

} // namespace

JsonValue::JsonValue(std::string_view source, QJsonValue value, std::string member, int item,
                     std::string name)
    : source_(source), value_(std::move(value)), member_(std::move(member)), item_(item),
      name_(std::move(name))
{
}

JsonValue JsonValue::parse(std::string_view text, const Stop& stop)
{
    // The parser takes memory for every value, and far more for every list and object.
    constexpr std::int64_t tableCells =
        std::int64_t{limits::nodesWithCostTable} * limits::nodesWithCostTable / 2;
    std::int64_t weight = 0;
    walk(text, [&](std::size_t offset, int depth) {
        if (depth > limits::jsonNesting) {
            throw ParseError(lineAt(text, offset), "the JSON is nested beyond the limit of "
                                                       + std::to_string(limits::jsonNesting)
                                                       + " levels");
        }
        weight += text[offset] == ',' ? 1 : 0;
        weight += text[offset] == '[' || text[offset] == '{' ? 10 : 0;
        if (weight > tableCells + 50 * std::int64_t{limits::nodes}) {
            throw ParseError(lineAt(text, offset),
                             "the JSON holds more values than an instance within the limits has");
        }
    });
    stop.check();
    QJsonParseError error{};
    const auto document =
        QJsonDocument::fromJson(QByteArray::fromRawData(text.data(), std::ssize(text)), &error);
    if (error.error != QJsonParseError::NoError) {
        throw ParseError(lineAt(text, std::max(0, error.offset - 1)),
                         "the JSON is broken: " + error.errorString().toStdString());
    }
    if (!document.isObject()) {
        throw ParseError(1, "the JSON is not an object");
    }
    return {text, document.object(), {}, none, {}};
}

JsonValue JsonValue::operator[](const std::string& key) const
{
    if (!value_.isObject() && !isNull()) {
        fail("must be an object");
    }
    return {source_, value_[QString::fromStdString(key)], member_.empty() ? key : member_, item_,
            name_.empty() ? key : name_ + '.' + key};
}

std::vector<JsonValue> JsonValue::items() const
{
    if (!value_.isArray()) {
        fail("must be a list");
    }
    checkNodeCount(listSize(), false);
    return firstItems(listSize());
}

std::vector<JsonValue> JsonValue::firstItems(int most) const
{
    const QJsonArray array = value_.toArray();
    std::vector<JsonValue> result;
    for (int index = 0; index < std::min(listSize(), most); ++index) {
        result.push_back({source_, array[index], member_, name_ == member_ ? index : item_,
                          name_ + '[' + std::to_string(index) + ']'});
    }
    return result;
}

int JsonValue::listSize() const
{
    return static_cast<int>(value_.toArray().size());
}

std::vector<std::string> JsonValue::keys() const
{
    if (!value_.isObject() && !isNull()) {
        fail("must be an object");
    }
    const QJsonObject object = value_.toObject();
    constexpr int mostKeys = 1000;
    if (object.size() > mostKeys) {
        fail("is beyond the limit of " + std::to_string(mostKeys) + " keys");
    }
    return textsOf(object.keys(), &QString::toStdString);
}

std::vector<int> JsonValue::itemLines() const
{
    std::vector<int> lines =
        name_ == member_ ? placeOfMember(source_, member_).itemLines : std::vector<int>{};
    lines.resize(listSize(), name_ == member_ ? 0 : line());
    return lines;
}

std::vector<double> JsonValue::numbers() const
{
    if (!value_.isArray()) {
        fail("must be a list");
    }
    std::vector<double> result;
    for (const auto& item : value_.toArray()) {
        if (!item.isDouble() && !item.isNull()) {
            fail("must hold only numbers and null");
        }
        result.push_back(item.toDouble(infinity));
    }
    return result;
}

std::string JsonValue::text() const
{
    if (!value_.isString()) {
        fail("must be a text");
    }
    return value_.toString().toStdString();
}

double JsonValue::number() const
{
    if (!value_.isDouble()) {
        fail("must be a number");
    }
    return value_.toDouble();
}

std::string JsonValue::digits() const
{
    const qint64 whole = value_.toInteger();
    return whole != 0 ? std::to_string(whole) : toText(number());
}

std::int64_t JsonValue::integer() const
{
    const auto value = parseInteger(toText(number()));
    if (!value) {
        fail("must be a whole number");
    }
    return *value;
}

bool JsonValue::boolean() const
{
    if (!value_.isBool()) {
        fail("must be true or false");
    }
    return value_.toBool();
}

void JsonValue::checkNodeCount(std::int64_t count, bool withCostTable) const
{
    // atLine would find the line before the check, which walks the whole text every time.
    try {
        limits::checkNodeCount(count, withCostTable);
    } catch (const Error& error) {
        throw ParseError(line(), error.what());
    }
}

void JsonValue::fail(const std::string& cause) const
{
    throw ParseError(line(), '"' + name_ + "\" " + (value_.isUndefined() ? "is missing" : cause));
}

int JsonValue::line() const
{
    const MemberPlace place = placeOfMember(source_, member_);
    const bool isInItem = item_ != none && item_ < sizeOf(place.itemLines);
    return isInItem ? place.itemLines[item_] : lineAt(source_, place.keyOffset);
}

} // namespace gmst
