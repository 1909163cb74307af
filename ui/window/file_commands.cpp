#include "ui/window/file_commands.h"

#include "core/io/text/disk.h"
#include "ui/lessons/saved_view.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/widgets.h"
#include "ui/window/dialogs/draft_dialogs.h"
#include "ui/window/dialogs/reading.h"
#include "ui/words/narration.h"
#include "ui/workspace/document/samples.h"

#include <QFileDialog>
#include <QSettings>

namespace gmst::ui {
namespace {

QString asSentences(const std::vector<std::string>& messages, const QString& separator)
{
    QStringList sentences;
    for (const std::string& message : messages) {
        sentences.append(asSentence(qs(message)));
    }
    return sentences.join(separator);
}

/// No format says which way longitude counts, so the user's choice is kept with their settings.
QStringList mirroredFiles()
{
    return QSettings().value("mirroredFiles").toStringList();
}

std::optional<SafetyCopy::Work> unsavedWorkOf(const Document& document)
{
    if (!document.isModified()) {
        return std::nullopt;
    }
    const auto text = [project = document.project()](const QString& path) {
        return formatProject(project, path).text;
    };
    return SafetyCopy::Work{text, document.path()};
}

} // namespace

FileCommands::FileCommands(Workspace& workspace, QWidget* window)
    : workspace_(workspace), window_(window),
      copy_("gmst", [this] { return unsavedWorkOf(document_); })
{
    connect(&document_, &Document::changed, &copy_, &SafetyCopy::noteChange);
    connect(&document_, &Document::fileStateChanged, &copy_, &SafetyCopy::noteChange);
    connect(&copy_, &SafetyCopy::failed, this,
            [this](const QString& cause) { emit message("The safety copy failed: " + cause); });
    connect(&document_, &Document::changed, this, [this](Document::Change change) {
        if (change == Document::Change::Replaced) {
            view_.setMirrored(mirroredFiles().contains(document_.path()));
        }
    });
    connect(&view_, &ViewState::mirrorChanged, this, &FileCommands::rememberMirror);
}

bool FileCommands::mayReplace()
{
    return !document_.isModified()
           || askToSave(window_, "Save your changes?",
                        "The edits, forks and pinned runs of “" + document_.title()
                            + "” are lost if you do not save it.",
                        [this] { return save(); });
}

bool FileCommands::replaceWith(const Project& project, const QStringList& sources)
{
    if (!mayReplace()) {
        return false;
    }
    document_.replace(project, {}, sources);
    return true;
}

void FileCommands::showReading(const Loaded& loaded)
{
    document_.setReading({loaded.description, loaded.warnings, loaded.project.draft.costKind});
    if (!loaded.warnings.empty()) {
        view_.setPanel(Panel::About);
        emit message(asSentences(loaded.warnings, " "));
    }
}

bool FileCommands::open(const QString& path, const ReadOptions& options)
{
    // Asked first, because saving may change the very file that is to be read.
    if (!mayReplace()) {
        return false;
    }
    const auto loaded = readAsking(window_, path, options, [&] { return readBytes(path); });
    if (!loaded) {
        return false;
    }
    Project project = loaded->project;
    if (!keepsEverything(path) && project.draft.unclusteredCount() > 0) {
        project.draft = askToCluster(window_, workspace_.appearance.theme(), project.draft)
                            .value_or(project.draft);
    }
    const bool hasFile = !isBuiltIn(path) && path != standardStream;
    const QString file = hasFile ? QFileInfo(path).absoluteFilePath() : QString();
    document_.replace(project, file);
    // A sample is for watching from the start. Of their own file, users want the answer, unless
    // they saved it on another view.
    if (!project.view.empty()) {
        restoreView(workspace_, project);
    } else if (!isBuiltIn(path)) {
        workspace_.showBestTree();
        workspace_.showNodeNames();
    }
    if (hasFile || path == standardStream) {
        showReading(*loaded);
    }
    if (hasFile) {
        remember(file);
    }
    return true;
}

QString FileCommands::askOpenPath()
{
    return QFileDialog::getOpenFileName(window_, "Open", QFileInfo(recentFiles().value(0)).path(),
                                        "Instances and lessons (" + readablePatterns().join(' ')
                                            + " *.lesson);;All files (*)");
}

std::optional<Loaded> FileCommands::readPasted(const QString& text)
{
    auto loaded = readAsking(window_, "Pasted text", {}, [&] { return text.toUtf8(); });
    if (loaded && !loaded->warnings.empty()) {
        emit message(asSentences(loaded->warnings, " "));
    }
    return loaded;
}

bool FileCommands::save()
{
    // Writing back to another format would drop whatever of the user's file we do not read.
    return keepsEverything(document_.path()) ? saveTo(document_.path()) : saveAs();
}

bool FileCommands::saveAs()
{
    const QFileInfo present(document_.path());
    const QString suggestion = document_.path().isEmpty()
                                   ? fileNameFrom(qs(document_.draft().name))
                                   : present.dir().filePath(present.completeBaseName());
    QStringList filters;
    for (const FileFormat& format : allFileFormats()) {
        if (format.read != nullptr && format.write != nullptr) {
            // The dialog opens on its first filter.
            filters.insert(format.keepsEverything ? 0 : filters.size(),
                           QString("%1 (*.%2)").arg(format.title, format.writtenTo.front()));
        }
    }
    const QString path = askSavePath(window_, "Save As", suggestion + ".gmst", filters);
    return !path.isEmpty() && saveTo(path);
}

bool FileCommands::saveTo(const QString& path)
{
    try {
        // A .gmst holds all that was read from it. Another format's file may hold more.
        const bool isOwnFile = keepsEverything(path) && keepsEverything(document_.path())
                               && isSameFile(path, document_.path());
        if (!isOwnFile) {
            refuseToReplace(path, document_.sources());
        }
        const FileFormat* format = formatToWrite(extensionOf(path));
        if (format != nullptr && format->read == nullptr) {
            throw Error(path.toStdString() + " could not be opened again; gmst convert writes it");
        }
        Project project = document_.project();
        project.view = viewToSave(workspace_);
        const Written file = formatProject(project, path);
        const bool whole = file.warnings.empty();
        if (!whole
            && ask(window_, "This format cannot hold everything.", asSentences(file.warnings, "\n"),
                   {"Save a Copy Anyway", "Cancel"})
                   != 0) {
            return false;
        }
        writeAtomically(path, file.text);
        remember(path);
        emit message((whole ? "Saved " : "Saved a copy as ") + path);
        // A copy that dropped something leaves the work unsaved.
        if (whole) {
            document_.markSaved(path);
            rememberMirror();
        }
        return whole;
    } catch (const Error& error) {
        showSaveError(window_, error);
        return false;
    }
}

bool FileCommands::offerRecovery()
{
    for (const QString& orphan : SafetyCopy::orphans("gmst")) {
        try {
            const Project project = loadProject(orphan).project;
            const QString origin = SafetyCopy::originOf(orphan);
            const QString name = project.draft.name.empty() ? "Untitled" : qs(project.draft.name);
            if (askToRestore(window_, "The program ended before this work was saved.",
                             (origin.isEmpty() ? name : origin) + ", with "
                                 + sizeLine(project.draft),
                             orphan, [&] { SafetyCopy::discard(orphan); })) {
                document_.replace(project, origin);
                document_.markUnsaved();
                copy_.takeOver(orphan);
                return true;
            }
        } catch (const Error& error) {
            emit message("Unsaved work could not be restored: " + qs(error.what()));
        }
    }
    return false;
}

QStringList FileCommands::recentFiles()
{
    return QSettings().value("recentFiles").toStringList();
}

void FileCommands::rememberMirror()
{
    QStringList files = mirroredFiles();
    files.removeAll(document_.path());
    if (view_.get().mirrored && !document_.path().isEmpty()) {
        files.prepend(document_.path());
    }
    QSettings().setValue("mirroredFiles", files.mid(0, 100));
}

void FileCommands::remember(const QString& path)
{
    QStringList files = recentFiles();
    files.removeAll(path);
    files.prepend(path);
    QSettings().setValue("recentFiles", files.mid(0, 10));
}

} // namespace gmst::ui
