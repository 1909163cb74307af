#pragma once

#include "core/io/reading/project.h"
#include "ui/workspace/document/reading.h"

#include <QObject>
#include <QUndoStack>

#include <functional>

namespace gmst::ui {

/// The project that is being edited, with its undo history, its file and the selection.
class Document : public QObject {
    Q_OBJECT
public:
    enum class Change : std::uint8_t {
        Picture,   ///< The layout of an instance given by costs.
        Names,     ///< Of the instance, its clusters or its nodes.
        Costs,     ///< Costs or prizes; the nodes and the clusters are the same.
        Demands,   ///< Which nodes are required or forbidden, and perhaps costs too.
        Structure, ///< Nodes or clusters.
        Settings,  ///< Or the steering.
        Replaced,  ///< Another project altogether.
    };
    Q_ENUM(Change)
    using Edit = std::function<void(Draft&)>;

    Document();
    /// The stack signals as it goes, when its listeners have gone before it.
    ~Document() override { undoStack_.disconnect(); }

    const Project& project() const { return project_; }
    const Draft& draft() const { return project_.draft; }
    const Settings& settings() const { return project_.settings; }
    /// Empty if the project has no file.
    const QString& path() const { return path_; }
    /// The instance's name, or else its file's.
    QString title() const;
    bool isModified() const;
    QUndoStack& undoStack() { return undoStack_; }

    /// The files that the project was read from. Nothing but saving a .gmst may replace them.
    const QStringList& sources() const { return sources_; }

    const Reading& reading() const { return reading_; }
    void setReading(Reading reading);

    /// `path` is the project's own file, and one of its sources.
    void replace(Project project, const QString& path = {}, const QStringList& otherSources = {});
    void markSaved(const QString& path);
    /// Its settings, steering and pins are no work of the user's, as on a lesson's page.
    void markRunsSaved();
    void markUnsaved() { undoStack_.resetClean(); }

    /// One step of the undo history. If the edit throws an Error or leaves the draft unsound,
    /// nothing changes, and `refused` says why.
    bool edit(const QString& name, const Edit& change);

    /// Shows the edit, applied to the last committed draft, and leaves the history alone.
    bool preview(const Edit& change);
    /// Makes the previewed edit one step.
    void commit(const QString& name);
    void abandonPreview();
    bool isPreviewing() const { return draft() != committed_.draft; }

    /// Other costs or nodes end the steering and the pins, and undoing that edit brings them back.
    /// Other settings end the steering, and another run does not inherit the present run's name.
    void setSettings(const Settings& settings);
    void setMethod(Method method);
    /// These two ask for a new run, even if it is the same as the present one.
    void setRun(const Settings& settings, const Steering& steering, const std::string& name = {});
    void setSteering(const Steering& steering) { setRun(settings(), steering); }
    void setPins(const std::vector<SavedRun>& pins);
    /// The present run, and then each pin, in one step of the undo history.
    void renameRuns(const QStringList& names);

    /// Node indices, in rising order.
    const std::vector<int>& selection() const { return selection_; }
    void select(std::vector<int> nodes);

    /// The cluster that new nodes join. It need not exist yet.
    const std::string& currentCluster() const { return currentCluster_; }
    void setCurrentCluster(const std::string& name);

signals:
    /// Before a change of the structure or of the whole project, while the old draft is still
    /// there. Whatever names a node or a cluster by its number must let go of it.
    void aboutToRenumber(gmst::ui::Document::Change change);
    void changed(gmst::ui::Document::Change change);
    void pinsChanged();
    void selectionChanged();
    void currentClusterChanged();
    /// The path, the reading, or whether there is anything to save.
    void fileStateChanged();
    void refused(const QString& cause);

private:
    class UndoStep;
    class RenameStep;
    void show(Project project);

    Project project_;
    Project committed_; ///< With the runs that it had when the present edit began.
    QString path_;
    QStringList sources_;
    Reading reading_;
    Project savedRuns_; ///< The settings, the steering and the pins as saved, with no draft.
    std::vector<int> selection_;
    std::string currentCluster_ = "1";
    QUndoStack undoStack_;
};

} // namespace gmst::ui
