#include "ui/help/manual_view.h"

#include "ui/drawing/theme.h"

#include <QFile>
#include <QImageReader>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextTable>

namespace gmst::ui {
namespace {

/// In pixels. It fits the window at its first size.
constexpr int widestPicture = 680;

/// The name by which a link reaches a heading, as on GitHub.
QString anchorOf(const QString& heading)
{
    static const QRegularExpression punctuation(R"([^\w-])",
                                                QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().replace(' ', '-').remove(punctuation);
}

void typesetBlock(const QTextBlock& block)
{
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    format.setNonBreakableLines(false);
    if (format.headingLevel() > 0) {
        format.setTopMargin(block.position() == 0 ? 0 : 22);
        format.setBottomMargin(8);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({anchorOf(block.text())});
        cursor.setPosition(block.position() + block.length() - 1, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    } else if (cursor.currentTable() == nullptr
               && !format.hasProperty(QTextFormat::BlockCodeLanguage)) {
        // Qt takes its own margins from the font's size in points, and ours is in pixels.
        format.setTopMargin(block.textList() != nullptr ? 3 : 8);
        format.setBottomMargin(format.topMargin());
    }
    cursor.setBlockFormat(format);
}

void typesetTable(QTextTable& table, const QColor& rule)
{
    QTextTableFormat format = table.format();
    format.setBorderCollapse(true);
    format.setBorder(1);
    format.setBorderBrush(rule);
    format.setCellSpacing(0);
    format.setCellPadding(5);
    format.setTopMargin(6);
    format.setBottomMargin(10);
    table.setFormat(format);
}

} // namespace

ManualView::ManualView(QString keys) : keys_(std::move(keys))
{
    setAccessibleName("Page of the manual");
    setFrameShape(QFrame::NoFrame);
    setOpenExternalLinks(true);
    document()->setDocumentMargin(18);
    connect(this, &QTextBrowser::sourceChanged, this, &ManualView::typeset);
}

QVariant ManualView::loadResource(int type, const QUrl& name)
{
    if (name.fileName() == "keys.md") {
        return keys_;
    }
    if (type == QTextDocument::ImageResource) {
        // Scaled here, because the text's own scaling drops pixels.
        QImage image = QImageReader(':' + source().resolved(name).path()).read();
        if (image.width() > widestPicture) {
            image = image.scaledToWidth(qRound(widestPicture * devicePixelRatioF()),
                                        Qt::SmoothTransformation);
            image.setDevicePixelRatio(devicePixelRatioF());
        }
        return image;
    }
    return QTextBrowser::loadResource(type, name);
}

void ManualView::typeset()
{
    // Qt asks for the system's fixed font by a name that not every system has.
    QTextCharFormat code;
    code.setFontFamilies(installedFamilies({"DejaVu Sans Mono", "Consolas", "Menlo"})
                         << "monospace");
    code.setProperty(QTextFormat::FontPixelSize, QFontInfo(font()).pixelSize() - 1);
    QTextCursor whole(document());
    whole.beginEditBlock();
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        typesetBlock(block);
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            QTextCursor words(block);
            words.setPosition(block.position() + range.start);
            words.setPosition(words.position() + range.length, QTextCursor::KeepAnchor);
            if (!range.format.anchorHref().isEmpty()) {
                words.setCharFormat(linkFormat(range.format));
            }
            if (range.format.fontFixedPitch()
                || block.blockFormat().hasProperty(QTextFormat::BlockCodeLanguage)) {
                words.mergeCharFormat(code);
            }
        }
    }
    QColor rule = palette().color(QPalette::Text);
    rule.setAlphaF(0.2F);
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            typesetTable(*table, rule);
        }
    }
    whole.endEditBlock();
    scrollToAnchor(source().fragment());
}

/// A link to the program's source, which is not built in, becomes plain text.
QTextCharFormat ManualView::linkFormat(QTextCharFormat format) const
{
    const QUrl target = source().resolved(QUrl(format.anchorHref()));
    if (target.scheme() == "qrc" && !QFile::exists(':' + target.path())) {
        format.setAnchor(false);
        format.clearProperty(QTextFormat::AnchorHref);
        format.clearForeground();
        format.setFontUnderline(false);
    } else {
        format.setForeground(palette().highlight());
        format.setFontUnderline(true);
    }
    return format;
}

} // namespace gmst::ui
