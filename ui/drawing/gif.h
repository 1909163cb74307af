#pragma once

#include <QImage>

#include <memory>

struct GifFileType;

namespace gmst::ui {

/// Builds an animation that loops. Each frame stores only the pixels that changed.
class GifEncoder {
public:
    explicit GifEncoder(QSize size);
    GifEncoder(const GifEncoder&) = delete;
    GifEncoder& operator=(const GifEncoder&) = delete;
    ~GifEncoder();

    void add(const QImage& frame, int hundredths);
    QByteArray finish();

private:
    QByteArray bytes_;
    GifFileType* file_ = nullptr;
    QImage previous_;
};

} // namespace gmst::ui
