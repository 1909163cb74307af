#pragma once

#include "core/io/formats.h"
#include "ui/workspace/document/safety_copy.h"
#include "ui/workspace/workspace.h"

#include <QWidget>

namespace gmst::ui {

/// Opening and saving, with all their questions. None of it loses work: what fails or is cancelled
/// leaves the document as it was.
class FileCommands : public QObject {
    Q_OBJECT
public:
    FileCommands(Workspace& workspace, QWidget* window);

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
    void rememberMirror();
    static void remember(const QString& path);

    Workspace& workspace_;
    Document& document_ = workspace_.document;
    ViewState& view_ = workspace_.view;
    QWidget* window_;
    SafetyCopy copy_;
};

} // namespace gmst::ui
