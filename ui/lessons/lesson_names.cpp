#include "ui/lessons/lesson_names.h"

#include "core/io/text/text.h"
#include "ui/words/words.h"

#include <QRegularExpression>

namespace gmst::ui {
namespace {

bool fitsAnInstruction(const QString& name)
{
    static const QRegularExpression trouble(R"(^$|^none$|^#|[,:=]|(^| )(at|to)( |$))");
    return name == name.simplified() && !name.contains(trouble);
}

} // namespace

QString referenceToNode(const Draft& draft, int node)
{
    const std::string label = draft.nodes[node].label();
    const bool isOwn = std::ranges::count(draft.nodes, label, &Node::label) == 1;
    return isOwn && fitsAnInstruction(qs(label)) ? qs(label)
                                                 : '#' + QString::number(draft.nodes[node].id);
}

QString referenceToCluster(const Draft& draft, int cluster)
{
    const QString name = qs(draft.clusterNames[cluster]);
    return fitsAnInstruction(name) ? name : '#' + QString::number(cluster + 1);
}

int nodeReferredTo(const Draft& draft, const QString& reference)
{
    auto node = std::ranges::find(draft.nodes, reference.toStdString(), &Node::label);
    if (node == draft.nodes.end()) {
        node = std::ranges::find(draft.nodes, reference,
                                 [](const Node& each) { return '#' + QString::number(each.id); });
    }
    if (node == draft.nodes.end()) {
        throw Error("the instance has no node " + quote(reference.toStdString()));
    }
    return static_cast<int>(node - draft.nodes.begin());
}

int clusterReferredTo(const Draft& draft, const QString& reference)
{
    int cluster = draft.findCluster(reference.toStdString());
    if (cluster == none && reference.startsWith('#')) {
        cluster = reference.mid(1).toInt() - 1;
    }
    if (cluster < 0 || cluster >= sizeOf(draft.clusterNames)) {
        throw Error("the instance has no cluster " + quote(reference.toStdString()));
    }
    return cluster;
}

std::vector<Pointer> pointersOf(const PageState& shown, const Draft& draft)
{
    std::vector<Pointer> pointers;
    pointers.reserve(shown.pointers.size());
    for (const auto& [node, otherEnd, note] : shown.pointers) {
        pointers.push_back({nodeReferredTo(draft, node),
                            otherEnd.isEmpty() ? none : nodeReferredTo(draft, otherEnd), note});
    }
    return pointers;
}

} // namespace gmst::ui
