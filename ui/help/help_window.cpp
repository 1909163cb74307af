#include "ui/help/help_window.h"

#include "core/io/text/disk.h"
#include "ui/drawing/theme.h"

#include <QFile>
#include <QImageReader>
#include <QMenu>
#include <QRegularExpression>
#include <QShortcut>
#include <QTextBlock>
#include <QTextTable>

namespace gmst::ui {
namespace {

QString withoutMnemonic(QString text)
{
    return text.remove('&').remove(u'…');
}

QString keyRows(const QMenu& menu, const QString& prefix)
{
    QString rows;
    for (const QAction* action : menu.actions()) {
        QStringList keys;
        for (const QKeySequence& key : action->shortcuts()) {
            keys.append('`' + key.toString(QKeySequence::NativeText) + '`');
        }
        const QString title = prefix + withoutMnemonic(action->iconText());
        if (const QMenu* submenu = QMenu::menuInAction(action)) {
            rows += keyRows(*submenu, title + ": ");
        } else if (!keys.isEmpty()) {
            rows += "| " + keys.join(" or ") + " | " + title + " |\n";
        }
    }
    return rows;
}

/// A page of the manual in Markdown, with a table for each menu.
QString keysPage(const QMenuBar& menus)
{
    QString page = "# Keys\n\nThey also work in the lecture hall, where the menus are hidden. Tab "
                   "moves between the pictures, buttons and fields.\n";
    for (const QAction* action : menus.actions()) {
        if (const QString rows = keyRows(*QMenu::menuInAction(action), {}); !rows.isEmpty()) {
            page += "\n## " + withoutMnemonic(action->text()) + "\n\n| key | action |\n|---|---|\n"
                    + rows;
        }
    }
    return page;
}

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

/// Such as "teaching.md" or "teaching.md#lessons".
QUrl urlOfPage(const QString& page)
{
    return {"qrc:/docs/" + page};
}

/// Shows the pages of docs/, which are built in, and follows their links.
class ManualView : public QTextBrowser {
public:
    /// `keys` is the text of the one page that has no file, keys.md.
    explicit ManualView(QString keys) : keys_(std::move(keys))
    {
        setAccessibleName("Page of the manual");
        setFrameShape(QFrame::NoFrame);
        setOpenExternalLinks(true);
        document()->setDocumentMargin(18);
        connect(this, &QTextBrowser::sourceChanged, this, &ManualView::typeset);
    }

    QVariant loadResource(int type, const QUrl& name) override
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

private:
    void typeset()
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
    QTextCharFormat linkFormat(QTextCharFormat format) const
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

    QString keys_;
};

} // namespace

HelpWindow::HelpWindow(QWidget* parent, const QMenuBar& menus)
    : QDialog(parent), view_(new ManualView(keysPage(menus)))
{
    setWindowTitle("Manual");
    resize(980, 660);
    // The README's table of pages gives their titles and their order.
    const QRegularExpression row(R"(\n\| \[(.+?)\]\(docs/(.+?\.md)\))");
    QStringList files;
    for (const auto& match : row.globalMatch(QString::fromUtf8(readBytes(":/README.md")))) {
        pages_->addItem(match.captured(1));
        files.append(match.captured(2));
    }
    pages_->addItem("Keys");
    files.append("keys.md");
    pages_->setAccessibleName("Pages");
    pages_->setFrameShape(QFrame::NoFrame);
    pages_->setSpacing(3);
    pages_->setWordWrap(true);
    pages_->setMaximumWidth(200);
    sought_->setMaximumWidth(200);
    QPushButton* back = pushButton("Back");
    back->setAutoDefault(false);
    back->setEnabled(false);
    back->setShortcut(QKeySequence::Back);

    auto* grid = new QGridLayout(this);
    grid->addWidget(pages_, 0, 0);
    grid->addWidget(sought_, 1, 0);
    grid->addWidget(back, 2, 0);
    grid->addWidget(view_, 0, 1, 3, 1);
    grid->setColumnStretch(1, 1);

    connect(pages_, &QListWidget::currentRowChanged, this, [this, files](int place) {
        if (place >= 0 && files[place] != view_->source().fileName()) {
            view_->setSource(urlOfPage(files[place]));
        }
    });
    connect(view_, &QTextBrowser::sourceChanged, this, [this, files](const QUrl& source) {
        pages_->setCurrentRow(static_cast<int>(files.indexOf(source.fileName())));
    });
    connect(view_, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    connect(back, &QPushButton::clicked, view_, &QTextBrowser::backward);
    connect(sought_, &QLineEdit::returnPressed, this, &HelpWindow::findNext);
    connect(new QShortcut(QKeySequence::Find, this), &QShortcut::activated, this,
            [this] { sought_->setFocus(Qt::ShortcutFocusReason); });
}

void HelpWindow::showPage(const QString& page)
{
    view_->setSource(urlOfPage(page));
    view_->setFocus();
    show();
    raise();
    activateWindow();
}

void HelpWindow::findNext()
{
    if (!view_->find(sought_->text())) {
        view_->moveCursor(QTextCursor::Start);
        view_->find(sought_->text());
    }
}

} // namespace gmst::ui
