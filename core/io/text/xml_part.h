#pragma once

#include "core/model/stop.h"

#include <QIODevice>
#include <QXmlStreamReader>

namespace gmst {

/// Walks the elements of one XML part of a workbook, in little memory whatever it holds. Faults are
/// ParseErrors.
class XmlPart : private QIODevice {
public:
    XmlPart(QByteArray bytes, const Stop& stop);

    /// Goes to the start of the next element, if there is one.
    bool next();
    bool isAt(QStringView name) const { return withoutPrefix(xml_.qualifiedName()) == name; }
    int depth() const { return depth_; }
    /// Of this element, in any namespace. Empty if it is absent.
    std::string attribute(QStringView name) const;
    /// All the text within this element. It goes to the element's end.
    std::string text();

private:
    static QStringView withoutPrefix(QStringView name)
    {
        return name.sliced(name.indexOf(u':') + 1);
    }
    QXmlStreamReader::TokenType takeToken();

    bool isSequential() const override { return true; }
    qint64 readData(char* data, qint64 most) override;
    qint64 writeData(const char* /*data*/, qint64 /*size*/) override { return -1; }

    QByteArray bytes_;
    Stop stop_;
    QXmlStreamReader xml_;
    qint64 given_ = 0;      ///< How many of the bytes the parser has.
    qint64 tokenStart_ = 0; ///< And how many it had before this token.
    int depth_ = 0;
    int tokens_ = 0;
    int remarks_ = 0;
};

} // namespace gmst
