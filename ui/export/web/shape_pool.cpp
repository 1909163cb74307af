#include "ui/export/web/shape_pool.h"

#include "ui/drawing/svg.h"

namespace gmst::ui {
int ShapePool::Numbered::numberOf(const QString& text)
{
    if (!numbers.contains(text)) {
        numbers[text] = static_cast<int>(texts.size());
        texts.append(text);
    }
    return numbers[text];
}

QJsonArray ShapePool::add(const Drawing& drawing)
{
    std::vector<std::pair<int, int>> runs;
    for (std::size_t shape = 0; shape < drawing.shapes().size(); ++shape) {
        const SvgElement element = svgElementOf(drawing.shapes()[shape]);
        const int group = drawing.groupOf(shape);
        const QString classes = 's' + QString::number(styles_.numberOf(element.css))
                                + (group < 0 ? QString() : " g" + QString::number(group));
        const int number =
            elements_.numberOf(element.start + " class='" + classes + "'" + element.end);
        if (runs.empty() || runs.back().first + runs.back().second != number) {
            runs.emplace_back(number, 0);
        }
        ++runs.back().second;
    }
    QJsonArray list;
    for (const auto& [first, count] : runs) {
        list << first << count;
    }
    return list;
}

QString ShapePool::styleSheet() const
{
    QString css;
    for (qsizetype style = 0; style < styles_.texts.size(); ++style) {
        css += ".s" + QString::number(style) + '{' + styles_.texts[style] + "}\n";
    }
    return css;
}

} // namespace gmst::ui
