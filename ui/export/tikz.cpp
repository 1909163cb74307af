#include "ui/export/tikz.h"

#include "core/io/text/tex_text.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"

namespace gmst::ui {
namespace {

/// TeX Live's pdflatex runs out of memory at about 1.5 MB of our shapes. The document around them
/// needs some too.
constexpr std::size_t mostBytesForPdflatex = 1'200'000;

/// LaTeX takes these signs from fonts that a small installation has only as bitmaps, of Type 3. The
/// fonts of mathematics are outlines everywhere.
constexpr auto outlineSigns =
    R"(\def\textdegree{$^\circ$}\def\texttimes{$\times$}\def\textpm{$\pm$}\def\textmu{$\mu$}
\def\textrightarrow{$\to$}\def\textleftarrow{$\gets$}\def\textbullet{$\bullet$}
\def\textsterling{{\usefont{OT1}{cmr}{m}{it}\char36}}\def\textsection{$\mathsection$}
\def\texteuro{\ooalign{C\cr\kern-.1em\raise.1em\hbox{\scalebox{.7}{=}}\cr}}
)";
/// The letters that are left to those fonts.
constexpr QStringView bitmapLetters =
    u"¢¤¥¦¨©ª¬®¯³´¶¹º¼½¾÷ƒ฿†‡‰⁄₡₤₦₩₫₱℃№™↑↓◦«»ÐÞðþĄąĐđĘęĮįŊŋŲųǪǫ‚„‹›";

class TikzWriter {
public:
    explicit TikzWriter(const Illustration& figure)
        : height_(figure.size().height()),
          points_(72 * figure.inches().width() / figure.size().width())
    {
    }

    std::string operator()(const Drawing::Line& shape)
    {
        return path(Qt::transparent, shape.stroke) + at(shape.line.p1()) + " -- "
               + at(shape.line.p2()) + ";\n";
    }

    std::string operator()(const Drawing::Polyline& shape)
    {
        return path(Qt::transparent, shape.stroke) + through(shape.points) + ";\n";
    }

    std::string operator()(const Drawing::Polygon& shape)
    {
        return path(shape.fill, shape.stroke) + through(shape.points) + " -- cycle;\n";
    }

    std::string operator()(const Drawing::Disc& shape)
    {
        if (shape.stroke.width == 0 && shape.radius * points_ < 1.5) {
            // A line's round end takes a quarter of the memory of a circle, and a map has
            // thousands.
            return (*this)(
                Drawing::Line{{shape.centre, shape.centre}, {shape.fill, 2 * shape.radius}});
        }
        return path(shape.fill, shape.stroke) + at(shape.centre)
               + " circle[radius=" + length(shape.radius) + "];\n";
    }

    std::string operator()(const Drawing::Text& shape)
    {
        // Centred, because the document's font is not as wide as ours.
        const QPointF middle =
            shape.start + QPointF(textSize(shape.text, shape.pixels, shape.bold).width() / 2, 0);
        return "\\node[text=" + colour(shape.colour)
               + ",scale=" + toFixed(1.08 * shape.pixels * points_ / 10, 3) + "] at " + at(middle)
               + (shape.bold ? " {\\bfseries " : " {") + texText(shape.text.toStdString()) + "};\n";
    }

    std::string at(QPointF point) const
    {
        return '(' + length(point.x()) + ',' + length(height_ - point.y()) + ')';
    }

    std::string colourDefinitions() const
    {
        std::string text;
        for (const std::string& code : colours_) {
            text += QString("\\definecolor{gmst%1}{HTML}{%1}\n").arg(code.c_str()).toStdString();
        }
        return text;
    }

private:
    std::string length(double units) const { return toFixed(units * points_, 2); }

    std::string through(const QPolygonF& points) const
    {
        std::string text = at(points.value(0));
        for (qsizetype corner = 1; corner < points.size(); ++corner) {
            text += (corner % 6 == 0 ? " --\n  " : " -- ") + at(points[corner]);
        }
        return text;
    }

    std::string colour(const QColor& value)
    {
        return "gmst" + *colours_.insert(value.name().mid(1).toUpper().toStdString()).first;
    }

    std::string paint(const std::string& kind, const QColor& value)
    {
        return kind + '=' + colour(value)
               + (value.alpha() < 255 ? ',' + kind + " opacity=" + toFixed(value.alphaF(), 2) : "")
               + ',';
    }

    std::string path(const QColor& fill, const Stroke& stroke)
    {
        std::string options = fill.alpha() > 0 ? paint("fill", fill) : "";
        if (stroke.width > 0) {
            options += paint("draw", stroke.colour) + "line width=" + length(stroke.width) + "bp,";
        }
        if (stroke.style != Qt::SolidLine) {
            options += "line cap=butt,dash pattern=";
            const QList<double> dashes = stroke.dashes();
            for (qsizetype part = 0; part < dashes.size(); ++part) {
                options +=
                    (part % 2 == 0 ? "on " : "off ") + length(dashes[part] * stroke.width) + "bp ";
            }
            options.back() = ',';
        }
        return "\\path[" + options.substr(0, options.size() - 1) + "] ";
    }

    double height_;
    double points_; ///< For each unit.
    std::set<std::string> colours_;
};

std::string pictureOf(const Illustration& figure)
{
    TikzWriter writer(figure);
    std::string body;
    for (const Drawing::Shape& shape : figure.drawing().shapes()) {
        body += std::visit(writer, shape);
    }
    return R"(\begin{tikzpicture}[x=1bp,y=1bp,line cap=round,line join=round,
  every node/.style={anchor=base,inner sep=0,font=\sffamily\fontsize{10}{12}\selectfont}]
)" + (outlineSigns + writer.colourDefinitions())
           + "\\useasboundingbox (0,0) rectangle " + writer.at({figure.size().width(), 0}) + ";\n"
           + body + "\\end{tikzpicture}%\n";
}

} // namespace

std::string tikzOf(const std::vector<Illustration>& pages)
{
    std::string body;
    for (int page = 0; page < sizeOf(pages); ++page) {
        const std::string picture = pictureOf(pages[page]);
        body += pages.size() == 1
                    ? picture
                    : "\\only<" + std::to_string(page + 1) + ">{%\n" + picture + "}%\n";
    }
    const QSizeF points = 72 * pages.front().inches();
    const std::string paper =
        toFixed(points.width(), 4) + "bp," + toFixed(points.height(), 4) + "bp";
    return R"(% Compile this file with pdflatex, or \input it in a document that loads tikz.
\expandafter\ifx\csname @nodocument\endcsname\relax
  \def\gmstBegin{}\def\gmstEnd{}%
\else
  \def\gmstBegin{\documentclass{article}\usepackage{tikz}%
    \usepackage[papersize={)"
           + paper + R"(},margin=0pt,right=-1in,bottom=-1in]{geometry}%
    \def\only<##1>##2{\noindent##2\newpage}\pagestyle{empty}\begin{document}\noindent}%
  \def\gmstEnd{\end{document}}%
\fi
\gmstBegin
)" + body + "\\gmstEnd\n";
}

std::vector<std::string> tikzWarnings(const Illustration& figure, const QString& letters)
{
    std::vector<std::string> warnings = texWarnings(letters.toStdString());
    QString bitmaps = bitmapLetters.toString();
    if (!bitmaps.removeIf([&](QChar letter) { return !letters.contains(letter); }).isEmpty()) {
        warnings.push_back("pdflatex sets " + quote(bitmaps.toStdString())
                           + " in a Type 3 font, unless TeX has the package cm-super");
    }
    if (pictureOf(figure).size() > mostBytesForPdflatex) {
        warnings.emplace_back("a figure of so many shapes may exceed pdflatex's memory; compile it "
                              "with LuaLaTeX, hide some layers, or export PDF");
    }
    return warnings;
}

} // namespace gmst::ui
