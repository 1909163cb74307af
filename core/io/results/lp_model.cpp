#include "core/io/results/lp_model.h"

#include "core/io/text/text.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"
#include "core/solver/reductions/bottleneck.h"
#include "core/solver/relaxation/arc_graph.h"

namespace gmst {
namespace {

constexpr int sourceCluster = 0;
constexpr std::int64_t mostFlows = 3'000'000;

[[noreturn]] void refuseAsTooLarge(const std::string& size)
{
    throw Error("the integer program would have " + size
                + "; convert a smaller instance, or solve this one with gmst solve");
}

std::vector<Edge> edgesOfModel(const Instance& instance, bool reductions)
{
    // Finding the edges looks at every pair of nodes, which would take minutes.
    if (instance.nodeCount() > limits::nodesInPairs) {
        refuseAsTooLarge(std::to_string(instance.nodeCount()) + " nodes, beyond the limit of "
                         + std::to_string(limits::nodesInPairs));
    }
    const std::string tooManyFlows =
        "more parcel variables than the limit of " + std::to_string(mostFlows);
    // Where costs are distances, each allowed node keeps an edge, which has a flow for each
    // commodity.
    const std::int64_t fewestEdges =
        instance.draft().table ? 0 : std::ranges::count(instance.allowed(), 1) / 2;
    if (fewestEdges * (instance.clusterCount() - 1) > mostFlows) {
        refuseAsTooLarge(tooManyFlows);
    }
    try {
        return reductions ? bottleneckEdges(instance, {}) : allEdges(instance, {});
    } catch (const Error&) {
        // The edges are too many to hold, and each has a flow. The solver's advice is for a run.
        refuseAsTooLarge(tooManyFlows);
    }
}

class LpWriter {
public:
    LpWriter(const Instance& instance, const std::vector<Edge>& edges)
        : instance_(instance), arcs_(arcsAwayFrom(sourceCluster, instance, edges)),
          leaving_(instance.nodeCount()), entering_(instance.nodeCount())
    {
        for (const Edge arc : arcs_) {
            leaving_[arc.from].push_back(arc);
            entering_[arc.to].push_back(arc);
        }
        if (const std::int64_t flows = std::ssize(arcs_) * (instance.clusterCount() - 1);
            flows > mostFlows) {
            refuseAsTooLarge(std::to_string(flows) + " parcel variables, beyond the limit of "
                             + std::to_string(mostFlows));
        }
    }

    std::string write()
    {
        // The name is cut short, because CBC reads the rest of a long comment as part of the model.
        text_ = "\\ GMST " + quote(instance_.draft().name)
                + ": z_i chooses node i, w_i_j an arc, f_k_i_j carries parcel k\nMinimize\n";
        beginRow("cost");
        for (const Edge arc : arcs_) {
            term(instance_.cost(arc.from, arc.to), used(arc));
        }
        for (int node = 0; node < instance_.nodeCount(); ++node) {
            term(-instance_.prize(node), chosen(node));
        }
        text_ += "\nSubject To\n";
        beginRow("edges");
        for (const Edge arc : arcs_) {
            term(1, used(arc));
        }
        endRow("= " + std::to_string(instance_.clusterCount() - 1));
        writeDemands();
        const auto members = instance_.draft().members();
        for (int cluster = 0; cluster < instance_.clusterCount(); ++cluster) {
            beginRow("one_" + std::to_string(cluster + 1));
            for (const int node : members[cluster]) {
                term(1, chosen(node));
            }
            endRow("= 1");
            if (cluster != sourceCluster) {
                writeCommodity(cluster);
            }
        }
        text_ += "Binary\n";
        for (const Edge arc : arcs_) {
            text_ += ' ' + used(arc) + '\n';
        }
        for (int node = 0; node < instance_.nodeCount(); ++node) {
            text_ += ' ' + chosen(node) + '\n';
        }
        return text_ + "End\n";
    }

private:
    void writeDemands()
    {
        for (int node = 0; node < instance_.nodeCount(); ++node) {
            const Demand demand = instance_.draft().nodes[node].demand;
            if (demand != Demand::Free) {
                beginRow(nameOf(demand) + suffix(node));
                term(1, chosen(node));
                endRow(demand == Demand::Required ? "= 1" : "= 0");
            }
        }
    }

    /// The paper's (4) at the source, (5) at the commodity's cluster and (6) elsewhere, then (1).
    void writeCommodity(int commodity)
    {
        const std::string prefix = "f_" + std::to_string(commodity + 1);
        for (int node = 0; node < instance_.nodeCount(); ++node) {
            const bool isSink = instance_.clusterOf(node) == commodity;
            beginRow("flow_" + std::to_string(commodity + 1) + suffix(node));
            for (const Edge arc : leaving_[node]) {
                if (!isSink) {
                    term(1, prefix + suffix(arc));
                }
            }
            for (const Edge arc : entering_[node]) {
                if (instance_.clusterOf(arc.from) != commodity) {
                    term(isSink ? 1 : -1, prefix + suffix(arc));
                }
            }
            if (isSink || instance_.clusterOf(node) == sourceCluster) {
                term(-1, chosen(node));
            }
            endRow(">= 0");
        }
        for (const Edge arc : arcs_) {
            if (instance_.clusterOf(arc.from) != commodity) {
                beginRow("on_" + std::to_string(commodity + 1) + suffix(arc));
                term(1, prefix + suffix(arc));
                term(-1, used(arc));
                endRow("<= 0");
            }
        }
    }

    std::string suffix(int node) const
    {
        const std::int64_t id = instance_.draft().nodes[node].id;
        return std::string(id < 0 ? "_m" : "_").append(std::to_string(std::abs(id)));
    }
    std::string suffix(Edge arc) const { return suffix(arc.from) + suffix(arc.to); }
    std::string used(Edge arc) const { return 'w' + suffix(arc); }
    std::string chosen(int node) const { return 'z' + suffix(node); }

    void beginRow(const std::string& name)
    {
        text_ += ' ' + name + ':';
        terms_ = 0;
    }

    void term(double coefficient, const std::string& variable)
    {
        constexpr int termsPerLine = 6;
        ++terms_;
        text_ += terms_ % termsPerLine == 0 ? "\n " : "";
        text_ += coefficient < 0 ? " - " : " + ";
        text_ +=
            std::abs(coefficient) == 1 ? variable : toText(std::abs(coefficient)) + ' ' + variable;
    }

    void endRow(const std::string& limit)
    {
        if (terms_ == 0) {
            term(0, chosen(0)); // The format has no empty rows.
        }
        text_ += ' ' + limit + '\n';
    }

    const Instance& instance_;
    std::vector<Edge> arcs_;
    std::vector<std::vector<Edge>> leaving_;
    std::vector<std::vector<Edge>> entering_;
    std::string text_;
    int terms_ = 0;
};

} // namespace

std::string lpModel(const Instance& instance, const std::vector<Edge>& edges)
{
    return LpWriter(instance, edges).write();
}

Written writeLp(const Project& project)
{
    const Instance instance(project.draft);
    return {lpModel(instance, edgesOfModel(instance, project.settings.reductions)), {}};
}

} // namespace gmst
