#include "tests/support/window_fixture.h"

#include "core/io/text/disk.h"

#include <QtWidgets>

namespace gmst::test {

void WindowFixture::init()
{
    folder_ = std::make_unique<QTemporaryDir>();
    QStandardPaths::setTestModeEnabled(true);
    QCoreApplication::setOrganizationName("gmst-tests");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, pathOf("settings"));
    QDir(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation)).removeRecursively();
    dialogWatch_.disconnect();
    // Queued, so that a handler may itself open a dialog while the timer goes on.
    connect(&dialogWatch_, &QTimer::timeout, this, &WindowFixture::handleDialog,
            Qt::QueuedConnection);
    dialogWatch_.start(20);
    openWindow();
}

void WindowFixture::cleanup()
{
    dialogWatch_.stop();
    window_.reset();
    QVERIFY2(std::exchange(handlers_, {}).empty(), "an expected dialog never came");
}

void WindowFixture::openWindow(const QString& sample)
{
    window_.reset();
    window_ = std::make_unique<ui::MainWindow>();
    if (!sample.isEmpty()) {
        openSample(sample);
    }
    window_->resize(1366, 720);
    window_->show();
    QVERIFY(QTest::qWaitForWindowActive(window_.get()));
    QVERIFY(settle());
}

void WindowFixture::handleDialog()
{
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    const bool showsProgress = dialog != nullptr && dialog->findChild<QProgressBar*>() != nullptr;
    if (dialog == nullptr || showsProgress || dialog->property("handled").toBool()) {
        return;
    }
    dialog->setProperty("handled", true);
    if (handlers_.empty()) {
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        const QString text = box != nullptr ? box->text() : dialog->windowTitle();
        dialog->reject();
        QFAIL(qPrintable("an unexpected dialog: " + text));
    }
    const auto handle = handlers_.front();
    handlers_.pop_front();
    handle(dialog);
    if (QTest::currentTestFailed()) {
        dialog->reject();
    }
}

void WindowFixture::expectQuestion(const QString& part, const QString& answer)
{
    expectDialog([part, answer](QDialog* dialog) {
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        QVERIFY2(box != nullptr, qPrintable(dialog->windowTitle()));
        VERIFY_CONTAINS(box->text(), part);
        clickButton(dialog, answer);
    });
}

void WindowFixture::expectFileDialog(const QString& path)
{
    expectDialog([path](QDialog* dialog) {
        auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
        QVERIFY(name != nullptr);
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

QString WindowFixture::fileWith(const QString& name, const QByteArray& content) const
{
    writeAtomically(pathOf(name), content.toStdString());
    return pathOf(name);
}

void WindowFixture::openSample(const QString& name)
{
    QVERIFY(window_->open(":/samples/" + name + ".gmst"));
    QVERIFY(settle());
}

void WindowFixture::show(const Draft& shown, const Settings& settings)
{
    document().replace({shown, settings});
}

bool WindowFixture::waitFor(const std::function<bool()>& condition)
{
    return QTest::qWaitFor(condition, 300'000);
}

bool WindowFixture::settle()
{
    return waitFor([this] { return !run().isWorking(); });
}

void WindowFixture::key(Qt::Key code, Qt::KeyboardModifiers modifiers)
{
    if (!window_->isActiveWindow()) {
        window_->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(window_.get()));
    }
    QTest::keyClick(window_->windowHandle(), code, modifiers);
}

void WindowFixture::press(QPointF pixel, Qt::KeyboardModifiers modifiers)
{
    QTest::mousePress(window_->windowHandle(), Qt::LeftButton, modifiers,
                      canvas().mapTo(window_.get(), pixel).toPoint());
}

void WindowFixture::moveTo(QPointF pixel)
{
    QTest::mouseMove(window_->windowHandle(), canvas().mapTo(window_.get(), pixel).toPoint());
}

void WindowFixture::release(QPointF pixel)
{
    QTest::mouseRelease(window_->windowHandle(), Qt::LeftButton, {},
                        canvas().mapTo(window_.get(), pixel).toPoint());
}

void WindowFixture::clickAt(QPointF pixel, Qt::KeyboardModifiers modifiers)
{
    drag({pixel}, modifiers);
}

void WindowFixture::drag(const QList<QPointF>& way, Qt::KeyboardModifiers modifiers)
{
    press(way.front(), modifiers);
    for (const QPointF pixel : way.mid(1)) {
        moveTo(pixel);
    }
    release(way.back());
}

void WindowFixture::choose(const QString& name)
{
    const QList<QAction*> actions = window_->actions();
    const auto action = std::ranges::find(actions, name, &QAction::iconText);
    QVERIFY2(action != actions.end() && (*action)->isEnabled(), qPrintable(name));
    (*action)->trigger();
}

std::shared_ptr<const Inspection> WindowFixture::inspection()
{
    waitFor([this] {
        workspace().inspector.request();
        return workspace().inspector.current() != nullptr;
    });
    return workspace().inspector.current();
}

void WindowFixture::clickButton(QWidget* parent, const QString& text)
{
    for (auto* button : parent->findChildren<QAbstractButton*>()) {
        if (button->isVisible() && button->text().remove('&') == text) {
            QVERIFY(waitFor([button] { return button->isEnabled(); }));
            QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
            return;
        }
    }
    QFAIL(qPrintable("no button says " + text));
}

QString WindowFixture::wordsIn(const QLabel& label)
{
    return label.textFormat() == Qt::RichText
               ? QTextDocumentFragment::fromHtml(label.text()).toPlainText()
               : label.text();
}

QString WindowFixture::textOf(const QString& name)
{
    const auto* label = named<QLabel>(window_.get(), name);
    const bool isStory = name == "What happened" || name == "Why the run stopped";
    return isStory ? QTextDocumentFragment::fromHtml(label->text()).toPlainText() : label->text();
}

} // namespace gmst::test
