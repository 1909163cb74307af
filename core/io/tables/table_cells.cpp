#include "core/io/tables/table_cells.h"

#include "core/io/tables/cells.h"
#include "core/io/text/csv_text.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"

#include <QRegularExpression>
#include <QString>

#include <set>

namespace gmst {
namespace {

/// The same for names that a person would take for one: "07" and "7", or "North", "north." and
/// "North*" with a footnote's mark.
QString spellingKey(const std::string& name)
{
    if (const auto number = parseInteger(name)) {
        return QString::number(*number);
    }
    static const QRegularExpression closingMarks("[ .,;:]+$");
    static const QRegularExpression footnote(R"(([*†‡¹²³⁴-⁹]+|\[\w{1,2}\]|\(\d\)|\([Cc]ont.*\))$)");
    return QString::fromStdString(name)
        .remove(footnote)
        .normalized(QString::NormalizationForm_KC)
        .simplified()
        .toCaseFolded()
        .remove(closingMarks);
}

/// Clustering programs mark the points that they leave out with -1, and people write "ditto".
bool namesNoCluster(const std::string& name)
{
    const std::string key = spellingKey(name).remove(' ').toStdString();
    return meansMissing(name) || name == "do."
           || isAmong(key, "-1 unknown (blank) (empty) n.d n.a k.a notavailable missing unassigned "
                           "tbd ditto idem \" 〃");
}

} // namespace

std::string nameIn(std::string_view cell)
{
    return QString::fromStdString(withoutFormulaGuard(cell))
        .normalized(QString::NormalizationForm_C)
        .toStdString();
}

void assignIds(Loaded& loaded, const Column& cells)
{
    std::set<std::int64_t> distinct;
    std::vector<std::string> repeated;
    for (const std::string_view cell : cells) {
        if (const auto id = parseInteger(cell); id && !distinct.insert(*id).second) {
            repeated.emplace_back(cell);
        }
    }
    if (!repeated.empty()) {
        loaded.warnings.push_back("an id is repeated (" + firstFew(repeated)
                                  + "), so the nodes are numbered from 1 in their order");
    }
    const bool usable = distinct.size() == cells.size();
    for (int index = 0; index < sizeOf(cells); ++index) {
        Node& node = loaded.project.draft.nodes[index];
        node.id = usable ? parseInteger(cells[index]).value_or(0) : index + 1;
        if (!usable && node.name.empty()) {
            node.name = nameIn(cells[index]);
        }
    }
}

bool meansMissing(std::string_view cell)
{
    constexpr std::size_t longest = 10;
    return isAmong(upperCase(cell.substr(0, longest)),
                   R"(NA N/A #N/A #NV #REF! #VALUE! <NA> NAN NULL <NULL> NONE \N - ? .)");
}

int ClusterNames::clusterIn(std::string_view cell, int line)
{
    const std::string name = nameIn(cell);
    if (name.empty()) {
        if (loaded_.unclusteredLine == 0) {
            loaded_.unclusteredLine = line;
        }
        return none;
    }
    const auto [place, isNew] = clusterOf_.try_emplace(name, sizeOf(clusterOf_));
    if (isNew) {
        loaded_.project.draft.clusterNames.push_back(name);
    }
    return place->second;
}

void ClusterNames::warnOfDoubtfulNames() const
{
    std::map<QString, std::string> firstSpelling;
    std::vector<std::string> twins;
    std::vector<std::string> gaps;
    for (const std::string& name : loaded_.project.draft.clusterNames) {
        if (namesNoCluster(name)) {
            gaps.push_back(quote(name));
        }
        if (const auto [first, isNew] = firstSpelling.try_emplace(spellingKey(name), name);
            !isNew) {
            twins.push_back(quote(first->second) + " and " + quote(name));
        }
    }
    if (!gaps.empty()) {
        loaded_.warnings.push_back(
            firstFew(gaps)
            + " is read as the name of a cluster, so the tree takes one of "
              "its nodes; if it marks a missing value, fill it in or remove those rows");
    }
    if (!twins.empty()) {
        loaded_.warnings.push_back("names that differ only in case or in how they are written are "
                                   "kept as different clusters: "
                                   + firstFew(twins));
    }
}

DecimalFinder::DecimalFinder(const ReadOptions& options, char separator)
    : options_(options), separator_(separator),
      style_(options.table.decimalMark ? NumberStyle(*options.table.decimalMark) : NumberStyle())
{
}

void DecimalFinder::see(std::string_view cell, int line, Amount amount)
{
    style_.learnFrom(cell);
    if (style_.isKnown()) {
        return;
    }
    if (commaLine_ == 0 && style_.isAmbiguous(cell)) {
        doubtfulComma_ = cell;
        commaLine_ = line;
    }
    if (amount != Amount::Small) {
        (amount == Amount::Prize ? prizes_ : lengths_).see(cell, line);
    }
}

/// The strongest reason to think that points group thousands, or null. Where commas separate the
/// cells, they are not the decimal mark.
const ThousandsDoubt* DecimalFinder::doubtOfPoints() const
{
    if (style_.isKnown() || separator_ == ',') {
        return nullptr;
    }
    const bool byPrizes = !lengths_.isPossible() || (prizes_.isLikely() && !lengths_.isLikely());
    const ThousandsDoubt& doubt = byPrizes ? prizes_ : lengths_;
    return doubt.isPossible() ? &doubt : nullptr;
}

std::optional<Question> DecimalFinder::question() const
{
    if (!style_.isKnown() && commaLine_ > 0) {
        return questionOfMark("comma in " + quote(doubtfulComma_), commaLine_, options_);
    }
    if (const ThousandsDoubt* doubt = doubtOfPoints(); doubt != nullptr && doubt->isLikely()) {
        return questionOfMark("point in " + quote(doubt->example()), doubt->line(), options_);
    }
    return std::nullopt;
}

Question questionOfMark(const std::string& mark, int line, const ReadOptions& options)
{
    std::vector<Answer> answers{{"Decimal comma", "--decimal comma", options},
                                {"Decimal point", "--decimal point", options}};
    answers[0].options.table.decimalMark = DecimalMark::Comma;
    answers[1].options.table.decimalMark = DecimalMark::Point;
    return {line, "the numbers are ambiguous: the " + mark + " may mark decimals or thousands",
            answers};
}

NumberStyle DecimalFinder::style(Loaded& loaded) const
{
    if (const auto open = question()) {
        throw Question(open->line(), open->what(), open->answers());
    }
    if (const ThousandsDoubt* doubt = doubtOfPoints(); doubt != nullptr && separator_ != ' ') {
        loaded.warnings.push_back("the point in numbers like " + quote(doubt->example())
                                  + " is read as a decimal mark, and not as grouping thousands");
    }
    return style_;
}

} // namespace gmst
