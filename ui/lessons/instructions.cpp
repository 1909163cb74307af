#include "ui/lessons/instructions.h"

#include "core/io/text/text.h"
#include "core/model/numbers.h"
#include "core/model/setting_list.h"
#include "ui/words/words.h"
#include "ui/workspace/run/playback.h"

#include <QRegularExpression>

namespace gmst::ui {
namespace {

template <class Enum> Enum wordIn(const QString& text)
{
    const auto value = fromName<Enum>(text.toLower().toStdString());
    if (!value) {
        throw Error(quote(text.toStdString()) + " is not one of " + joined(allNames<Enum>(), ", "));
    }
    return *value;
}

/// Words with commas between them, or "none".
QStringList listIn(const QString& text)
{
    QStringList words = text == "none" ? QStringList() : text.split(',');
    for (QString& word : words) {
        word = word.trimmed();
    }
    return words;
}

QStringList asList(const QStringList& words)
{
    return {words.isEmpty() ? "none" : words.join(", ")};
}

template <class Enum> QStringList asList(const std::set<Enum>& values)
{
    QStringList words;
    for (const Enum value : values) {
        words.append(qs(nameOf(value)));
    }
    return asList(words);
}

/// A lesson's way to write a value, as the setting reads it.
std::string settingValueIn(const SettingInfo& setting, const QString& value)
{
    if (setting.whenUnset != nullptr && (value == "none" || value == "default")) {
        return {};
    }
    if (value.isEmpty()) {
        throw Error("@" + setting.word() + " needs a value");
    }
    // Lessons may give a count with decimals, which are dropped.
    const auto number = parseNumber(value.toStdString());
    if (setting.field.kind == SettingField::Kind::Integer && number
        && *number != std::floor(*number)) {
        return toText(std::floor(*number));
    }
    return value.toLower().toStdString();
}

Instruction instructionFor(const SettingInfo& setting)
{
    return {qs(setting.word()),
            [&setting](PageState& shown, const QString& value) {
                setting.set(shown.settings, settingValueIn(setting, value));
            },
            [&setting](const PageState& shown) {
                const std::string text = setting.field.text(shown.settings);
                return QStringList{text.empty() ? "none" : qs(text)};
            }};
}

template <class Enum> Instruction choiceOf(const char* word, Enum View::* member)
{
    return {
        word,
        [member](PageState& shown, const QString& value) {
            shown.view.*member = wordIn<Enum>(value);
        },
        [member](const PageState& shown) { return QStringList{qs(nameOf(shown.view.*member))}; }};
}

/// `flagOf` gives the flag of a state, whether or not that is constant.
Instruction switchOf(const char* word, auto flagOf)
{
    return {word,
            [flagOf](PageState& shown, const QString& value) {
                if (value != "on" && value != "off") {
                    throw Error(quote(value.toStdString()) + " is not on or off");
                }
                flagOf(shown) = value == "on";
            },
            [flagOf](const PageState& shown) { return QStringList{flagOf(shown) ? "on" : "off"}; }};
}

void readIteration(PageState& shown, const QString& value)
{
    const bool isBranch = value.startsWith("branch ");
    shown.proves = value == "proof" || isBranch;
    shown.branch = isBranch ? static_cast<int>(numberIn(value.section(' ', 1), 1, 1e9)) : 0;
    shown.index = shown.proves || value == "last" ? Playback::end
                                                  : static_cast<int>(numberIn(value, 1, 1e6)) - 1;
}

QStringList writeIteration(const PageState& shown)
{
    if (shown.proves) {
        return {shown.branch > 0 ? "branch " + QString::number(shown.branch) : "proof"};
    }
    return {shown.index == Playback::end ? "last" : QString::number(shown.index + 1)};
}

void readStep(PageState& shown, const QString& value)
{
    shown.step =
        value == "none"
            ? PaperStep::Whole
            : stepNumbered(static_cast<int>(numberIn(value, firstStepNumber, lastStepNumber)));
}

QStringList writeStep(const PageState& shown)
{
    return {shown.step == PaperStep::Whole ? "none" : QString::number(numberOf(shown.step))};
}

void readParts(PageState& shown, const QString& value)
{
    shown.parts = value == "all" ? everyPart() : Parts();
    for (const QString& word : value == "all" ? QStringList() : listIn(value)) {
        shown.parts.insert(wordIn<Part>(word));
    }
}

void readChart(PageState& shown, const QString& value)
{
    const std::string word = value.toLower().toStdString();
    shown.view.diagram = fromName<DiagramKind>(word);
    if (const auto measure = fromName<Measure>(word)) {
        shown.view.measure = *measure;
    } else if (!shown.view.diagram) {
        throw Error(quote(value.toStdString()) + " is not one of "
                    + joined(allNames<Measure>(), ", ") + ", "
                    + joined(allNames<DiagramKind>(), ", "));
    }
}

QStringList writeChart(const PageState& shown)
{
    return {qs(shown.view.diagram ? nameOf(*shown.view.diagram) : nameOf(shown.view.measure))};
}

void readPrice(PageState& shown, const QString& value)
{
    static const QRegularExpression form("^(.+?) at (.+?)(?: ?= ?(.+))?$");
    const auto match = form.match(value);
    if (!match.hasMatch()) {
        throw Error(R"(a price is like "C at b2", or "C at b2 = 23")");
    }
    shown.prices.push_back({match.captured(1), match.captured(2), {}});
    if (match.hasCaptured(3)) {
        shown.prices.back().value = numberIn(match.captured(3), 0, highestPrice);
    }
}

QStringList writePrices(const PageState& shown)
{
    QStringList lines;
    for (const auto& [commodity, node, value] : shown.prices) {
        lines.append(commodity + " at " + node + (value ? " = " + qs(toText(*value)) : QString()));
    }
    return lines;
}

void readPointer(PageState& shown, const QString& value)
{
    const QString target = value.section(':', 0, 0).trimmed();
    if (target.isEmpty()) {
        throw Error(R"(a pointer is like "b2", or "a1 to b1: a few words")");
    }
    shown.pointers.push_back(
        {target.section(" to ", 0, 0), target.section(" to ", 1), value.section(':', 1).trimmed()});
}

QStringList writePointers(const PageState& shown)
{
    QStringList lines;
    for (const auto& [node, otherEnd, note] : shown.pointers) {
        lines.append(node + (otherEnd.isEmpty() ? "" : " to " + otherEnd)
                     + (note.isEmpty() ? "" : ": " + note));
    }
    return lines;
}

std::vector<Instruction> viewInstructions()
{
    return {
        {"iteration", readIteration, writeIteration},
        {"step", readStep, writeStep},
        {"layers",
         [](PageState& shown, const QString& value) {
             shown.view.layers = value == "none" ? Layers() : parseLayers(value);
         },
         [](const PageState& shown) { return asList(shown.view.layers); }},
        {"show", readParts, [](const PageState& shown) { return asList(shown.parts); }},
        choiceOf("panel", &View::panel),
        choiceOf("charts", &View::charts),
        {"chart", readChart, writeChart},
        switchOf("enlarge", [](auto& shown) -> auto& { return shown.view.enlarged; }),
        switchOf("mirror", [](auto& shown) -> auto& { return shown.view.mirrored; }),
        switchOf("picture", [](auto& shown) -> auto& { return shown.showsPicture; }),
        {"prices",
         [](PageState& shown, const QString& value) {
             shown.commodity = value == "none" ? "" : value;
         },
         [](const PageState& shown) {
             return QStringList{shown.commodity.isEmpty() ? "none" : shown.commodity};
         }},
        {"picks", [](PageState& shown, const QString& value) { shown.picks = listIn(value); },
         [](const PageState& shown) { return asList(shown.picks); }},
        {"point", readPointer, writePointers},
        {"price", readPrice, writePrices},
        {"try-alpha",
         [](PageState& shown, const QString& value) {
             shown.triedAlpha = numberIn(value, 0, 2);
             if (shown.triedAlpha == 0) {
                 throw Error("alpha must be above 0");
             }
         },
         [](const PageState& shown) {
             return shown.triedAlpha ? QStringList{qs(toText(*shown.triedAlpha))} : QStringList();
         }},
        {"try-rule",
         [](PageState& shown, const QString& value) {
             shown.triedRule = wordIn<StepRuleKind>(value);
         },
         [](const PageState& shown) {
             return shown.triedRule ? QStringList{qs(nameOf(*shown.triedRule))} : QStringList();
         }},
        {"pin", [](PageState& shown, const QString& /*value*/) { shown.pinsPrevious = true; },
         [](const PageState& shown) {
             return shown.pinsPrevious ? QStringList{""} : QStringList();
         }},
    };
}

} // namespace

double numberIn(const QString& text, double least, double most)
{
    const auto value = parseNumber(text.toStdString());
    if (!value || *value < least || *value > most) {
        throw Error(quote(text.toStdString()) + " is not a number from " + toText(least) + " to "
                    + toText(most));
    }
    return *value;
}

const std::vector<Instruction>& allInstructions()
{
    static const std::vector<Instruction> instructions = [] {
        std::vector<Instruction> list;
        std::ranges::transform(allSettings(), std::back_inserter(list), instructionFor);
        std::ranges::copy(viewInstructions(), std::back_inserter(list));
        return list;
    }();
    return instructions;
}

} // namespace gmst::ui
