#include "ui/practice/exercise_picture.h"

#include "ui/scene/scene.h"

namespace gmst::ui {

ExercisePicture::ExercisePicture(const Draft& draft, const QRectF& frame, const Theme& theme)
    : draft_(draft), theme_(theme), mapLayout_(draft, false),
      viewport_(Viewport::fitting(mapLayout_.bounds, frame, sceneMargins(theme) + 8))
{
}

Drawing ExercisePicture::drawing(const std::vector<Edge>& arcs, int selected) const
{
    Scene scene =
        sceneOf(draft_, mapLayout_,
                {Layer::Clusters, Layer::ClusterNames, Layer::NodeNames, Layer::Tree, Layer::Root});
    scene.root = 0;
    scene.marks.tree.insert(arcs.begin(), arcs.end());
    scene.keptClear = arcs;
    if (selected != none) {
        scene.selection = {selected};
    }
    Drawing picture(viewport_.frame);
    drawScene(scene, viewport_, theme_, picture);
    return picture;
}

} // namespace gmst::ui
