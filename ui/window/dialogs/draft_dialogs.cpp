#include "ui/window/dialogs/draft_dialogs.h"

#include "core/model/clustering.h"
#include "core/model/edits.h"
#include "core/model/generators.h"
#include "core/model/naming.h"
#include "ui/window/dialogs/enum_box.h"
#include "ui/window/dialogs/preview.h"

#include <QCheckBox>
#include <QDialog>

#include <map>

namespace gmst::ui {
namespace {

/// A form beside a preview of what it makes.
class DraftDialog : public QDialog {
public:
    DraftDialog(QWidget* parent, const Theme& theme, const QString& title, const QString& accept)
        : QDialog(parent), preview_(new DraftPreview(theme)), buttons_(dialogButtons(this, accept))
    {
        setWindowTitle(title);
        note_->setFixedWidth(280);
        auto* layout = new QGridLayout(this);
        layout->setHorizontalSpacing(16);
        layout->addLayout(form_, 0, 0);
        layout->addWidget(note_, 1, 0);
        layout->addWidget(preview_, 0, 1, 3, 1);
        layout->addWidget(buttons_, 3, 0, 1, 2);
        layout->setRowStretch(2, 1);
        layout->setColumnStretch(1, 1);
    }

    QFormLayout* form() const { return form_; }
    void setNote(const QString& text) { note_->setText(text); }

    /// `readFields` is called after each change, and says what to make.
    std::optional<Draft> run(const std::function<DraftPreview::Maker()>& readFields)
    {
        connect(preview_, &DraftPreview::changed, this, [this] {
            buttons_->button(QDialogButtonBox::Ok)->setEnabled(preview_->hasDraft());
        });
        const auto refresh = [this, &readFields] { preview_->showResultOf(readFields()); };
        onAnyChange(this, refresh);
        refresh();
        const bool accepted = exec() == Accepted && preview_->hasDraft();
        return accepted ? std::optional(preview_->draft()) : std::nullopt;
    }

private:
    QFormLayout* form_ = new QFormLayout;
    QLabel* note_ = plainLabel({}, "muted");
    DraftPreview* preview_;
    QDialogButtonBox* buttons_;
};

/// Clusters the nodes that have no cluster, and leaves the others as they are.
Draft withLooseNodesClustered(Draft draft, const Clustering& clustering, const Stop& stop)
{
    std::vector<int> loose;
    for (int node = 0; node < sizeOf(draft.nodes); ++node) {
        if (draft.nodes[node].cluster == none) {
            loose.push_back(node);
        }
    }
    for (std::vector<int> members : clustered(extract(draft, loose), clustering, stop).members()) {
        stop.check();
        std::ranges::transform(members, members.begin(), [&](int member) { return loose[member]; });
        moveToCluster(draft, members, nextClusterName(draft));
    }
    return draft;
}

} // namespace

std::optional<Draft> askToGenerate(QWidget* parent, const Theme& theme)
{
    DraftDialog dialog(parent, theme, "Generate an Instance", "Generate");
    const Recipe start;
    QComboBox* kind = addField(dialog.form(), "Kind",
                               enumBox(start.family, {{Family::Unstructured, "Unstructured"},
                                                      {Family::Structured, "Structured"},
                                                      {Family::NonEuclidean, "Non-Euclidean"}}));
    QSpinBox* clusters =
        addField(dialog.form(), "Clusters (m)", integerBox(1, 2000, start.clusters));
    QSpinBox* nodes =
        addField(dialog.form(), "Nodes in each", integerBox(1, 200, start.nodesPerCluster));
    QSpinBox* spacing = addField(dialog.form(), "Gap between squares",
                                 integerBox(-100, 1000, qRound(start.spacing)));
    QSpinBox* seed = addField(dialog.form(), "Seed", integerBox(0, 999'999'999, 1));
    spacing->setSingleStep(10);
    return dialog.run([&] {
        const std::map<Family, QString> notes{
            {Family::Unstructured, "All points lie in one square, so the clusters overlap. These "
                                   "are the hardest to solve."},
            {Family::Structured, "Each cluster's points lie in a square of its own, of side 100."},
            {Family::NonEuclidean,
             "There are no points: each edge costs a random whole number from 1 to 100."}};
        const auto family = chosenIn<Family>(kind);
        dialog.setNote(notes.at(family));
        spacing->setEnabled(family == Family::Structured);
        const Recipe recipe{family, clusters->value(), nodes->value(), 1.0 * spacing->value(),
                            static_cast<std::uint64_t>(seed->value())};
        return [recipe](const Stop& /*stop*/) { return generate(recipe); };
    });
}

std::optional<Draft> askToCluster(QWidget* parent, const Theme& theme, const Draft& draft)
{
    DraftDialog dialog(parent, theme, "Cluster the Points", "Cluster");
    const int loose = draft.unclusteredCount();
    const bool partly = loose > 0 && loose < sizeOf(draft.nodes);
    QComboBox* rule = addField(dialog.form(), "Rule",
                               enumBox(ClusterRule::Centre, {{ClusterRule::Centre, "Centre"},
                                                             {ClusterRule::Grid, "Grid"},
                                                             {ClusterRule::KMeans, "k-means"}}));
    QSpinBox* count = addField(
        dialog.form(), "Clusters",
        integerBox(1, sizeOf(draft.nodes), ((partly ? loose : sizeOf(draft.nodes)) + 4) / 5));
    QDoubleSpinBox* perCell =
        addField(dialog.form(), "Nodes in a cell (μ)", decimalBox(1, 10'000, 5, 1));
    auto* keep = new QCheckBox("Keep the clusters that there are");
    dialog.form()->addRow(keep);
    keep->setChecked(partly);
    keep->setVisible(partly);
    return dialog.run([&] {
        const std::map<ClusterRule, QString> notes{
            {ClusterRule::Centre, "Centres are chosen far apart, and each node joins the nearest. "
                                  "GTSPLIB's clusters were made this way."},
            {ClusterRule::Grid, "The points are cut by the coarsest grid whose occupied cells "
                                "hold at most this many nodes on average."},
            {ClusterRule::KMeans, "Each node joins the cluster whose mean is nearest."}};
        const auto chosen = chosenIn<ClusterRule>(rule);
        dialog.setNote(notes.at(chosen));
        count->setEnabled(chosen != ClusterRule::Grid);
        perCell->setEnabled(chosen == ClusterRule::Grid);
        const Clustering clustering{chosen, chosen == ClusterRule::Grid ? perCell->value()
                                                                        : count->value()};
        return [draft, clustering, keeps = keep->isChecked()](const Stop& stop) {
            return keeps ? withLooseNodesClustered(draft, clustering, stop)
                         : lettered(clustered(draft, clustering, stop));
        };
    });
}

} // namespace gmst::ui
