#include "core/io/tables/cluster_names.h"

#include "core/io/tables/vocabulary.h"
#include "core/io/text/csv_text.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"

#include <QRegularExpression>

namespace gmst {
namespace {

/// The same for names that plainly are one. In a code like "a" or "Co", case may matter.
std::string spellingKey(const std::string& name)
{
    if (const auto whole = parseInteger(name);
        whole && name.find_first_of("eE") == std::string::npos) {
        return std::to_string(*whole);
    }
    const QString key =
        QString::fromStdString(name).normalized(QString::NormalizationForm_KC).simplified();
    return (key.size() <= 2 ? key : key.toCaseFolded()).toStdString();
}

/// The key of the name that this one may be a slip for: "North" for "North." or "North*".
std::string plainerKey(const std::string& name)
{
    if (const auto number = parseNumber(name); number && name.find('.') != std::string::npos) {
        return toText(*number);
    }
    static const QRegularExpression marks(
        R"(^["']| *([*†‡¹²³⁴-⁹.,;:?"']+|\[\w{1,2}\]|\(\d\)|\([Cc]ont.*\))$)");
    static const QRegularExpression hyphen(R"((?<=\p{L})[-_](?=\p{L}))");
    const QString plainer = QString::fromStdString(name).remove(marks).replace(hyphen, " ");
    return spellingKey(
        (name.size() <= 2 && plainer.size() == std::ssize(name) ? plainer.toLower() : plainer)
            .toStdString());
}

bool isCountryCode(const std::string& name)
{
    return name.size() == 2
           && std::ranges::all_of(name, [](char letter) { return letter >= 'A' && letter <= 'Z'; });
}

} // namespace

std::string nameIn(std::string_view cell)
{
    const std::string name = withoutFormulaGuard(cell);
    return isAscii(name) ? name
                         : QString::fromStdString(name)
                               .normalized(QString::NormalizationForm_C)
                               .toStdString();
}

int ClusterNames::clusterIn(std::string_view cell)
{
    if (cell.empty()) {
        return none;
    }
    constexpr std::array<std::string_view, 8> dittos{"ditto", "Ditto", "DITTO", "idem",
                                                     "do.",   "\"",    "''",    "〃"};
    if (!isLiteral_ && last_ != none && std::ranges::count(dittos, cell) > 0) {
        joined_.push_back(quote(cell) + " as the cluster above");
        return last_;
    }
    const auto [known, isNew] = clusterOfCell_.try_emplace(std::string(cell), none);
    if (isNew) {
        std::vector<std::string>& names = loaded_.project.draft.clusterNames;
        const std::string name = nameIn(cell);
        known->second =
            clusterOfKey_.try_emplace(isLiteral_ ? name : spellingKey(name), sizeOf(names), name)
                .first->second.first;
        if (known->second == sizeOf(names)) {
            names.push_back(name);
        } else if (name != names[known->second]) {
            joined_.push_back(quote(name) + " as " + quote(names[known->second]));
        }
    }
    return last_ = known->second;
}

std::vector<bool> ClusterNames::placeholders() const
{
    const std::vector<std::string>& names = loaded_.project.draft.clusterNames;
    // Among codes, NA is Namibia. Clustering programs mark the points that they leave out with -1.
    const bool areCodes =
        names.size() > 1
        && 10 * std::ranges::count_if(names, isCountryCode) >= 9 * std::ssize(names);
    std::vector<bool> found;
    for (const std::string& name : names) {
        const bool isName = (name == "NA" && areCodes) || name == "Nan"
                            || (name == "-1" && clusterOfKey_.contains("-2"));
        const auto isMark = [](std::string_view part) {
            return part == "-1" || means(part, Word::Missing) || means(part, Word::NoCluster)
                   || means(part, Word::Fault);
        };
        const std::size_t joint = name.find(clusterJoint);
        const bool hasMark =
            joint == std::string::npos
                ? isMark(name)
                : isMark(name.substr(0, joint)) || isMark(name.substr(joint + clusterJoint.size()));
        found.push_back(!isLiteral_ && !isName && hasMark);
    }
    return found;
}

void ClusterNames::report() const
{
    if (std::vector<std::string> joined = joined_; !joined.empty()) {
        std::ranges::sort(joined);
        joined.erase(std::unique(joined.begin(), joined.end()), joined.end());
        loaded_.note("among the clusters, it reads " + firstFew(joined));
    }
    const Draft& draft = loaded_.project.draft;
    Doubt doubt;
    std::vector<std::string> slips;
    for (int cluster = 0; cluster < sizeOf(draft.clusterNames) && !isLiteral_; ++cluster) {
        const std::string& name = draft.clusterNames[cluster];
        const auto twin = clusterOfKey_.find(plainerKey(name));
        const bool isTwin = twin != clusterOfKey_.end() && twin->second.second != name;
        // A spreadsheet cuts a long code to a few digits, so several may have become one.
        const bool isCut =
            upperCase(name).find("E+") != std::string::npos && parseNumber(name) > 1e11;
        if (constexpr int mostNamed = 100; (isTwin || isCut) && sizeOf(slips) < mostNamed) {
            slips.push_back(quote(name)
                            + (isTwin ? " may be a slip for " + quote(twin->second.second)
                                      : " may be several long codes, rounded"));
            doubt.lines.push_back(
                loaded_.nodeLines[std::ranges::find(draft.nodes, cluster, &Node::cluster)
                                  - draft.nodes.begin()]);
        }
    }
    if (!slips.empty()) {
        doubt.cause = "the cluster " + firstFew(slips);
        loaded_.doubts.push_back(doubt);
    }
}

} // namespace gmst
