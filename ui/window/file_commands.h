#pragma once

#include "core/io/formats.h"
#include "ui/drawing/theme.h"
#include "ui/workspace/document/document.h"
#include "ui/workspace/document/safety_copy.h"
#include "ui/workspace/view_state.h"

#include <QWidget>

namespace gmst::ui {

/// Opening and saving, with all their questions. None of it loses work: what fails or is cancelled
/// leaves the document as it was.
class FileCommands : public QObject {
    Q_OBJECT
public:
    FileCommands(Document& document, ViewState& view, const Theme& theme, QWidget* window);

    /// Offers to save any changes. Returns false if the user would rather go on working.
    bool mayReplace();
    bool replaceWith(const Project& project, const QStringList& sources = {});
    bool open(const QString& path, const ReadOptions& options = {});
    QString askOpenPath();
    /// Reads text from the clipboard as a file would be read.
    std::optional<Loaded> readPasted(const QString& text);
    /// Tells the user what the document was read as.
    void showReading(const Loaded& loaded);

    bool save();
    bool saveAs();
    bool saveTo(const QString& path);

    /// Offers back the work that a crash left. Returns whether some was restored.
    bool offerRecovery();
    static QStringList recentFiles();

signals:
    void message(const QString& text);

private:
    void offerRepairs(Draft& draft);
    void rememberMirror();
    static void remember(const QString& path);

    Document& document_;
    ViewState& view_;
    const Theme& theme_;
    QWidget* window_;
    SafetyCopy copy_;
};

} // namespace gmst::ui
