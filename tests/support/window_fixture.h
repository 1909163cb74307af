#pragma once

#include "tests/support/fixtures.h"
#include "ui/export/export_formats.h"
#include "ui/window/main_window.h"

#include <QLabel>
#include <QTemporaryDir>

#include <deque>

namespace gmst::test {

inline const ui::ExportFormat* exportFormatNamed(std::string_view word)
{
    return &*std::ranges::find(ui::allExportFormats(), word, &ui::ExportFormat::word);
}

/// A fresh main window for each test, with settings and a folder of its own, and the means to work
/// it with the mouse and the keys.
class WindowFixture : public QObject {
    Q_OBJECT

protected:
    ui::MainWindow& window() { return *window_; }
    ui::Workspace& workspace() { return window_->workspace(); }
    ui::Document& document() { return workspace().document; }
    const Draft& draft() { return workspace().document.draft(); }
    ui::Run& run() { return workspace().run; }
    ui::Playback& playback() { return workspace().playback; }
    /// Of the iteration under the cursor. Waits for the replay.
    std::shared_ptr<const Inspection> inspection();
    ui::Canvas& canvas() { return window_->canvas(); }
    QString pathOf(const QString& name) const { return folder_->filePath(name); }
    QString fileWith(const QString& name, const QByteArray& content) const;

    /// The usual sample has a long run with many events. With none, the window keeps its own.
    void openWindow(const QString& sample = "breaks-and-prices");
    void destroyWindow() { window_.reset(); }
    void openSample(const QString& name);
    /// Replaces the document without a question.
    void show(const Draft& shown, const Settings& settings = {});
    /// Waits for the run to end. The time-out only guards against a hang.
    bool settle();
    static bool waitFor(const std::function<bool()>& condition);

    void key(Qt::Key code, Qt::KeyboardModifiers modifiers = {});
    void press(QPointF pixel, Qt::KeyboardModifiers modifiers = {});
    void moveTo(QPointF pixel);
    void release(QPointF pixel);
    void clickAt(QPointF pixel, Qt::KeyboardModifiers modifiers = {});
    void drag(const QList<QPointF>& way, Qt::KeyboardModifiers modifiers = {});
    /// Chooses a menu entry by its text, without "&" and "…".
    void choose(const QString& name);
    /// Clicks the visible button with this text, once it is enabled.
    static void clickButton(QWidget* parent, const QString& text);

    /// By its accessible name.
    template <class Widget> static Widget* named(const QWidget* parent, const QString& name)
    {
        const auto all = parent->findChildren<Widget*>();
        const auto found = std::ranges::find(all, name, &QWidget::accessibleName);
        if (found == all.end()) {
            qFatal("no widget is named %s", qPrintable(name));
        }
        return *found;
    }
    QString textOf(const QString& name);
    /// As they are shown, without any markup. A paragraph is a line.
    static QString wordsIn(const QLabel& label);

    /// Each of these deals with the next modal dialog. One that nothing expects fails the test.
    void expectDialog(const std::function<void(QDialog*)>& handle) { handlers_.push_back(handle); }
    void expectQuestion(const QString& part, const QString& answer);
    void expectFileDialog(const QString& path);

private slots:
    void init();
    void cleanup();

private:
    void handleDialog();

    std::unique_ptr<QTemporaryDir> folder_;
    std::unique_ptr<ui::MainWindow> window_;
    std::deque<std::function<void(QDialog*)>> handlers_;
    QTimer dialogWatch_;
};

} // namespace gmst::test
