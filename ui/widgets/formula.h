#pragma once

#include <QStringList>
#include <QWidget>

namespace gmst::ui {

/// Typesets lines of mathematics, shrunk to fit if they must be. Letters are italic, and the
/// TeX that `simpleFormula` leaves is understood, such as x_a, \frac{a}{b} and \sum{below}.
class FormulaView : public QWidget {
public:
    FormulaView();

    void setLines(const QStringList& lines);

    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QStringList lines_;
};

/// One such line as HTML pictures, as large as it would be beside text of so many pixels. It is cut
/// at its operators, or else shrunk, so that none is wider than `widest`. A picture has `sharpness`
/// pixels to one of the text's.
QString formulaPictureHtml(const QString& line, double textPixels, const QColor& ink,
                           double sharpness, double widest);

} // namespace gmst::ui
