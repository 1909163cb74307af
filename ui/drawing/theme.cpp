#include "ui/drawing/theme.h"

#include "core/io/text/text.h"
#include "core/model/basics.h"

#include <QApplication>
#include <QDir>
#include <QFile>
#include <QFontDatabase>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QRegularExpression>
#include <QStyleOption>
#include <QToolTip>

#include <cmath>
#include <mutex>
#include <set>

namespace gmst::ui {
namespace {

thread_local QString familyInUse;

/// Fusion outlines a field in a darker shade of the window, which a dark theme swallows. A border
/// from the style sheet would cost a number's field its arrows, so this draws one over Fusion's.
class OutliningStyle : public QProxyStyle {
public:
    OutliningStyle() : QProxyStyle("Fusion") {}

    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option,
                            QPainter* painter, const QWidget* widget) const override
    {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
        if ((control == CC_SpinBox || control == CC_ComboBox)
            && !option->state.testFlag(State_HasFocus)) {
            outline(*option, *painter);
        }
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_IndicatorCheckBox) {
            outline(*option, *painter);
        }
    }

private:
    static void outline(const QStyleOption& option, QPainter& painter)
    {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QApplication::palette().color(QPalette::Mid));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(QRectF(option.rect).adjusted(0.5, 0.5, -0.5, -0.5), 2, 2);
        painter.restore();
    }
};

/// The program's own font is built in. The packages for Windows and for any Linux also carry those
/// that a Debian installs.
void loadCarriedFonts()
{
    const QString program = QCoreApplication::applicationDirPath();
    for (const QDir& folder : {QDir(":/resources/fonts"), QDir(program + "/fonts"),
                               QDir(program + "/../share/gmst-explorer/fonts")}) {
        for (const QFileInfo& font : folder.entryInfoList({"*.otf", "*.ttf"})) {
            QFontDatabase::addApplicationFont(font.filePath());
        }
    }
}

} // namespace

Theme Theme::light()
{
    return {.background = 0xFFFFFF,
            .panel = 0xF4F5F7,
            .ink = 0x1D2733,
            .muted = 0x5F6B7A,
            .grid = 0xE1E4E9,
            .accent = 0x0B66B3,
            .warning = 0xC83B08,
            .bestWash = 0xFBDD8C,
            .bestLine = 0x966300,
            .yours = 0x8A3FB8,
            .land = 0xF1F2F4,
            .clusters = {0x2379B8, 0x14946E, 0xB9629A, 0xB88A1B, 0x6A62C9, 0x2A9DB5, 0x7D8F2B}};
}

Theme Theme::dark()
{
    return {.background = 0x151A21,
            .panel = 0x1F2630,
            .ink = 0xEDF1F6,
            .muted = 0x9CA8B8,
            .grid = 0x323C49,
            .accent = 0x62B3F7,
            .warning = 0xFF8452,
            .bestWash = 0xCF9F17, // A darker yellow is brown.
            .bestLine = 0xF0C14F,
            .yours = 0xD59BFA,
            .land = 0x20262E,
            .clusters = {0x5FA9E6, 0x43C59E, 0xE293C6, 0xDDB44F, 0x9F98F2, 0x5CCBE0, 0xAEC25A}};
}

Theme Theme::greyscale()
{
    Theme theme{.background = 0xFFFFFF,
                .panel = 0xF4F4F4,
                .ink = Qt::black,
                .muted = 0x555555,
                .grid = 0xDDDDDD,
                .accent = Qt::black,
                .warning = Qt::black,
                .bestWash = 0xBBBBBB,
                .bestLine = 0x777777,
                .yours = 0x444444,
                .land = 0xF3F3F3,
                .clusters = {},
                .monochrome = true};
    theme.clusters.fill(0x858585);
    return theme;
}

QColor Theme::heat(double share) const
{
    if (monochrome) {
        return mix(background, ink, share);
    }
    // Contrast with the background rises all the way, so the scale also reads in grey.
    const std::array<QColor, 4> stops{0xFFF7D1, 0x8FD3B4, 0x2B8CBE, 0x24206B};
    const double place = std::clamp(isDark() ? 1 - share : share, 0.0, 1.0) * 3;
    const int below = std::min(2, static_cast<int>(place));
    return mix(stops[below], stops[below + 1], place - below);
}

std::multimap<std::string, QColor*> Theme::namedColours()
{
    return {{"best", &bestWash},  {"best", &bestLine}, {"bound", &accent},
            {"breaks", &warning}, {"yours", &yours},   {"ink", &ink},
            {"muted", &muted},    {"grid", &grid},     {"land", &land}};
}

Theme Theme::recoloured(const QStringList& choices) const
{
    static const QRegularExpression form("^(.*)=(#[0-9a-fA-F]{6})$");
    Theme theme = *this;
    for (const QString& choice : choices) {
        const QRegularExpressionMatch parts = form.match(choice);
        std::set<std::string> names;
        for (const auto& [name, colour] : theme.namedColours()) {
            names.insert(name);
            if (name == parts.captured(1).toStdString()) {
                *colour = QColor(parts.captured(2));
            }
        }
        if (!names.contains(parts.captured(1).toStdString())) {
            throw Error("the colour " + quote(choice.toStdString())
                        + " is not like NAME=#a01030, where NAME is "
                        + alternatives({names.begin(), names.end()}));
        }
    }
    return theme;
}

QStringList installedFamilies(QStringList wanted)
{
    static std::once_flag loaded;
    std::call_once(loaded, loadCarriedFonts);
    wanted.removeIf([](const QString& family) { return !QFontDatabase::hasFamily(family); });
    return wanted;
}

QFont drawingFont(double pixels, bool bold)
{
    // Inter itself would turn the x of "8x3" into a times sign. See resources/fonts/make.py.
    static const QString family = installedFamilies({"Inter Plain"}).value(0, "sans-serif");
    QFont font(familyInUse.isEmpty() ? family : familyInUse);
    font.setStyleHint(QFont::SansSerif, QFont::NoSubpixelAntialias);
    font.setPixelSize(std::max(1, qRound(pixels)));
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QScopedValueRollback<QString> useFont(const QString& family)
{
    return QScopedValueRollback(familyInUse, family);
}

QColor withAlpha(QColor colour, double alpha)
{
    colour.setAlphaF(static_cast<float>(std::clamp(alpha, 0.0, 1.0)));
    return colour;
}

QColor mix(const QColor& from, const QColor& to, double share)
{
    const auto blend = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {blend(from.red(), to.red()), blend(from.green(), to.green()),
            blend(from.blue(), to.blue())};
}

void applyToApplication(const Theme& theme)
{
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setStyle(new OutliningStyle);
    }
    const QColor button = mix(theme.background, theme.grid, theme.isDark() ? 1 : 0);
    QPalette palette(button, theme.panel);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.ink);
        palette.setColor(QPalette::Disabled, role, mix(theme.muted, theme.panel, 0.4));
    }
    const QColor edge = mix(theme.grid, theme.muted, 0.75);
    palette.setColor(QPalette::Mid, edge);
    palette.setColor(QPalette::Base, theme.background);
    palette.setColor(QPalette::AlternateBase, theme.panel);
    palette.setColor(QPalette::ToolTipBase, theme.background);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.background);
    palette.setColor(QPalette::Link, theme.accent);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);

    QFile file(":/resources/style.qss");
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    for (const auto& [name, colour] : {std::pair("@background", theme.background),
                                       {"@ink", theme.ink},
                                       {"@muted", theme.muted},
                                       {"@grid", theme.grid},
                                       {"@edge", edge},
                                       {"@accent", theme.accent},
                                       {"@best", theme.bestLine},
                                       {"@warning", theme.warning},
                                       {"@tint", mix(theme.panel, theme.accent, 0.15)}}) {
        sheet.replace(name, colour.name());
    }
    for (const auto& [name, pixels] : {std::pair("@text", 13), {"@heading", 15}, {"@figure", 22}}) {
        sheet.replace(name, QString::number(qRound(pixels * theme.scale)) + "px");
    }
    const QFont font = drawingFont(13 * theme.scale);
    sheet.replace("@family", font.family());
    QApplication::setFont(font);
    qApp->setStyleSheet(sheet);
}

} // namespace gmst::ui
