#include "core/io/text/encoding.h"

#include <QtTest>

using namespace gmst;

namespace {

std::string faultIn(const QByteArray& bytes, const std::string& encoding = {})
{
    try {
        decodeText(bytes, encoding);
    } catch (const EncodingError& error) {
        return error.inFile("t");
    }
    return "none";
}

QByteArray marked(const QString& text, QStringEncoder::Encoding encoding)
{
    return QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(text);
}

} // namespace

class EncodingTest : public QObject {
    Q_OBJECT

private slots:
    void everyUsualEncodingGivesItsOwnLetters()
    {
        const std::map<std::string, std::pair<QByteArray, QByteArray>> samples{
            {"windows-1252", {"808ae9", "€Šé"}},
            {"windows-1250", {"a3f3649f", "Łódź"}},
            {"windows-1251", {"cceef1eae2e0", "Москва"}},
            {"shift_jis", {"938c8b9e8740eee0", "東京①髙"}},
            {"gbk", {"b1b1bea9e946", "北京镕"}},
            {"cp949", {"bcadbfef8c63", "서울똠"}},
            {"big5", {"bb4fa55ff9da", "臺北恒"}},
            {"utf-16le", {"4101f30064007a01", "Łódź"}},
            {"windows-1253", {"c1e8deede1", "Αθήνα"}},
            {"windows-1254", {"ddf064fd72", "İğdır"}},
            {"windows-1255", {"e7e9f4e4", "חיפה"}},
            {"windows-1256", {"cfc8ed", "دبي"}},
            {"windows-1257", {"52ee6761", "Rīga"}},
            {"windows-874", {"b5d2a1", "ตาก"}},
            {"macintosh", {"47656e8f7665", "Genève"}},
            {"cp850", {"54726f6d739b", "Tromsø"}},
        };
        QCOMPARE(usualEncodings().size(), samples.size());
        QCOMPARE(usualEncodings().front().name, "windows-1252");
        for (const Encoding& encoding : usualEncodings()) {
            const auto& [hex, text] = samples.at(encoding.name);
            QCOMPARE(decodeText(QByteArray::fromHex(hex), encoding.name), text);
        }
    }

    void japaneseKeepsItsBackslashAndTilde()
    {
        for (const char* name : {"shift_jis", "Shift_JIS", "shift-jis", "sjis", "cp932"}) {
            QCOMPARE(decodeText("\\~\x95\\", name), "\\~表");
        }
    }

    void aMarkWinsOverAName()
    {
        for (const auto encoding :
             {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE,
              QStringEncoder::Utf32LE, QStringEncoder::Utf32BE}) {
            QCOMPARE(decodeText(marked("Łódź", encoding)), "Łódź");
            QCOMPARE(decodeText(marked("Łódź", encoding), "windows-1251"), "Łódź");
        }
    }

    void aLetterMayLieAcrossTwoPiecesOfALargeFile()
    {
        constexpr int bytesInAPiece = 1 << 16;
        for (int before = bytesInAPiece - 9; before <= bytesInAPiece; ++before) {
            const QString text = QString(before, 'a') + "🌲\r\nü";
            for (const auto encoding :
                 {QStringEncoder::Utf16LE, QStringEncoder::Utf16BE, QStringEncoder::Utf32LE}) {
                QVERIFY(decodeText(marked(text, encoding)) == QString(text).remove('\r').toUtf8());
            }
        }
    }

    void lineEndsPaddingAndInvisibleMarksAreTidied()
    {
        QCOMPARE(decodeText("a\r\nb\rc\r\r\nd"), "a\nb\nc\nd");
        QCOMPARE(decodeText("a\u200Bb"), "ab");
        QCOMPARE(decodeText("a\uFEFFb"), "ab");
        QCOMPARE(decodeText("a\x1A"), "a ");
        for (const int zeros : {1, 2, 3}) {
            const QByteArray padding(zeros, '\0');
            QCOMPARE(decodeText("é" + padding), "é");
            QCOMPARE(decodeText(marked("é", QStringEncoder::Utf16LE) + padding), "é");
        }
        QVERIFY_THROWS_EXCEPTION(ParseError, decodeText(""));
        QVERIFY_THROWS_EXCEPTION(ParseError, decodeText(QByteArray(4, '\0'), "gbk"));
    }

    void aTidyTextIsNotCopied()
    {
        const QByteArray text = "x,y,cluster\n1,2,Süd – Nord\n";
        QVERIFY(decodeText(text).constData() == text.constData());
    }

    void theLineOfTheFirstBadByteIsNamed()
    {
        QCOMPARE(faultIn("a\né\n\xE9\n\xE9"), "t, line 3: this line is not UTF-8");
        QCOMPARE(faultIn("a\r\nb\rc\r\r\n\xC3"), "t, line 4: this line is not UTF-8");
        QCOMPARE(faultIn("\uFEFFa\n\xE9", "windows-1252"), "t, line 2: this line is not UTF-8");
        QCOMPARE(faultIn(QByteArray("a\nb\0c\n\xE9", 7)), "t, line 2: this line is not UTF-8");
        QCOMPARE(faultIn(QByteArray("a\0\n\0", 4)), "t, line 1: this line is not UTF-8");
        QCOMPARE(faultIn(QByteArray("a\0\n\0", 4), "gbk"), "t, line 1: this line is not gbk");
        QCOMPARE(faultIn("a\n\x93\n\n", "shift_jis"), "t, line 2: this line is not shift_jis");
        QCOMPARE(faultIn("a\n\n\x93", "shift_jis"), "t, line 3: this line is not shift_jis");
        QCOMPARE(faultIn(marked("a\nb", QStringEncoder::Utf16LE) + 'c'),
                 "t, line 2: this line is not UTF-16LE");
    }

    void anUnknownNameIsNoFaultOfTheFile()
    {
        checkEncoding("");
        checkEncoding("ISO-8859-2");
        QVERIFY_THROWS_EXCEPTION(Error, checkEncoding("utf-8//IGNORE"));
        try {
            decodeText("a", "klingon");
            QFAIL("the name was taken");
        } catch (const Error& error) {
            QVERIFY(dynamic_cast<const ParseError*>(&error) == nullptr);
            QCOMPARE(error.what(), "the encoding \"klingon\" is not known");
        }
    }
};

QTEST_GUILESS_MAIN(EncodingTest)
#include "encoding_test.moc"
