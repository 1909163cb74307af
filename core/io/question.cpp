#include "core/io/question.h"

#include "core/io/tables/column_choices.h"
#include "core/io/tables/table_shape.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"

#include <boost/algorithm/string/replace.hpp>

namespace gmst {
namespace {

std::string shellWord(const std::string& text)
{
    const auto isPlain = [](char letter) {
        return QChar(letter).isLetterOrNumber()
               || std::string_view(",=_.-+:").find(letter) != std::string::npos;
    };
    if (isAscii(text) && std::ranges::all_of(text, isPlain)) {
        return text;
    }
    return text.find_first_of("\"$`\\!") == std::string::npos
               ? '"' + text + '"'
               : '\'' + boost::replace_all_copy(text, "'", R"('\'')") + '\'';
}

/// Tells this reading from the others that the same doubts allow.
std::string outcomeOf(const Loaded& loaded, const ReadOptions& options)
{
    const Draft& draft = loaded.project.draft;
    const auto example = [&](const std::vector<std::string>& names) {
        const auto foreign = std::ranges::find_if_not(names, isAscii);
        const std::string quoted =
            quote(!options.encoding.empty() && foreign != names.end() ? *foreign : names.front());
        return quoted.substr(1, quoted.size() - 2);
    };
    const auto chooses = [&](Role role) {
        return std::ranges::count(options.table.headings, role,
                                  &std::pair<Role, std::string>::first)
               > 0;
    };
    const auto [x, y] = draft.nodes.front().position;
    const bool isPlaced =
        options.costs || options.table.decimalMark || chooses(Role::X) || chooses(Role::Latitude);
    const std::string place = draft.costKind == CostKind::Globe
                                  ? toFixed(std::abs(y), 3) + (y < 0 ? " S, " : " N, ")
                                        + toFixed(std::abs(x), 3) + (x < 0 ? " W" : " E")
                                  : toText(x) + ", " + toText(y) + " in a plane";
    const int rows = loaded.skippedRows + sizeOf(draft.nodes);
    std::string text = draft.clusterNames.empty()
                           ? "no clusters"
                           : counted(sizeOf(draft.clusterNames), "cluster") + ", such as "
                                 + example(draft.clusterNames);
    if (!draft.nodes.front().name.empty() && (!options.encoding.empty() || chooses(Role::Name))) {
        text += "; names such as " + example(textsOf(draft.nodes, &Node::name));
    }
    text += draft.hasPositions && isPlaced ? "; the first node at " + place : "";
    text += options.format.empty() && options.sheet.empty() ? "" : "; " + loaded.description.source;
    text += draft.table && options.table.decimalMark
                ? (options.table.decimalMark == DecimalMark::Comma ? "; 1.500 is 1500"
                                                                   : "; 1,500 is 1500")
                : "";
    text += options.exactCosts ? "; " + loaded.description.costs : "";
    text += draft.hasPrizes() ? "; with prizes" : (chooses(Role::Ignore) ? "; without prizes" : "");
    text += loaded.skippedRows > 0 ? "; leaves out " + std::to_string(loaded.skippedRows) + " of "
                                         + counted(rows, "row")
                                   : "";
    return text + (options.asWritten ? "; takes the values as they stand" : "");
}

/// Tries the remedies of one doubt after another, and keeps the readings that leave none.
class AnswerFinder {
public:
    explicit AnswerFinder(FileReader& reader)
        : reader_(reader), readingsLeft_(std::clamp(bytesToSpend / (reader.size() + 1),
                                                    fewestReadings, mostReadings))
    {
    }

    /// Goes on from a reading that has doubts. Only on the way to the first answer does it try
    /// every remedy; later, one answer for each will do.
    void settle(const Loaded& loaded, const ReadOptions& options, std::vector<Doubt> met)
    {
        // Taking the file as written comes last, because it would hide doubts with better remedies.
        const auto first = std::ranges::find_if(loaded.doubts, [](const Doubt& doubt) {
            return !doubt.mayStand || !doubt.remedies.empty();
        });
        const std::vector<Doubt> settled =
            first != loaded.doubts.end() ? std::vector{*first} : loaded.doubts;
        met.insert(met.end(), settled.begin(), settled.end());
        std::vector<Remedy> remedies = settled.front().remedies;
        if (settled.front().mayStand) {
            remedies.push_back(setting(&ReadOptions::asWritten, true));
        }
        const std::size_t found = question.answers.size();
        if (found == 0 && question.fault.empty()) {
            question.doubts = met;
            question.shape = loaded.shape;
        }
        for (const Remedy& remedy : remedies) {
            ReadOptions changed = options;
            remedy(changed);
            tryReading(changed, met);
            if (found > 0 && question.answers.size() > found) {
                return;
            }
        }
    }

    Question question;

private:
    static constexpr qsizetype bytesToSpend = 100 << 20;
    static constexpr qsizetype fewestReadings = 4;
    static constexpr qsizetype mostReadings = 40;
    static constexpr int mostAnswers = 7;

    void tryReading(ReadOptions options, const std::vector<Doubt>& met)
    {
        if (--readingsLeft_ < 0 || sizeOf(question.answers) == mostAnswers) {
            return;
        }
        try {
            const Loaded loaded = reader_.read(options);
            const Draft& draft = loaded.project.draft;
            if (!loaded.doubts.empty()) {
                settle(loaded, options, met);
            } else if (draft.nodes.size() > 1
                       && (draft.clusterNames.empty() || draft.unclusteredCount() == 0)
                       && std::ranges::count(question.answers, draft, &Answer::draft) == 0) {
                question.doubts = question.answers.empty() ? met : question.doubts;
                options.monitor = {}; // The answer is used after this monitor has gone.
                question.answers.push_back({options, outcomeOf(loaded, options), draft});
            }
        } catch (const ParseError& error) {
            question.fault = question.fault.empty() ? error.inFile("With " + optionsText(options))
                                                    : question.fault;
        }
    }

    FileReader& reader_;
    qsizetype readingsLeft_;
};

/// A line for each column, with its heading and its first values.
std::string listOfColumns(const TableShape& shape)
{
    constexpr int valuesShown = 3;
    constexpr int mostColumns = 60;
    std::string list;
    for (int column = 0; column < std::min(shape.width(), mostColumns); ++column) {
        auto cells = shape.at(column).cells;
        cells.resize(std::min(sizeOf(cells), valuesShown));
        list +=
            "\n  " + shape.header.nameOfColumn(column) + ": " + joined(textsOf(cells, quote), ", ");
    }
    return list;
}

} // namespace

std::variant<Loaded, Question> readOrAsk(FileReader& reader, const ReadOptions& options)
{
    Loaded loaded = reader.read(options);
    if (loaded.doubts.empty()) {
        return loaded;
    }
    AnswerFinder finder(reader);
    finder.settle(loaded, options, {});
    return finder.question;
}

std::string Doubt::text() const
{
    if (lines.empty() || lines.front() == 0) {
        return cause;
    }
    const std::string others = linesAsText({lines.begin() + 1, lines.end()});
    return linesAsText({lines.front()}) + (lines.size() > 1 ? " (also " + others + "): " : ": ")
           + cause;
}

std::string Question::forCommandLine(const std::string& file) const
{
    std::string text;
    for (const Doubt& doubt : doubts) {
        const bool hasLine = doubt.text() != doubt.cause;
        text += (text.empty() ? file : "\nAlso") + (hasLine ? ", " : ": ") + doubt.text();
    }
    std::vector<std::string> commands;
    std::size_t widest = 0;
    for (const Answer& answer : answers) {
        const bool lacksClusters = answer.draft.clusterNames.empty() && !answer.options.clustering;
        commands.push_back(optionsText(answer.options)
                           + (lacksClusters ? " --clusters centre" : ""));
        widest = std::max(widest, commands.back().size());
    }
    text += answers.empty() ? "" : "\nTo read it, add the options of one of these lines:";
    for (int index = 0; index < sizeOf(answers); ++index) {
        text += "\n  " + commands[index] + std::string(widest - commands[index].size() + 4, ' ')
                + answers[index].outcome;
    }
    if (answers.empty() && !fault.empty()) {
        text += '\n' + fault;
    } else if (answers.empty() && shape && !hasAxes(shape->roles)) {
        text += "\nSay what they hold, by their headings or numbers, like --columns "
                "latitude=2,longitude=3,cluster=4 (or x= and y=). The columns are:"
                + listOfColumns(*shape);
    }
    return text;
}

std::string optionsText(const ReadOptions& options)
{
    const TableChoices& table = options.table;
    const auto& clustering = options.clustering;
    const auto entries =
        table.roles.empty()
            ? textsOf(table.headings,
                      [](const auto& named) { return nameOf(named.first) + '=' + named.second; })
            : textsOf(table.roles, nameOf<Role>);
    const std::vector<std::pair<std::string, std::string>> values{
        {"--encoding", options.encoding},
        {"--sheet", options.sheet},
        {"--input-format", options.format},
        {"--separator", table.separator == "\t" ? "tab" : table.separator},
        {"--columns", joined(entries, ",")},
        {"--decimal", table.decimalMark ? nameOf(*table.decimalMark) : ""},
        {"--costs", options.costs ? nameOf(*options.costs) : ""},
        {"--clusters",
         clustering ? nameOf(clustering->rule)
                          + (clustering->parameter ? ':' + toText(*clustering->parameter) : "")
                    : ""}};
    std::vector<std::string> words;
    for (const auto& [option, value] : values) {
        if (!value.empty()) {
            words.push_back(option + (value.starts_with('-') ? '=' : ' ') + shellWord(value));
        }
    }
    for (const auto& [flag, isSet] : {std::pair("--exact-costs", options.exactCosts),
                                      {"--skip-incomplete", options.skipIncomplete},
                                      {"--as-written", options.asWritten}}) {
        words.insert(words.end(), isSet ? 1 : 0, flag);
    }
    return joined(words, " ");
}

} // namespace gmst
