#include "ui/help/help_window.h"

#include "core/io/text/disk.h"
#include "ui/widgets/widgets.h"

#include <QRegularExpression>
#include <QShortcut>

namespace gmst::ui {

HelpWindow::HelpWindow(QWidget* parent, const QString& keys)
    : QDialog(parent), view_(new ManualView(keys))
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
    sought_->setAccessibleName("Find on this page");
    sought_->setPlaceholderText(sought_->accessibleName());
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
            view_->setSource(ManualView::urlOf(files[place]));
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
    view_->setSource(ManualView::urlOf(page));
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
