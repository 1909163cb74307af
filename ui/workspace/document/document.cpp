#include "ui/workspace/document/document.h"

#include "core/model/edits.h"
#include "core/model/layout.h"
#include "core/model/naming.h"
#include "ui/words/words.h"

#include <QFileInfo>

namespace gmst::ui {
namespace {

Document::Change changeBetween(const Draft& a, const Draft& b)
{
    const auto same = [&](auto member) {
        return std::ranges::equal(a.nodes, b.nodes, {}, member, member);
    };
    if (!same(&Node::id) || !same(&Node::cluster)) {
        return Document::Change::Structure;
    }
    if (!same(&Node::demand)) {
        return Document::Change::Demands;
    }
    const bool sameCosts =
        a.costKind == b.costKind && a.table == b.table && (a.table || same(&Node::position));
    if (!sameCosts || !same(&Node::prize)) {
        return Document::Change::Costs;
    }
    const bool sameNames =
        a.name == b.name && a.clusterNames == b.clusterNames && same(&Node::name);
    return sameNames ? Document::Change::Picture : Document::Change::Names;
}

} // namespace

/// An edit as the projects before and after it. Drafts share their cost table, so this is small.
class Document::UndoStep : public QUndoCommand {
public:
    UndoStep(Document& document, const QString& name)
        : QUndoCommand(name), document_(document), before_(document.committed_),
          after_(document.project_)
    {
    }

    void undo() override { go(after_, before_); }
    void redo() override { go(before_, after_); }

private:
    void go(Project& from, const Project& to)
    {
        if (document_.draft() == from.draft) {
            from = document_.project_; // It may have gained runs since.
        }
        document_.committed_ = to;
        document_.show(to);
    }

    Document& document_;
    Project before_;
    Project after_;
};

/// Pinning and changing the settings are no steps, so this renames only the runs that are still
/// there.
class Document::RenameStep : public QUndoCommand {
public:
    RenameStep(Document& document, Project renamed)
        : QUndoCommand("Rename Runs"), document_(document), from_(document.project_),
          to_(std::move(renamed))
    {
    }

    void undo() override { redo(); }
    void redo() override
    {
        Project& now = document_.project_;
        if (now.settings == from_.settings && now.steering == from_.steering) {
            now.runName = to_.runName;
        }
        for (std::size_t pin = 0; pin < std::min(now.pins.size(), from_.pins.size()); ++pin) {
            if (now.pins[pin] == from_.pins[pin]) {
                now.pins[pin] = to_.pins[pin];
            }
        }
        std::swap(from_, to_);
        emit document_.pinsChanged();
    }

private:
    Document& document_;
    Project from_;
    Project to_;
};

Document::Document()
{
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
}

void Document::replace(Project project, const QString& path, const QStringList& otherSources)
{
    emit aboutToRenumber(Change::Replaced);
    const std::size_t clusterCount = project.draft.clusterNames.size();
    project_ = std::move(project);
    project_.view.clear(); // The view is the workspace's, and changing it is no edit.
    project_.draft = withPositions(std::move(project_.draft));
    dropEmptyClusters(project_.draft);
    if (draft().clusterNames.size() != clusterCount) {
        project_ = {draft(), settings()}; // The runs' commodities have lost their numbers.
    }
    committed_ = project_;
    selection_.clear();
    currentCluster_ = nextClusterName(draft());
    path_ = path;
    reading_ = {};
    sources_ = path.isEmpty() ? otherSources : otherSources + QStringList{path};
    savedRuns_ = {{}, settings(), project_.steering, project_.pins};
    emit changed(Change::Replaced);
    undoStack_.clear();
    undoStack_.setClean(); // Clearing does nothing to an empty stack, also if it is marked unsaved.
    emit selectionChanged();
    emit fileStateChanged();
}

void Document::setReading(Reading reading)
{
    reading_ = std::move(reading);
    emit fileStateChanged();
}

QString Document::title() const
{
    if (!draft().name.empty()) {
        return qs(draft().name);
    }
    return path_.isEmpty() ? "Untitled" : QFileInfo(path_).completeBaseName();
}

void Document::markSaved(const QString& path)
{
    path_ = path;
    undoStack_.setClean();
    markRunsSaved();
}

void Document::markRunsSaved()
{
    savedRuns_ = {{}, settings(), project_.steering, project_.pins};
    emit fileStateChanged();
}

bool Document::isModified() const
{
    // Trying another method on a sample or a benchmark file is no reason to ask about saving.
    const bool keepsSettings = path_.endsWith(".gmst", Qt::CaseInsensitive);
    return !undoStack_.isClean() || project_.steering != savedRuns_.steering
           || project_.pins != savedRuns_.pins
           || (keepsSettings && settings() != savedRuns_.settings);
}

bool Document::edit(const QString& name, const Edit& change)
{
    const bool accepted = preview(change);
    commit(name);
    return accepted;
}

bool Document::preview(const Edit& change)
{
    if (!isPreviewing()) {
        committed_ = project_;
    }
    Draft edited = committed_.draft;
    try {
        change(edited);
        checkDraft(edited);
        renameMovedNodes(committed_.draft, edited);
    } catch (const Error& error) {
        abandonPreview();
        emit refused(asSentence(error.what()));
        return false;
    }
    show(edited == committed_.draft ? committed_ : Project{std::move(edited), settings()});
    return true;
}

void Document::commit(const QString& name)
{
    if (isPreviewing()) {
        undoStack_.push(new UndoStep(*this, name));
    }
}

void Document::abandonPreview()
{
    show(committed_);
}

/// Takes the project's draft, and its runs too if those of the present draft no longer hold.
void Document::show(Project project)
{
    Draft& draft = project.draft;
    if (draft == project_.draft) {
        return;
    }
    const Change change = changeBetween(project_.draft, draft);
    const bool deselects =
        !std::ranges::equal(draft.nodes, project_.draft.nodes, {}, &Node::id, &Node::id);
    if (change == Change::Structure) {
        emit aboutToRenumber(change);
    }
    project_.draft = std::move(draft);
    if (change != Change::Picture && change != Change::Names) {
        project_.steering = project.settings == settings() ? project.steering : Steering{};
        project_.pins = project.pins;
    }
    if (deselects) {
        selection_.clear();
    }
    emit changed(change);
    if (deselects) {
        emit selectionChanged();
    }
}

void Document::setSettings(const Settings& settings)
{
    if (settings != project_.settings) {
        setRun(settings, {});
    }
}

void Document::setRun(const Settings& settings, const Steering& steering, const std::string& name)
{
    if (settings != project_.settings || steering != project_.steering) {
        project_.runName = name;
    }
    project_.settings = settings;
    project_.steering = steering;
    emit changed(Change::Settings);
    emit fileStateChanged();
}

void Document::setPins(const std::vector<SavedRun>& pins)
{
    if (std::exchange(project_.pins, pins) != pins) {
        emit pinsChanged();
        emit fileStateChanged();
    }
}

void Document::renameRuns(const QStringList& names)
{
    Project renamed = project_;
    renamed.runName = names.value(0).toStdString();
    for (int pin = 0; pin < sizeOf(renamed.pins); ++pin) {
        renamed.pins[pin].name = names.value(pin + 1).toStdString();
    }
    if (renamed != project_) {
        undoStack_.push(new RenameStep(*this, std::move(renamed)));
    }
}

void Document::setMethod(Method method)
{
    Settings changedSettings = settings();
    changedSettings.method = method;
    setSettings(changedSettings);
}

void Document::select(std::vector<int> nodes)
{
    std::ranges::sort(nodes);
    nodes.erase(std::ranges::unique(nodes).begin(), nodes.end());
    if (nodes != selection_) {
        selection_ = std::move(nodes);
        emit selectionChanged();
    }
}

void Document::setCurrentCluster(const std::string& name)
{
    currentCluster_ = name;
    emit currentClusterChanged();
}

} // namespace gmst::ui
