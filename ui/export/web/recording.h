#pragma once

#include "core/model/instance.h"
#include "ui/drawing/drawing.h"
#include "ui/scene/layers.h"
#include "ui/words/step_story.h"

#include <QStringList>

namespace gmst::ui {

struct Picture {
    Drawing drawing;
    QString description; ///< For a screen reader.
};

/// One state of the window, recorded. Its texts are plain, and any of them may be empty.
struct Frame {
    QString title;
    std::vector<Picture> pictures; ///< The canvas, its legend, and then charts and diagrams.
    QString figures;
    QString sentence;
    QString caption; ///< The diagram's sentence.
    StepStory step;
};

/// What a reader needs to pick nodes on the canvas, as in "Your turn".
struct Picking {
    InstancePtr instance;
    std::vector<int> picks;
    Picture canvas;   ///< With no picks.
    QPolygonF pixels; ///< Of each node.
};

/// The frames that a reader can move between.
struct Recording {
    /// A place in a picture at which the mouse calls up a frame.
    struct Spot {
        int picture;
        QPointF pixel;
        int frame;
    };

    std::vector<Frame> frames;
    int start = 0;
    bool isRun = false; ///< Whether the frames follow each other in time, and so can be played.
    QString sliderName;
    std::vector<Spot> spots;
    std::optional<Picking> picking;
    QString note;
    Layers shown;
    Layers offered; ///< Those that the reader may switch. A shape's group is its layer.
};

} // namespace gmst::ui
