#pragma once

#include "core/io/text/parse_error.h"
#include "core/io/text/text.h"
#include "core/model/stop.h"

#include <QJsonValue>

// Typed reading of JSON whose errors name the line.
namespace gmst {

/// A value in a JSON text, which must outlive it. Each accessor throws a ParseError on the wrong
/// type.
class JsonValue {
public:
    /// The text's outermost object.
    static JsonValue parse(std::string_view text, const Stop& stop = {});

    /// A member that is absent is null.
    JsonValue operator[](const std::string& key) const;
    std::vector<JsonValue> items() const;
    /// Of a list that may be far longer.
    std::vector<JsonValue> firstItems(int most) const;
    /// As `items`, but a null counts as an empty list.
    std::vector<JsonValue> itemsIfAny() const
    {
        return isNull() ? std::vector<JsonValue>{} : items();
    }
    /// Quick on long lists. A null is `infinity`.
    std::vector<double> numbers() const;

    /// The keys of an object, in alphabetical order.
    std::vector<std::string> keys() const;
    /// The line on which each item starts. In a list that lies deeper than in the outermost object,
    /// all have the line of its member.
    std::vector<int> itemLines() const;

    /// Of the member of the outermost object, or of its item, in which this value lies.
    int line() const;

    bool isNumber() const { return value_.isDouble(); }
    bool isBoolean() const { return value_.isBool(); }
    bool isNull() const { return value_.isNull() || value_.isUndefined(); }
    bool isObject() const { return value_.isObject(); }
    /// Zero if it is no list.
    int listSize() const;
    bool isText() const { return value_.isString(); }
    std::string text() const;
    double number() const;
    /// The number as text, with every digit of a whole one.
    std::string digits() const;
    std::int64_t integer() const;
    bool boolean() const;

    template <class Enum> Enum choice() const
    {
        const auto value = fromName<Enum>(text());
        if (!value) {
            fail("has the unknown value " + quote(text()));
        }
        return *value;
    }

    /// Throws a ParseError at this value's line if so many nodes are beyond the limit.
    void checkNodeCount(std::int64_t count, bool withCostTable) const;
    /// Throws a ParseError at this value's line. The cause follows its name: "must be ...".
    [[noreturn]] void fail(const std::string& cause) const;

private:
    JsonValue(std::string_view source, QJsonValue value, std::string member, int item,
              std::string name);

    std::string_view source_;
    QJsonValue value_;
    std::string member_; ///< The member of the outermost object in which this value lies.
    int item_;           ///< The item of that member in which it lies, or `none`.
    std::string name_;   ///< For messages, like nodes[3].id.
};

} // namespace gmst
