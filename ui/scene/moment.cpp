#include "ui/scene/moment.h"

#include "core/dual/strays.h"

namespace gmst::ui {

Scene sceneOf(const Draft& draft, const MapLayout& mapLayout, const Layers& layers)
{
    Scene scene;
    scene.draft = &draft;
    scene.mapLayout = &mapLayout;
    scene.layers = layers;
    return scene;
}

Scene sceneOf(const Draft& draft, const MapLayout& mapLayout, const Layers& layers,
              const Moment& moment)
{
    Scene scene = sceneOf(draft, mapLayout, layers);
    scene.settings = moment.settings;
    scene.root = moment.outcome.root;
    scene.step = moment.step;
    scene.commodity = moment.commodity;
    scene.onLastBranch = moment.onLastBranch;
    if (moment.step != PaperStep::Whole || moment.commodity != none) {
        scene.inspection = moment.inspection;
    }
    if (moment.index == none) {
        return scene;
    }
    const Record record =
        moment.trial != nullptr ? *moment.trial : moment.history.record(moment.index);
    scene.marks = Marks(*moment.outcome.instance, record, scene.showsAnswer());
    scene.blend = record.figures.blend;
    if (moment.inspection && !scene.inspection && scene.shows(Layer::Breaks)
        && scene.marks.proven.empty() && describe(moment.settings.method).keepsTree
        && strayEarnings(*moment.outcome.instance, record) > 0) {
        for (const PriceId price : straysOf(*moment.inspection)) {
            scene.strays.emplace_back(price, moment.inspection->price(price.node, price.commodity));
        }
    }
    scene.keptClear = scene.marks.lagrangianLines();
    if (scene.shows(Layer::Average)) {
        scene.average = moment.history.averageEdges(moment.index);
    }
    return scene;
}

} // namespace gmst::ui
