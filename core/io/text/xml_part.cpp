#include "core/io/text/xml_part.h"

#include "core/io/text/parse_error.h"

namespace gmst {
namespace {

/// Excel's longest cell has 32,767 letters. Qt's parser would gather a token of any length.
constexpr qint64 longestXmlToken = 1 << 18;
constexpr int deepestXml = 64;
constexpr int mostXmlRemarks = 1000;

[[noreturn]] void failInXml(const std::string& cause)
{
    throw ParseError(0, "the workbook is damaged: " + cause);
}

} // namespace

XmlPart::XmlPart(QByteArray bytes, const Stop& stop) : bytes_(std::move(bytes)), stop_(stop)
{
    open(ReadOnly | Unbuffered);
    xml_.setDevice(this);
    // Looking a prefix up takes time for each one that was declared, and we need none.
    xml_.setNamespaceProcessing(false);
}

bool XmlPart::next()
{
    while (!xml_.atEnd()) {
        if (takeToken() == QXmlStreamReader::StartElement) {
            return true;
        }
    }
    return false;
}

std::string XmlPart::attribute(QStringView name) const
{
    for (const QXmlStreamAttribute& each : xml_.attributes()) {
        if (withoutPrefix(each.qualifiedName()) == name) {
            return each.value().toUtf8().toStdString();
        }
    }
    return {};
}

std::string XmlPart::text()
{
    QString whole;
    for (const int own = depth_; depth_ >= own;) {
        if (takeToken() == QXmlStreamReader::Characters) {
            whole += xml_.text();
        }
        if (whole.size() > longestXmlToken) {
            failInXml("a text in it is far longer than a cell can be");
        }
    }
    return whole.toStdString();
}

QXmlStreamReader::TokenType XmlPart::takeToken()
{
    stop_.checkEvery(++tokens_);
    tokenStart_ = given_;
    const QXmlStreamReader::TokenType token = xml_.readNext();
    depth_ += token == QXmlStreamReader::StartElement ? 1 : 0;
    depth_ -= token == QXmlStreamReader::EndElement ? 1 : 0;
    if (given_ - tokenStart_ > longestXmlToken) {
        failInXml("a text in it is far longer than a cell can be");
    }
    if (xml_.hasError()) {
        failInXml("its XML is broken (" + xml_.errorString().toStdString() + ')');
    }
    if (token == QXmlStreamReader::DTD) {
        failInXml("its XML defines entities, which no spreadsheet does");
    }
    const bool isRemark =
        token == QXmlStreamReader::Comment || token == QXmlStreamReader::ProcessingInstruction;
    if (isRemark && ++remarks_ > mostXmlRemarks) {
        failInXml("its XML is full of comments");
    }
    if (depth_ > deepestXml) {
        failInXml("its XML is nested beyond the limit of " + std::to_string(deepestXml)
                  + " levels");
    }
    return token;
}

qint64 XmlPart::readData(char* data, qint64 most)
{
    if (given_ - tokenStart_ > longestXmlToken) {
        return 0;
    }
    const qint64 length = std::min<qint64>(most, bytes_.size() - given_);
    std::copy_n(bytes_.constData() + given_, length, data);
    given_ += length;
    return length;
}

} // namespace gmst
