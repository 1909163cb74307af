#include "ui/scene/moment.h"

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
    scene.marks =
        Marks(*moment.outcome.instance,
              moment.trial != nullptr ? *moment.trial : moment.history.record(moment.index),
              scene.showsAnswer());
    scene.keptClear = scene.marks.lagrangianLines();
    if (scene.shows(Layer::Average)) {
        scene.average = moment.history.averageEdges(moment.index);
    }
    return scene;
}

} // namespace gmst::ui
