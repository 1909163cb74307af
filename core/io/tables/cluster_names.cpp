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
    if (const auto whole = parseInteger(name); whole && name.starts_with(std::to_string(*whole))
                                               && name.find_first_of("eE") == std::string::npos) {
        return std::to_string(*whole);
    }
    const QString key =
        QString::fromStdString(name).normalized(QString::NormalizationForm_KC).simplified();
    return (key.size() <= 2 ? key : key.toCaseFolded()).toStdString();
}

/// The same for names of which one may be a slip: "01" and "1", "Koln" and "Köln", "a-b" and "A b".
std::string looseKey(const std::string& name)
{
    if (const auto number = parseNumber(name);
        number && std::abs(*number) < 1e15 && name.find_first_of("eE") == std::string::npos) {
        return toText(*number);
    }
    static const QRegularExpression accent(R"((?<=[A-Za-z])\p{M}+)");
    static const QRegularExpression hyphen(R"((?<=\p{L})[-_](?=\p{L}))");
    const bool isPlain = isAscii(name) && name.find_first_of("-_") == std::string::npos;
    return lowerCase(isPlain ? name
                             : QString::fromStdString(name)
                                   .normalized(QString::NormalizationForm_D)
                                   .remove(accent)
                                   .replace(hyphen, " ")
                                   .toStdString());
}

/// "North" for "North." or "North*".
std::string withoutMarks(const std::string& name)
{
    static const QRegularExpression marks(
        R"(^["']| *([*†‡¹²³⁴-⁹.,;:?"]+|\[\w{1,2}\]|\(\d\)|\([Cc]ont.*\))$)");
    return QString::fromStdString(name).remove(marks).toStdString();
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
            clusterOfKey_.try_emplace(isLiteral_ ? name : spellingKey(name), sizeOf(names))
                .first->second;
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
    // Among codes, NA is Namibia.
    const bool areCodes =
        names.size() > 1
        && 10 * std::ranges::count_if(names, isCountryCode) >= 9 * std::ssize(names);
    const auto isMark = [&](const std::string& name) {
        // Clustering programs give -1 to the points that they leave out, and surveys 9999.
        const std::int64_t number =
            isAmong(name, "-1 -9 -99 -999 -9999 9999 99999") ? parseInteger(name).value_or(0) : 0;
        const bool isName = (name == "NA" && areCodes) || isAmong(name, "Na Nan");
        return number != 0 ? !clusterOfKey_.contains(std::to_string(number - 1))
                                 && (number < 0 || names.size() < 100)
                           : !isName
                                 && (means(name, Word::Missing) || means(name, Word::NoCluster)
                                     || means(name, Word::Fault));
    };
    std::vector<bool> found;
    for (const std::string& name : names) {
        const std::size_t joint = name.find(clusterJoint);
        found.push_back(!isLiteral_
                        && (joint == std::string::npos
                                ? isMark(name)
                                : isMark(name.substr(0, joint))
                                      || isMark(name.substr(joint + clusterJoint.size()))));
    }
    return found;
}

void ClusterNames::report() const
{
    if (std::vector<std::string> joined = joined_; !joined.empty()) {
        std::ranges::sort(joined);
        joined.erase(std::ranges::unique(joined).begin(), joined.end());
        loaded_.note("among the clusters, it reads " + firstFew(joined));
    }
    const Draft& draft = loaded_.project.draft;
    const std::vector<std::string>& names = draft.clusterNames;
    std::unordered_map<std::string, int> firstAlike;
    std::vector<int> twins; // By cluster: the first that is spelt nearly as it is.
    for (int cluster = 0; cluster < sizeOf(names) && !isLiteral_; ++cluster) {
        twins.push_back(firstAlike.try_emplace(looseKey(names[cluster]), cluster).first->second);
    }
    for (int cluster = 0; cluster < sizeOf(twins); ++cluster) {
        const std::string& name = names[cluster];
        const auto unmarked =
            std::isalnum(static_cast<unsigned char>(name.back())) != 0 && name.front() > '\''
                ? firstAlike.end()
                : firstAlike.find(looseKey(withoutMarks(name)));
        const int twin = unmarked != firstAlike.end() ? unmarked->second : twins[cluster];
        // A spreadsheet cuts a long code to a few digits, so several may have become one.
        if (twin != cluster || (name.find('+') != std::string::npos && parseNumber(name) > 1e11)) {
            const auto node =
                std::ranges::find(draft.nodes, cluster, &Node::cluster) - draft.nodes.begin();
            loaded_.doubt(loaded_.nodeLines[node],
                          twin != cluster
                              ? "the clusters " + quote(name) + " and " + quote(names[twin])
                                    + " may be one, spelt in two ways"
                              : "the cluster " + quote(name)
                                    + " may be several long codes, rounded");
            return;
        }
    }
}

} // namespace gmst
